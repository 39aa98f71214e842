import type {Element} from 'hast'
import {infoOf, valueText, type Space} from '../standard/attributes.js'
import {writtenStartTag} from '../tree/source.js'
import type {StringifySettings} from '../options/stringify.js'
import {nameSet} from '../standard/elements.js'
import {onceByName} from '../standard/name-tables.js'
import {exactValue} from '../tree/exact-values.js'
import type {Form} from './form.js'
import type {Attribute} from './xml-names.js'
import {withItem} from '../standard/short-lists.js'

/** The attributes of an element, spelt and ordered as the options ask. */
export function listAttributes(
  element: Element,
  space: Space,
  settings: StringifySettings,
  form: Form,
  source: string
): Attribute[] {
  let attributes: Attribute[] = []
  const {properties, data} = element
  for (const property in properties) {
    const given = properties[property]
    const info = infoOf(property, space)
    const read = valueText(given, info)
    if (read === undefined) continue
    const name = form.isXmlTree ? property : (data?.writtenNames?.[property] ?? info.attribute)
    const kept = form.syntax === 'html' ? undefined : data?.writtenValues?.[name]
    let written = kept?.read === read ? kept.written : undefined
    const exact = data && exactValue(element, property, read)
    let value = exact ?? read
    if (!settings.literalAttributes) {
      value = value.replace(/[ \t\n\r]+/g, ' ')
      written = written?.replace(/[ \t\n]+/g, ' ')
    }
    // `checked` is bare in HTML, and `checked="checked"` where the output looks like XML.
    const isFlag = given === true && value === ''
    const isBare =
      value === '' &&
      !form.looksLikeXml &&
      (isFlag || form.isShortest || !info.defined || isBareKeyword(element, name, source))
    // `download="download"` would name the file.
    if (isFlag && form.looksLikeXml && exact === undefined && name !== 'download') value = name
    attributes = withItem(attributes, {name, value, isBare, written})
  }
  if (attributes.length > 1) sort(attributes, settings)
  if (settings.uppercaseAttributes && form.syntax === 'html' && space === 'html')
    changeCase(attributes, settings.uppercaseAttributes === 'preserve' && element, source)
  return attributes
}

/** In these, no value is a keyword of its own: a bare `crossorigin` is `anonymous`. */
const withEmptyKeyword = nameSet(
  'autocorrect contenteditable crossorigin popover preload sandbox spellcheck translate writingsuggestions'
)

function isBareKeyword(element: Element, name: string, source: string): boolean {
  const written = withEmptyKeyword.has(name) ? writtenStartTag(element, source) : undefined
  return (written?.attributes ?? []).some(
    (other) => other.name.toLowerCase() === name && other.end - other.start === name.length
  )
}

function sort(attributes: Attribute[], settings: StringifySettings): void {
  const {sortAttributes, priorityAttributes} = settings
  if (sortAttributes === 'alpha')
    attributes.sort(
      (left, right) => Number(left.name > right.name) - Number(left.name < right.name)
    )
  if (priorityAttributes.length > 0) {
    const rank = ({name}: Attribute): number => {
      const index = priorityAttributes.findIndex(
        (other) => other.toLowerCase() === name.toLowerCase()
      )
      return index === -1 ? priorityAttributes.length : index
    }
    attributes.sort((left, right) => rank(left) - rank(right))
  }
}

/** To upper case, or to the case in which the start tag of `original` has them. */
function changeCase(attributes: Attribute[], original: Element | false, source: string): void {
  const written = original ? (writtenStartTag(original, source)?.attributes ?? []) : undefined
  const spellings =
    written && new Map(written.toReversed().map(({name}) => [name.toLowerCase(), name]))
  for (const attribute of attributes) {
    attribute.name = spellings
      ? (spellings.get(attribute.name) ?? attribute.name)
      : upperCase(attribute.name)
  }
}

/** HTML folds the case of ASCII letters only. */
export function upperCase(name: string): string {
  return name.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
}

/** A name that another plugin made up must not end the name or the tag. */
export const legalName = onceByName((name) => name.replace(/[\t\n\f\r />]|(?!^)=/g, '_'))

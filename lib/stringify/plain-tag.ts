// Under the default options a start tag needs nothing but escaping. This gives the same as
// `start-tag.ts` does, without a list of attributes to sort, respell and lay out.
import type {Element} from 'hast'
import {isUnicode} from '../encodings/codecs.js'
import {infoOf, valueText, type Info, type Space} from '../standard/attributes.js'
import {onceByName} from '../standard/name-tables.js'
import type {Vocabulary} from '../tree/namespaces.js'
import type {StringifySettings} from '../options/stringify.js'
import {legalName, spellValue} from './attributes.js'
import type {Form} from './form.js'
import type {State} from './state.js'
import {isPlainName} from './xml-names.js'

export function hasPlainTags(settings: StringifySettings, form: Form): boolean {
  const {uppercaseTags, uppercaseAttributes, indentAttributes, wrapAttributes, preserveEntities} =
    settings
  return (
    (form.syntax === 'html' || (form.syntax === 'xhtml' && !settings.addXmlSpace)) &&
    isUnicode(form.encoding) &&
    !(
      uppercaseTags ||
      uppercaseAttributes ||
      indentAttributes ||
      wrapAttributes ||
      preserveEntities
    ) &&
    settings.literalAttributes &&
    settings.sortAttributes === 'none' &&
    settings.priorityAttributes.length === 0
  )
}

interface Spelling {
  info: Info
  isPlainInXml: boolean
  /** As in ` hidden`. */
  bare: string
  /** As in ` class="`. */
  opening: string
}

function spellingOf(property: string, space: Space): Spelling {
  const info = infoOf(property, space)
  const bare = ` ${legalName(info.attribute)}`
  return {info, isPlainInXml: isPlainName(info.attribute), bare, opening: `${bare}="`}
}

const inHtml = onceByName((property) => spellingOf(property, 'html'))
const inSvg = onceByName((property) => spellingOf(property, 'svg'))

/** Whether this element can be printed so. If it can, it is entered among the open ones of XML. */
export function opensPlainly(element: Element, vocabulary: Vocabulary, {xmlNames}: State): boolean {
  const {data} = element
  if (data && (data.template ?? data.writtenNames)) return false
  if (!xmlNames) return true
  if (data?.writtenValues || !isPlainName(element.tagName)) return false
  const spell = vocabulary === 'svg' ? inSvg : inHtml
  for (const property in element.properties) if (!spell(property).isPlainInXml) return false
  return xmlNames.enterInPlace(vocabulary)
}

/** All the attributes of an element, each with a space before it. */
export function plainAttributes({properties}: Element, isSvg: boolean, state: State): string {
  let printed = ''
  for (const property in properties) {
    const given = properties[property]
    const {info, bare, opening} = isSvg ? inSvg(property) : inHtml(property)
    let text = valueText(given, info)
    if (text === undefined) continue
    if (given === true || text === '') {
      const {value, isBare} = spellValue(info.attribute, given, text, info, state.form)
      if (isBare) {
        printed += bare
        continue
      }
      text = value
    }
    printed += opening + state.escaper.attribute(text) + '"'
  }
  return printed
}

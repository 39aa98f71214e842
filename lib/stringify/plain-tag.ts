// Under the default options a start tag needs nothing but escaping. This gives the same as
// `start-tag.ts` does, without a list of attributes to sort, respell and lay out.
import type {Element} from 'hast'
import {isUnicode} from '../encodings/codecs.js'
import {infoOf, valueText, type Info, type Space} from '../html/attributes.js'
import {onceByName} from '../html/name-tables.js'
import type {StringifySettings} from '../options/stringify.js'
import {legalName, spellValue} from './attributes.js'
import type {Form} from './form.js'
import type {State} from './state.js'

export function hasPlainTags(settings: StringifySettings, form: Form): boolean {
  const {uppercaseTags, uppercaseAttributes, indentAttributes, wrapAttributes, preserveEntities} =
    settings
  return (
    form.syntax === 'html' &&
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
  /** As in ` hidden`. */
  bare: string
  /** As in ` class="`. */
  opening: string
}

function spellingOf(property: string, space: Space): Spelling {
  const info = infoOf(property, space)
  const bare = ` ${legalName(info.attribute)}`
  return {info, bare, opening: `${bare}="`}
}

const inHtml = onceByName((property) => spellingOf(property, 'html'))
const inSvg = onceByName((property) => spellingOf(property, 'svg'))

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

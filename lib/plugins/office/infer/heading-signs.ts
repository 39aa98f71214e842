import type {Element, Nodes} from 'hast'
import {findMarker} from '../shape/lists/markers.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {endsSentence, hasCodeSigns, readsAsProse, sectionNumber} from './prose.js'
import type {State} from '../state.js'
import type {BodyText} from './body-text.js'
import {isPlainParagraph, lookOf, type Look} from './look.js'

/** A short paragraph that stands out from the body text. */
export interface Candidate {
  paragraph: Element
  look: Look
  /** The same for paragraphs that look alike. */
  key: string
  prominence: number
  /** How many signs speak for a heading. Size and weight count twice. */
  strength: number
  isLarge: boolean
  isCentered: boolean
  /** Word's outline or the table of contents says that it is a heading. */
  isStated: boolean
  isItem: boolean
  number: string[] | undefined
}

export function readCandidate(
  node: Nodes,
  body: BodyText,
  isListed: boolean,
  state: State
): Candidate | undefined {
  if (!isPlainParagraph(node, state)) return undefined
  const {outlineLevel, isCentered = false} = state.blocks.get(node) ?? {}
  const look = lookOf(node, state)
  const {text} = look
  if (text.length > (isListed ? 500 : 200) || !/\p{L}{2}|\p{Ideographic}/u.test(text))
    return undefined
  if (findMarker(node, state)?.readings.length === 0) return undefined

  const isLarge = look.size >= body.size * 1.15
  const number = sectionNumber(text)
  // Every item of a list has a number.
  const isItem = itemOf(node, state) !== undefined
  const strength = strengthOf(look, body, isItem ? undefined : number, isCentered)
  const isSentence = readsAsProse(text) && endsSentence(text)
  const isStated =
    (outlineLevel !== undefined || isListed) && !isSentence && (strength > 0 || !endsSentence(text))
  if (!isStated && (strength === 0 || !readsAsTitle(look, isLarge))) return undefined
  const prominence = prominenceOf(look)
  const key = `${prominence} ${look.color} ${strength === 1 || !(isLarge || look.isBold) ? Boolean(number) : ''}`
  return {
    paragraph: node,
    look,
    key,
    prominence,
    strength,
    isLarge,
    isCentered,
    isStated,
    isItem,
    number
  }
}

/** Orders looks from the weightiest down: by size first. */
export function prominenceOf(look: Look): number {
  return (
    look.size * 100 +
    Number(look.isBold) * 8 +
    Number(look.isUnderlined) * 2 -
    Number(look.isItalic)
  )
}

export function isInCapitals(text: string): boolean {
  return /\p{Lu}{3}/u.test(text) && !/\p{Ll}/u.test(text)
}

function strengthOf(
  look: Look,
  body: BodyText,
  number: string[] | undefined,
  isCentered: boolean
): number {
  // Small print is no heading, unless its number says so.
  if (look.size < body.size - 1 && !(look.isBold && (number?.length ?? 0) > 1)) return 0
  const signs = [
    look.size >= body.size * 1.15 ? 2 : 0,
    look.isBold && !body.isBold ? 2 : 0,
    Number(look.color !== undefined && look.color !== body.color),
    Number(look.isUnderlined),
    Number(isInCapitals(look.text)),
    (number?.length ?? 0) > 1 ? 2 : 0
  ].reduce((sum, sign) => sum + sign)
  // Items have a number too, and dates and verses are centred, so these only add to other signs.
  return signs === 0 ? 0 : signs + Number(number?.length === 1) + Number(isCentered)
}

/** Not a sentence, a remark in brackets, a link, a lead-in, or a label with its value. */
function readsAsTitle({text, breaks, isBold, isLink, hasPicture}: Look, isLarge: boolean): boolean {
  if (isLink || breaks > (isLarge ? 2 : 1) || /^[([#]|^\/[/*]|_{3}|\S@\S|[=©]/.test(text))
    return false
  if (readsAsProse(text) && /[:：]$/.test(text) && !isInCapitals(text)) return false
  if (isLarge)
    return text.length <= 150 && !(endsSentence(text) && (readsAsProse(text) || /[,;]$/.test(text)))
  if (hasCodeSigns(text) && !isBold) return false
  const isNumbered = sectionNumber(text) !== undefined
  if (
    hasPicture ||
    text.length > 100 ||
    (endsSentence(text) && !(isNumbered && isBold && /^[\d.]*[^.]+\.$/.test(text)))
  )
    return false
  if (/[:：]$/.test(text)) return isBold && text.split(' ').length <= 4
  return isNumbered || !/^[^:\d]{1,20}: /.test(text)
}

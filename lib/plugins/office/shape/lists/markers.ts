import type {Element, ElementContent} from 'hast'
import {isElement} from '../../../../tree/nodes.js'
import {plainFormat, type Format} from '../../inline/format.js'
import {trimRuns} from '../../inline/runs.js'
import {isSymbolFont} from '../../inline/symbols.js'
import type {State} from '../../state.js'
import {hasInk, isContent, isUnseen} from '../../tree.js'
import {readNumber, type Numbering} from './numbering.js'

/** The bullet or number at the start of a paragraph. */
export interface Marker {
  text: string
  /** Empty for a bullet. */
  readings: Numbering[]
  /**
   * `declared`: markup says that it is a marker. `generated`: it is followed by the gap that Word
   * makes. `typed`: it only looks like one.
   */
  origin: 'declared' | 'generated' | 'typed'
  /** A tab or several spaces follow it. */
  isSetOff: boolean
  remove: () => void
}

const bullet = /^[•・·◦▪■□●○‣⁃➢➤❖✓✔♦◆]$/
/** These also start a line of dialogue, a signature or a remark, so one alone makes no item. */
const dash = /^[-–—−*+]$/
const number = /^[([]?(?:\d{1,4}(?:\.\d{1,4})*[.)\]]?|(?:[a-z]|[ivxl]{2,7})[.)\]])$/i
/** `-Tea` has a bullet, where `-v` and `-5` have not. */
const closeBullet = /^\s*([•・](?=\p{L})|[-–](?=\p{Lu}\p{Ll}))()/u
/** Chinese and Japanese put no space after `1、` and `（1）`. */
const closeNumber = /^\s*(\d{1,3}、|（\d{1,3}）)(\s*)(?=[^\d\s])/
const leadingWord = /^[\s\u00A0]*(\S{1,24})(\s+)/

export function findMarker(paragraph: Element, state: State): Marker | undefined {
  const formatOf = (node: ElementContent): Format => state.formats.get(node) ?? plainFormat
  const first = paragraph.children.find(isContent)
  if (!first) return undefined
  const isSymbol =
    isSymbolFont(formatOf(first)) ||
    (first.type === 'text' && /^\s*[\uF020-\uF0FF]/.test(first.value))
  if (!formatOf(first).isMarker) return findUndeclared(paragraph, first, isSymbol, formatOf)

  const parts = paragraph.children.filter((node) => formatOf(node).isMarker)
  const text = parts
    .map((node) => (node.type === 'text' ? node.value : ''))
    .join('')
    .trim()
  return {
    text,
    // A letter in a symbol font is a bullet; digits are digits in Symbol too.
    readings: isSymbol && text.length === 1 ? [] : readNumber(text),
    origin: 'declared',
    isSetOff: true,
    remove() {
      paragraph.children = paragraph.children.filter((node) => !formatOf(node).isMarker)
    }
  }
}

export function isDash({text}: Marker): boolean {
  return dash.test(text)
}

function findUndeclared(
  paragraph: Element,
  first: ElementContent,
  isSymbol: boolean,
  formatOf: (node: ElementContent) => Format
): Marker | undefined {
  const isPicture = isElement(first, 'img') && first.properties.alt === '*'
  let start = ''
  let hasTinyGap = false
  for (const node of paragraph.children) {
    if (node === first && isPicture) start += '•'
    else if (node.type === 'text') {
      const endsFirstWord = /^\s*\S+\s*$/.test(start) && !hasInk(node.value)
      hasTinyGap ||= endsFirstWord && formatOf(node).isTiny === true && !formatOf(first).isTiny
      start += node.value.slice(0, 400)
    } else if (!isUnseen(node)) break
    if (start.length > 400 || /\S\s+\S/.test(start)) break
  }
  const [whole, text, gap] =
    closeBullet.exec(start) ?? closeNumber.exec(start) ?? leadingWord.exec(start) ?? []
  if (!whole || !text || gap === undefined) return undefined
  const isSetOff = gap.length > 1 && /[\t\u00A0]/.test(gap)
  const isBullet =
    bullet.test(text) ||
    dash.test(text) ||
    (text.length === 1 &&
      (isSymbol ? isSetOff || hasTinyGap : hasTinyGap && /[^\p{L}\d]|o/u.test(text)))
  if (!isBullet && !number.test(text) && !closeNumber.test(start) && !hasTinyGap) return undefined
  return {
    text,
    readings: isBullet ? [] : readNumber(text),
    origin: hasTinyGap ? 'generated' : 'typed',
    isSetOff,
    remove() {
      if (isPicture) paragraph.children = paragraph.children.filter((node) => node !== first)
      trimRuns(paragraph, 'start', whole.length - (isPicture ? 1 : 0))
    }
  }
}

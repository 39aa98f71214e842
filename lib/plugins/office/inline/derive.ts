import type {Element} from 'hast'
import {hiddenBy} from '../../../css/own-style.js'
import {getAttribute} from '../../../standard/attributes.js'
import {headings} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import type {State} from '../state.js'
import {toPoints, unquote, type Css} from '../read/styles.js'
import {isBoldWeight, withAppearance} from './appearance.js'
import {createMark, withMark, withoutMark, type Format} from './format.js'
import {keptRunStyle} from './kept.js'

const strong = createMark('strong')
const em = createMark('em')
const underline = createMark('u')
const strike = createMark('s')
const hidden = createMark('span', {hidden: true}, 'hidden')
const raised = createMark('sup', {}, 'script')
const lowered = createMark('sub', {}, 'script')

/** What browsers' own sheets say of the tags for emphasis. */
const tagStyles = new Map<string, [string, string]>([
  ['b', ['font-weight', 'bold']],
  ['strong', ['font-weight', 'bold']],
  ['i', ['font-style', 'italic']],
  ['em', ['font-style', 'italic']],
  ['u', ['text-decoration', 'underline']],
  ['s', ['text-decoration', 'line-through']],
  ['strike', ['text-decoration', 'line-through']],
  ['sup', ['vertical-align', 'super']],
  ['sub', ['vertical-align', 'sub']]
])

export function isEmphasisTag(tagName: string): boolean {
  return tagStyles.has(tagName)
}

/** The format inside an element, from the format around it and the element's own CSS. */
export function deriveFormat(outer: Format, element: Element, css: Css, state: State): Format {
  const {tagName} = element
  const tagStyle = tagStyles.get(tagName)
  const value = (property: string): string | undefined =>
    css.get(property)?.toLowerCase() ?? (tagStyle?.[0] === property ? tagStyle[1] : undefined)

  // How a heading's style looks is not emphasis. And in quirks mode a table inherits none.
  const startsPlain = headings.has(tagName) || (tagName === 'table' && state.isQuirksMode)
  let format = startsPlain ? withoutMark(withoutMark(outer, 'strong'), 'em') : outer
  if (!headings.has(tagName)) format = withEmphasis(format, value, isBlock(element))
  format = withAppearance(withTextFacts(format, element, css), element, value)
  if (state.runningBoxes.has(element)) format = {...format, isRunning: true}
  format = withHiding(format, element, value)
  const kept = keptRunStyle(element, css, state.settings.keep)
  return kept ? {...format, kept: {...format.kept, ...kept}} : format
}

function withHiding(
  format: Format,
  element: Element,
  value: (property: string) => string | undefined
): Format {
  if (format.hiddenBy === 'display') return format
  const cause = hiddenBy(element, value)
  if (cause) return {...withMark(format, hidden), hiddenBy: cause}
  const showsAgain = format.hiddenBy && value('visibility') === 'visible'
  return showsAgain ? {...withoutMark(format, 'hidden'), hiddenBy: undefined} : format
}

function withEmphasis(
  format: Format,
  value: (property: string) => string | undefined,
  isOfBlock: boolean
): Format {
  const weight = value('font-weight') ?? ''
  if (isBoldWeight(weight)) format = withMark(format, strong)
  else if (/^(?:normal|lighter|initial|\d)/.test(weight)) format = withoutMark(format, 'strong')

  const slant = value('font-style') ?? ''
  if (/^(?:italic|oblique)/.test(slant)) format = withMark(format, em)
  else if (slant === 'normal' || slant === 'initial') format = withoutMark(format, 'em')

  const decoration = value('text-decoration') ?? ''
  if (decoration.includes('underline')) format = withMark(format, underline)
  if (decoration.includes('line-through')) format = withMark(format, strike)

  const offset = isOfBlock ? undefined : value('vertical-align')
  if (offset === 'super') return withMark(format, raised)
  return offset === 'sub' ? withMark(format, lowered) : format
}

function withTextFacts(outer: Format, element: Element, css: Css): Format {
  const {tagName, properties} = element
  const facts: Partial<Format> = {}
  const family = css.get('font-family') ?? (tagName === 'font' ? properties.face : undefined)
  if (family) facts.font = unquote(String(family).split(',')[0] ?? '').toLowerCase()
  if (css.has('font-size')) facts.isTiny = Math.round(toPoints(css.get('font-size')) ?? 0) === 7
  const language = properties.lang ?? properties.xmlLang
  if (language) facts.language = String(language)
  if (css.get('mso-list')?.toLowerCase() === 'ignore') facts.isMarker = true
  if (tagName === 'pre' || tagName === 'listing') facts.isPreformatted = true

  const direction = (css.get('direction') ?? getAttribute(element, 'dir'))?.toLowerCase()
  const hasDirection = direction === 'ltr' || direction === 'rtl' || direction === 'auto'
  if (hasDirection && isBlock(element)) facts.direction = direction
  const format = Object.keys(facts).length > 0 ? {...outer, ...facts} : outer
  if (!hasDirection) return format
  return direction === format.direction
    ? withoutMark(format, 'dir')
    : withMark(format, createMark('span', {dir: direction}, 'dir'))
}

import {isLength, isMath, readCssList, spell, unitOf, type Piece} from '../../css/values.js'
import {byEachName} from '../../standard/name-tables.js'
import type {Flaw, Syntax} from './syntax.js'

// https://drafts.csswg.org/mediaqueries-5/

interface Feature {
  accepts: (value: Piece[]) => boolean
  /** Values to show in a message. */
  examples: string
  /** It can be compared, and take `min-` or `max-`. */
  isRange: boolean
}

function range(examples: string, accepts: (piece: Piece) => boolean): Feature {
  return {
    examples,
    isRange: true,
    accepts: ([first, second]) => !!first && !second && (isMath(first) || accepts(first))
  }
}

function keywords(list: string): Feature {
  const words = list.split(' ')
  return {
    examples: words.join(', '),
    isRange: false,
    accepts: (value) => words.includes(spell(value))
  }
}

const features = byEachName<Feature>({
  'width height device-width device-height': range('40em, 600px', isLength),
  'aspect-ratio device-aspect-ratio': {
    examples: '16/9',
    isRange: true,
    accepts: (value) => value.some(isMath) || /^[\d.]+(?: \/ [\d.]+)?$/.test(spell(value))
  },
  resolution: range(
    '2dppx, 192dpi',
    (piece) => piece.text === 'infinite' || /^(?:dpi|dpcm|dppx|x)$/.test(unitOf(piece))
  ),
  'color color-index monochrome horizontal-viewport-segments vertical-viewport-segments': range(
    '0, 8',
    ({text}) => /^\+?\d+$/.test(text)
  ),
  'any-hover hover': keywords('none hover'),
  'any-pointer pointer': keywords('none coarse fine'),
  'color-gamut video-color-gamut': keywords('srgb p3 rec2020'),
  'device-posture': keywords('continuous folded'),
  'display-mode': keywords(
    'browser fullscreen minimal-ui picture-in-picture standalone tabbed window-controls-overlay'
  ),
  'dynamic-range video-dynamic-range': keywords('standard high'),
  'environment-blending': keywords('opaque additive subtractive'),
  'forced-colors': keywords('none active'),
  grid: keywords('0 1'),
  'inverted-colors': keywords('none inverted'),
  'nav-controls': keywords('none back'),
  orientation: keywords('portrait landscape'),
  'overflow-block': keywords('none scroll paged'),
  'overflow-inline': keywords('none scroll'),
  'prefers-color-scheme': keywords('light dark'),
  'prefers-contrast': keywords('no-preference less more custom'),
  'prefers-reduced-data prefers-reduced-motion prefers-reduced-transparency':
    keywords('no-preference reduce'),
  scan: keywords('interlace progressive'),
  scripting: keywords('none initial-only enabled'),
  update: keywords('none slow fast')
})

const malformed: Flaw = {expected: 'media-query'}

export const mediaQueryList: Syntax = (text) => {
  if (/^\s*(?:(?:all|screen|print)\s*)?$/.test(text)) return undefined
  const queries = readCssList(text)
  if (!queries) return malformed
  return queries.map(queryFlaw).find(Boolean)
}

function queryFlaw(query: Piece[]): Flaw | undefined {
  const isPrefixed = /^(?:not|only)$/.test(query[0]?.text ?? '') && query[1]?.type === 'word'
  const [type, joiner, ...condition] = query.slice(isPrefixed ? 1 : 0)
  if (type?.type !== 'word' || type.text === 'not') return conditionFlaw(query)
  if (!/^(?:all|screen|print)$/.test(type.text))
    return {part: type.text, expected: 'one-of', detail: 'all, screen, print'}
  if (!joiner) return undefined
  if (joiner.text !== 'and' || condition[1]?.text === 'or') return malformed
  return conditionFlaw(condition)
}

/** `not (a)`, or `(a) and (b)`, or `(a) or (b)`. The reader has limited how deep these nest. */
export function conditionFlaw(pieces: Piece[]): Flaw | undefined {
  const [first, second] = pieces
  if (first?.text === 'not') return second && pieces.length === 2 ? blockFlaw(second) : malformed
  if (pieces.length % 2 === 0 || (second && !/^(?:and|or)$/.test(second.text))) return malformed
  if (pieces.some(({text}, index) => index % 2 === 1 && text !== second?.text)) return malformed
  return pieces.map((piece, index) => (index % 2 ? undefined : blockFlaw(piece))).find(Boolean)
}

function blockFlaw({type, inside}: Piece): Flaw | undefined {
  const [first, second] = inside
  if (type !== 'block' || !first) return malformed
  if (first.type === 'block' || first.text === 'not') return conditionFlaw(inside)
  if (second && second.text !== ':') return comparisonFlaw(inside)
  // Browsers have features of their own, such as `-webkit-min-device-pixel-ratio`.
  if (/^(?:min-|max-)?-[a-z]+-/.test(first.text)) return undefined
  const name = first.text.replace(/^(?:min|max)-/, '')
  const feature = features.get(name)
  if (!feature || (name !== first.text && !(feature.isRange && second)))
    return {part: first.text, expected: 'media-feature'}
  return second ? valueFlaw(feature, inside.slice(2)) : undefined
}

/** `width >= 30em`, or `30em < width < 50em`. */
function comparisonFlaw(pieces: Piece[]): Flaw | undefined {
  const sides: Piece[][] = [[]]
  for (const piece of pieces) {
    if (!/^[<>=]$/.test(piece.text)) sides.at(-1)?.push(piece)
    else if (piece.text !== '=' || sides.at(-1)?.length) sides.push([])
  }
  const named = sides.find((side) => features.get(spell(side))?.isRange)
  const feature = named && features.get(spell(named))
  if (!feature || sides.length < 2 || sides.length > 3) return malformed
  return sides.map((side) => (side === named ? undefined : valueFlaw(feature, side))).find(Boolean)
}

function valueFlaw({accepts, examples}: Feature, value: Piece[]): Flaw | undefined {
  return accepts(value) ? undefined : {part: spell(value), expected: 'such-as', detail: examples}
}

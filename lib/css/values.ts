import {tokenize, tokenTypes} from 'css-tree/tokenizer'

/** A token of CSS, or a pair of parentheses with what they hold. */
export interface Piece {
  type: 'word' | 'number' | 'dimension' | 'function' | 'block' | 'sign'
  /** In lower case. A function's is its name and `(`. */
  text: string
  inside: Piece[]
  /** Where it stands in the text, with all that it holds. */
  start: number
  end: number
}

const deepestNesting = 32

const types = new Map<number, Piece['type']>([
  [tokenTypes.Ident, 'word'],
  [tokenTypes.Number, 'number'],
  [tokenTypes.Dimension, 'dimension'],
  [tokenTypes.Function, 'function'],
  [tokenTypes.LeftParenthesis, 'block']
])

/** `isSound` is false if the parentheses do not pair, or nest absurdly deep. */
function readPieces(css: string): {pieces: Piece[]; isSound: boolean} {
  const pieces: Piece[] = []
  const open: Piece[] = []
  let isSound = true
  tokenize(css, (token, start, end) => {
    if (token === tokenTypes.WhiteSpace || token === tokenTypes.Comment) return
    if (token === tokenTypes.RightParenthesis) {
      const closed = open.pop()
      if (closed) closed.end = end
      else isSound = false
      return
    }
    const type = types.get(token) ?? 'sign'
    const piece: Piece = {type, text: css.slice(start, end).toLowerCase(), inside: [], start, end}
    const siblings = open.at(-1)?.inside ?? pieces
    siblings.push(piece)
    const opens = type === 'function' || type === 'block'
    if (opens && open.push(piece) >= deepestNesting) isSound = false
  })
  return {pieces, isSound: isSound && open.length === 0}
}

/** The parts of a value as they are written: `1px`, `solid` and `rgb(0, 0, 0)`. */
export function wordsOf(css: string): string[] {
  return readPieces(css).pieces.map(({start, end}) => css.slice(start, end))
}

/** The items of a list with commas. Nothing if it is malformed. */
export function readCssList(css: string): Piece[][] | undefined {
  const {pieces, isSound} = readPieces(css)
  const items: Piece[][] = [[]]
  for (const piece of pieces) {
    if (piece.text === ',') items.push([])
    else items.at(-1)?.push(piece)
  }
  return isSound ? items : undefined
}

/** Pieces as text again, for a message. */
export function spell(pieces: readonly Piece[]): string {
  return pieces
    .map(({text, inside}) => (text.endsWith('(') ? `${text}${spell(inside)})` : text))
    .join(' ')
    .replace(/ ([:,])/g, '$1')
}

const lengthUnits =
  /^(?:r?(?:em|ex|ch|cap|ic|lh)|[sld]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|cm|mm|q|in|pt|pc|px)$/
const mathFunctions = /^(?:calc|min|max|clamp|round|mod|rem|abs|hypot)\($/

export function unitOf({type, text}: Piece): string {
  return type === 'dimension' ? text.replace(/^[+-]?[\d.]+(?:e[+-]?\d+)?/, '') : ''
}

export function isMath({type, text, inside}: Piece): boolean {
  return type === 'function' && mathFunctions.test(text) && inside.length > 0
}

/** Only zero may go without a unit. */
export function isLength(piece: Piece): boolean {
  if (piece.type === 'number') return Number(piece.text) === 0
  return isMath(piece) || lengthUnits.test(unitOf(piece))
}

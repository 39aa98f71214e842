import {tokenize, tokenTypes} from 'css-tree/tokenizer'

/** A token of CSS, or a pair of parentheses with what they hold. */
export interface Piece {
  type: 'word' | 'number' | 'dimension' | 'function' | 'block' | 'sign'
  /** In lower case. A function's is its name and `(`. */
  text: string
  inside: Piece[]
}

const deepestNesting = 32

const types = new Map<number, Piece['type']>([
  [tokenTypes.Ident, 'word'],
  [tokenTypes.Number, 'number'],
  [tokenTypes.Dimension, 'dimension'],
  [tokenTypes.Function, 'function'],
  [tokenTypes.LeftParenthesis, 'block']
])

/** The items of a list with commas. Nothing if its parentheses do not pair, or nest absurdly deep. */
export function readCssList(css: string): Piece[][] | undefined {
  let item: Piece[] = []
  const items = [item]
  const open: Piece[] = []
  let isSound = true as boolean
  tokenize(css, (token, start, end) => {
    if (token === tokenTypes.WhiteSpace || token === tokenTypes.Comment) return
    if (token === tokenTypes.RightParenthesis) isSound &&= open.pop() !== undefined
    else if (token === tokenTypes.Comma && open.length === 0) items.push((item = []))
    else {
      const type = types.get(token) ?? 'sign'
      const piece: Piece = {type, text: css.slice(start, end).toLowerCase(), inside: []}
      const siblings = open.at(-1)?.inside ?? item
      siblings.push(piece)
      if (type === 'function' || type === 'block') isSound &&= open.push(piece) < deepestNesting
    }
  })
  return isSound && open.length === 0 ? items : undefined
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

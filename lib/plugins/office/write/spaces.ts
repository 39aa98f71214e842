import type {RootContent, Text} from 'hast'
import {createText, isElement} from '../../../tree/nodes.js'
import {hasInk, isUnseen} from '../tree.js'
import type {Format, Mark} from '../inline/format.js'

/** A node of a line, with the marks that it is to stand in. */
export interface Piece {
  node: RootContent
  marks: readonly Mark[]
  /** A `gap` is a space, a line break or something unseen: it needs no marks of its own. */
  kind: 'content' | 'gap'
}

/** A space looks the same in these as out of them. */
export const unseenOnSpaces = new Set(['strong', 'em', 'language', 'dir'])

/** Splits a run into its words and the spaces at either end, so that those can leave its tags. */
export function splitRun(text: Text, format: Format, marks: readonly Mark[]): Piece[] {
  const piece = (value: string, kind: Piece['kind']): Piece => ({
    node: {...createText(value), position: text.position},
    marks,
    kind
  })
  if (format.isPreformatted) return [piece(text.value.replaceAll('\u00A0', ' '), 'content')]
  // Underlined spaces are a blank to fill in.
  const keepsWidth =
    marks.some(({slot}) => slot === 'u') &&
    !hasInk(text.value) &&
    text.value.includes('\u00A0\u00A0')
  const value = text.value.replace(
    keepsWidth ? /[ \t\n\f\r]+/g : /[ \t\n\f\r\u00A0]{2,}|[\t\n\f\r]/g,
    ' '
  )
  const isSpace = (character = ''): boolean =>
    character === ' ' || (character === '\u00A0' && !keepsWidth)
  const start = isSpace(value[0]) ? 1 : 0
  const end = value.length > start && isSpace(value.at(-1)) ? value.length - 1 : value.length
  const pieces: Piece[] = []
  if (start > 0) pieces.push(piece(value.slice(0, start), 'gap'))
  if (end > start) pieces.push(piece(value.slice(start, end), 'content'))
  if (end < value.length) pieces.push(piece(value.slice(end), 'gap'))
  return pieces
}

/** Leaves one space between words, and no space or break at the ends that are to be trimmed. */
export function settleGaps(
  pieces: readonly Piece[],
  trims: {start: boolean; end: boolean}
): Piece[] {
  const settled: Piece[] = []
  let gap: Piece[] = []
  let before: Piece | undefined

  function closeGap(after: Piece | undefined): void {
    const isTrimmed = (trims.start && !before) || (trims.end && !after)
    for (const piece of isTrimmed ? gap.filter(({node}) => isUnseen(node)) : collapse(gap))
      settled.push({...piece, marks: marksOfGap(piece, before, after)})
    gap = []
  }

  for (const piece of pieces) {
    if (piece.kind === 'gap') {
      gap.push(piece)
      continue
    }
    closeGap(piece)
    settled.push(piece)
    before = piece
  }
  closeGap(undefined)
  return settled
}

function collapse(gap: Piece[]): Piece[] {
  if (gap.length < 2) return gap
  const hasBreak = gap.some(({node}) => isElement(node, 'br'))
  const [space, second] = hasBreak ? [] : gap.filter(({node}) => node.type === 'text')
  if (second && space?.node.type === 'text') space.node.value = ' '
  return gap.filter((piece) => piece.node.type !== 'text' || piece === space)
}

function marksOfGap(gap: Piece, before?: Piece, after?: Piece): Mark[] {
  const has = (piece: Piece | undefined, {key}: Mark): boolean =>
    piece?.marks.some((mark) => mark.key === key) ?? false
  const bridging = (before?.marks ?? []).filter(
    (mark) => has(after, mark) && (has(gap, mark) || unseenOnSpaces.has(mark.slot))
  )
  // A space that was inserted, deleted or hidden is a change in itself.
  const own = gap.marks.filter(
    (mark) => /^(?:ins|del|hidden)$/.test(mark.slot) && !bridging.some(({key}) => key === mark.key)
  )
  return [...bridging, ...own]
}

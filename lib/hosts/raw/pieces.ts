import type {Element, Nodes, Parents, RootContent} from 'hast'
import {nameSet} from '../../standard/elements.js'
import {createLocator, lastAtOrBefore, type Locate} from '../../tree/locate.js'
import {walk} from '../../tree/walk.js'
import type {Point} from 'unist'
import {isUnreadHtml} from '../survey.js'

/**
 * A stretch of the host's tree, in the order in which a compiler would print it. `offset` counts
 * through all the pieces as if they were one text.
 */
export type Piece = {offset: number} & (
  | {kind: 'start' | 'end'; node: Element}
  | {kind: 'raw' | 'text'; node: RootContent & {value: string}}
  | {kind: 'other'; node: RootContent}
)

const skeleton = nameSet('html head body')

/** Raw HTML cannot reach out of these, so what they hold is read on its own. */
export function isEnclosure(node: Nodes): boolean {
  return node.type === 'element' ? skeleton.has(node.tagName) : 'children' in node
}

/** `words` are raw nodes that are not to be read. */
export function listPieces(parent: Parents, words: ReadonlyMap<Nodes, unknown>): Piece[] {
  const pieces: Piece[] = []
  let offset = 0
  const add = (kind: Piece['kind'], node: Nodes, length = 1): void => {
    pieces.push({kind, node, offset} as Piece)
    offset += length
  }
  walk(
    parent,
    (node) => {
      if (node.type === 'element' && !isEnclosure(node)) return add('start', node)
      if (node.type === 'raw' && isUnreadHtml(node) && !words.has(node))
        add('raw', node, node.value.length)
      else add(node.type === 'text' && !node.data ? 'text' : 'other', node)
      return 'skip'
    },
    (node) => add('end', node)
  )
  return pieces
}

/** Finds the piece at an offset, and the point in the source that the offset stands for. */
export class PieceMap {
  private readonly offsets: number[]
  private readonly locators = new Map<Piece, Locate>()
  /** For each piece, its start; or for one that the host generated, the last point before it. */
  private readonly starts = new Map<Piece, Point>()

  constructor(
    private readonly pieces: Piece[],
    private readonly source: string,
    private readonly locateInSource: Locate
  ) {
    this.offsets = pieces.map(({offset}) => offset)
    let reached: Point = {line: 1, column: 1, offset: 0}
    for (const piece of pieces) {
      const {start = reached, end = reached} = piece.node.position ?? {}
      this.starts.set(piece, piece.kind === 'end' ? end : start)
      reached = piece.kind === 'start' ? start : end
    }
  }

  pieceAt(offset: number): Piece {
    return this.pieces[Math.max(0, lastAtOrBefore(this.offsets, offset))] as Piece
  }

  startOf(piece: Piece): Point {
    return this.starts.get(piece) as Point
  }

  /** With `isEnd`, an offset between two pieces belongs to the first. */
  locate(offset: number, isEnd = false): Point {
    const piece = this.pieceAt(isEnd ? offset - 1 : offset)
    if (piece.kind !== 'raw' || !piece.node.position) return this.startOf(piece)
    const locator = this.locators.get(piece) ?? this.locatorIn(piece.node)
    this.locators.set(piece, locator)
    return locator(offset - piece.offset)
  }

  /** In a block quote or a list item, each line of raw HTML has lost a prefix that the source has. */
  private locatorIn({value, position}: RootContent & {value: string}): Locate {
    const {start, end} = position as {start: Point; end: Point}
    const inValue = createLocator(value)
    const written = this.source.slice(start.offset, end.offset)
    const [lines, writtenLines] = [value, written].map((text) => text.split(/(?<=\n)/))
    let lineStart = start.offset ?? 0
    const shifts = writtenLines?.map((line, index) => {
      lineStart += line.length
      return lineStart - (lines?.[index]?.length ?? 0)
    })
    return (offset) => {
      if (offset >= value.length) return end
      if (offset === 0) return start
      const {line, column} = inValue(offset)
      const shift = written ? shifts?.[line - 1] : undefined
      if (shift !== undefined) return this.locateInSource(Math.max(0, shift) + column - 1)
      return {
        line: start.line + line - 1,
        column: line === 1 ? start.column + column - 1 : column,
        offset: (start.offset ?? 0) + offset
      }
    }
  }
}

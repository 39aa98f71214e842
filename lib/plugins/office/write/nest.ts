import type {Element, RootContent} from 'hast'
import {createElement} from '../../../tree/nodes.js'
import type {Mark} from '../inline/format.js'
import {unseenOnSpaces, type Piece} from './spaces.js'

interface Reach {
  mark: Mark
  /** The index of the last piece in a row that has the mark. */
  end: number
}

/** From the outside in, for marks that reach equally far. */
const slotOrder = 'hidden ins del language dir style a strong em u s script'.split(' ')

/** Puts pieces into the elements for their marks. The mark that reaches furthest goes outside. */
export function nestPieces(pieces: readonly Piece[]): RootContent[] {
  const top: RootContent[] = []
  const open: (Reach & {element: Element})[] = []
  const append = (node: RootContent): void => {
    const siblings: RootContent[] = open.at(-1)?.element.children ?? top
    const last = siblings.at(-1)
    if (node.type !== 'text' || last?.type !== 'text') siblings.push(node)
    else last.value += node.value
  }
  const isOpen = ({mark}: Reach): boolean => open.some((other) => other.mark.key === mark.key)

  const allReaches = reachesOf(pieces)
  for (const [index, {node, kind}] of pieces.entries()) {
    const reaches = allReaches[index] ?? []
    const ahead = kind === 'gap' ? (allReaches[index + 1] ?? []) : []
    // A link is never cut in two: emphasis that ends inside it is closed before it.
    const link = [...reaches, ...ahead].find((reach) => reach.mark.slot === 'a' && !isOpen(reach))
    const firstEnded = open.findIndex(({end}) => end < (link?.end ?? index))
    if (firstEnded !== -1) open.length = firstEnded
    const starting = reaches.filter(
      (reach) => !isOpen(reach) && !(kind === 'gap' && unseenOnSpaces.has(reach.mark.slot))
    )
    for (const reach of starting.sort(outermostFirst)) {
      const element = createElement(reach.mark.tagName, {...reach.mark.properties})
      append(element)
      open.push({...reach, element})
    }
    append(node)
  }
  return top
}

function reachesOf(pieces: readonly Piece[]): Reach[][] {
  let following: Reach[] = []
  return pieces
    .toReversed()
    .map(({marks}, fromEnd) => {
      const end = pieces.length - 1 - fromEnd
      following = marks.map(
        (mark) => following.find((reach) => reach.mark.key === mark.key) ?? {mark, end}
      )
      return following
    })
    .reverse()
}

function outermostFirst(left: Reach, right: Reach): number {
  const rank = ({mark}: Reach): number =>
    slotOrder.includes(mark.slot) ? slotOrder.indexOf(mark.slot) : slotOrder.length
  return right.end - left.end || rank(left) - rank(right)
}

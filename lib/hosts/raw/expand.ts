import type {Comment, Element, Node, Parents, Root} from 'hast'
import {createLocator} from '../../tree/locate.js'
import {addData} from '../../tree/nodes.js'
import {holderOf, walk} from '../../tree/walk.js'
import type {Fault} from '../../syntax/faults.js'
import type {DeferredFault} from '../../tree/data.js'
import {deferFaults} from '../deferred-faults.js'
import {isUnreadHtml} from '../survey.js'
import {Feeder, type Original} from './feed.js'
import {isEnclosure, listPieces, PieceMap} from './pieces.js'
import {findWordsInBrackets} from './words-in-brackets.js'

/** The nodes that the host made, as opposed to those that came out of raw HTML. */
export interface Originals {
  elements: Map<Element, Original>
  comments: Set<Comment>
}

/** Parses the `raw` nodes of a tree into elements, nested as rehype-raw nests them. */
export function expandRaw(tree: Root, source: string): Originals {
  const originals: Originals = {elements: new Map(), comments: new Set()}
  const locateInSource = createLocator(source)
  const words = findWordsInBrackets(tree)
  if (!tree.data?.checked)
    deferFaults(
      tree,
      Array.from(words, ([{position}, tag]) => ({id: 'missing-end-tag', position, args: {tag}}))
    )
  for (const enclosure of enclosuresWithRaw(tree, originals)) {
    const pieces = listPieces(enclosure, words)
    const map = new PieceMap(pieces, source, locateInSource)
    const hasPositions = pieces.some(({node}) => node.position)
    const others = pieces
      .filter(({kind}) => kind === 'other')
      .map(({node}) => ({node, position: node.position}))
    const rebuilt = new Map<Element, Original>()
    const {tree: built, faults} = new Feeder(pieces, map, rebuilt).build()

    walk(built, (node) => {
      const {start, end} = node.position ?? {}
      if (!hasPositions || (node.type === 'text' && start === end)) delete node.position
      return isEnclosure(node) ? 'skip' : undefined
    })
    for (const {node, position} of others) restore(node, 'position', position)
    for (const [element, original] of rebuilt) {
      restore(element, 'position', original.position)
      restore(element, 'data', original.data)
      originals.elements.set(element, original)
    }
    holderOf(enclosure).children = built.children
    deferFaults(
      tree,
      faults.flatMap((fault) => describe(fault, map, hasPositions))
    )
  }
  addData(tree, {checked: true})
  return originals
}

/** Also notes every element that is there before any raw HTML is read. */
function enclosuresWithRaw(tree: Root, originals: Originals): Set<Parents> {
  const found = new Set<Parents>()
  const open: Parents[] = [tree]
  walk(
    tree,
    (node) => {
      if (node.type === 'element')
        originals.elements.set(node, {tagName: node.tagName, properties: {...node.properties}})
      if (node.type === 'comment') originals.comments.add(node)
      if (isUnreadHtml(node)) found.add(open.at(-1) ?? tree)
      else if (isEnclosure(node)) open.push(node as Parents)
    },
    (node) => void (node === open.at(-1) && open.pop())
  )
  return found
}

function restore<Key extends 'data' | 'position'>(node: Node, key: Key, value: Node[Key]): void {
  if (value === undefined) delete node[key]
  else node[key] = value
}

/** The author never wrote the tags of Markdown's own elements, so they are not blamed for them. */
function describe(
  {id, start, end, args}: Fault,
  map: PieceMap,
  hasPositions: boolean
): DeferredFault[] {
  const piece = map.pieceAt(start)
  if (piece.kind === 'start' || piece.kind === 'end') {
    const isCutShort = /^(?:stray|misnested)-/.test(id)
    const {position, tagName: tag} = piece.node
    return isCutShort ? [{id: 'markdown-nesting-changed', position, args: {tag}}] : []
  }
  const position = {start: map.locate(start), end: map.locate(end, end > start)}
  return [{id, position: hasPositions ? position : undefined, args}]
}

import type {Element, Parents, RootContent} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, isElement} from '../../../tree/nodes.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {noteFacts, type State} from '../state.js'
import {asContent} from '../tree.js'
import {isPlainParagraph} from './look.js'

/** Says for each line of a paragraph whether it is an item, or gives nothing if they are no list. */
type FindItems = (lines: readonly Element[]) => boolean[] | undefined

/** `<p>Bring:<br>- tea<br>- cups</p>`: each line that is an item becomes a paragraph of its own. */
export function splitLines(parent: Parents, findItems: FindItems, state: State): void {
  const children: RootContent[] = parent.children
  if (isElement(parent, 'td') && !children.some(isBlock)) {
    parent.children = split(parent, findItems, state) ?? parent.children
  } else if (children.some(isBlock)) {
    const splitParagraph = (node: RootContent): RootContent[] =>
      (isPlainParagraph(node, state) && split(node, findItems, state)) || [node]
    parent.children = asContent(children.flatMap(splitParagraph))
  }
}

function split(block: Element, findItems: FindItems, state: State): Element[] | undefined {
  if (!block.children.some((node) => isElement(node, 'br')) || itemOf(block, state))
    return undefined
  const lines = [createElement('p')]
  for (const node of block.children) {
    lines.at(-1)?.children.push(node)
    if (isElement(node, 'br')) lines.push(createElement('p'))
  }
  const isItem = findItems(lines)
  if (!isItem) return undefined

  // A line between two items is the rest of the first. What follows the last one is text again.
  const afterList = isItem.lastIndexOf(true) + 1
  const paragraphs: Element[] = []
  for (const [index, line] of lines.entries()) {
    if (index === 0 || index === afterList || isItem[index]) {
      line.position = line.children[0]?.position ?? block.position
      noteFacts(line, {...state.blocks.get(block)}, state)
      paragraphs.push(line)
    } else for (const node of line.children) paragraphs.at(-1)?.children.push(node)
  }
  if (block.tagName === 'p' && paragraphs[0]) paragraphs[0].properties = block.properties
  return paragraphs
}

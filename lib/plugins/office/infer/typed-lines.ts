import type {Element, Parents, RootContent} from 'hast'
import {createElement, isElement} from '../../../html/nodes.js'
import {findMarker} from '../lists/markers.js'
import {itemOf} from '../lists/paragraph-items.js'
import {noteFacts, type State} from '../state.js'
import {asContent, isBlock} from '../tree.js'
import {isPlainParagraph} from './look.js'

/** `<p>Bring:<br>- tea<br>- cups</p>`: each line with a marker becomes a paragraph, to be made an item. */
export function splitTypedLines(parent: Parents, state: State): void {
  const children: RootContent[] = parent.children
  if (isElement(parent, 'td') && !children.some(isBlock)) {
    parent.children = split(parent, state) ?? parent.children
  } else if (children.some(isBlock)) {
    const splitParagraph = (node: RootContent): RootContent[] =>
      (isPlainParagraph(node, state) && split(node, state)) || [node]
    parent.children = asContent(children.flatMap(splitParagraph))
  }
}

function split(block: Element, state: State): Element[] | undefined {
  if (!block.children.some((node) => isElement(node, 'br')) || itemOf(block, state))
    return undefined
  const lines = [createElement('p')]
  for (const node of block.children) {
    lines.at(-1)?.children.push(node)
    if (isElement(node, 'br')) lines.push(createElement('p'))
  }
  const markers = lines.map((line) => findMarker(line, state))
  const kinds = markers.flatMap((marker) => {
    if (!marker || marker.text === '—') return []
    return marker.readings.length === 0
      ? marker.text
      : /^\w+[.)]$/.test(marker.text)
        ? 'number'
        : []
  })
  if (new Set(kinds).size === kinds.length) return undefined

  // A line between two markers is the rest of an item. What follows the last one is text again.
  const afterList = markers.findLastIndex(Boolean) + 1
  const paragraphs: Element[] = []
  for (const [index, line] of lines.entries()) {
    if (index === 0 || index === afterList || markers[index]) {
      line.position = line.children[0]?.position ?? block.position
      noteFacts(line, {...state.blocks.get(block)}, state)
      paragraphs.push(line)
    } else for (const node of line.children) paragraphs.at(-1)?.children.push(node)
  }
  if (block.tagName === 'p' && paragraphs[0]) paragraphs[0].properties = block.properties
  return paragraphs
}

import type {Element, Parents} from 'hast'
import {defaultHandlers, type Handle, type State} from 'hast-util-to-mdast'
import type {RootContent} from 'mdast'
import {ownStyle} from '../css/own-style.js'
import {numeralOf} from '../standard/list-markers.js'
import {createText, findChild, isElement} from '../tree/nodes.js'
import {withBookmark} from './links.js'

/** Markdown only counts 1, 2, 3. A list that shows `b.`, `iv.` or `2.1` keeps its markers as text. */
export function orderedList(state: State, list: Element): RootContent | RootContent[] {
  const items = list.children.filter((node) => isElement(node, 'li'))
  const start = Number(list.properties.start ?? 1)
  let value = start - 1
  const markers = items.map((item) => {
    value = Number(item.properties.value ?? value + 1)
    return ownMarker(item) ?? `${numeralOf(value, String(list.properties.type ?? '1'))}.`
  })
  if (markers.every((marker, index) => marker === `${start + index}.`))
    return defaultHandlers.ol(state, list)

  for (const [index, item] of items.entries()) {
    const [first] = item.children
    const holder = isElement(first) && /^(?:p|h\d)$/.test(first.tagName) ? first : item
    holder.children.unshift(createText(`${markers[index]} `))
  }
  return state.all(list).flatMap((node) => (node.type === 'listItem' ? node.children : node))
}

/** A line with a list under it needs no blank lines, which would make a paragraph of every item. */
export function listItem(
  state: State,
  element: Element,
  parent: Parents | undefined
): ReturnType<Handle> {
  const item = withBookmark('li')(state, element, parent)
  if (!item || Array.isArray(item) || item.type !== 'listItem') return item
  const [line, list, other] = item.children
  if (other || line?.type !== 'paragraph' || list?.type !== 'list') return item
  // Only such a list can start right below a line of text.
  const interrupts = (list.start ?? 1) === 1 && Boolean(list.children[0]?.children.length)
  if (interrupts && !findChild(element, 'p')) item.spread = false
  return item
}

function ownMarker(element: Element): string | undefined {
  const marker = ownStyle(element, 'list-style-type')
  return marker && /^["']/.test(marker) ? marker.slice(1, -1).trim() : undefined
}

import type {Element} from 'hast'
import {defaultHandlers, type State} from 'hast-util-to-mdast'
import type {RootContent} from 'mdast'
import {parseDeclarations} from '../css/syntax.js'
import {numeralOf} from '../html/list-markers.js'
import {createText, isElement} from '../html/nodes.js'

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

function ownMarker({properties: {style}}: Element): string | undefined {
  const declarations = typeof style === 'string' ? parseDeclarations(style) : []
  const marker = declarations.findLast(({property}) => property === 'list-style-type')?.value
  return marker && /^["']/.test(marker) ? marker.slice(1, -1).trim() : undefined
}

import type {Element, Nodes, Parents, Text} from 'hast'
import {infoOf} from '../../standard/attributes.js'
import {voidElements} from '../../standard/elements.js'
import {onceByName} from '../../standard/name-tables.js'
import {hasChildren} from '../../tree/nodes.js'
import {holderOf, walk} from '../../tree/walk.js'
import type {Item} from '../whitespace/items.js'
import {escaped} from '../whitespace/text.js'

// Widths are those that a compiler will most likely print. They only steer where lines break.

export function textWidth(text: string): number {
  if (!escaped.test(text)) return text.length
  let width = text.length
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    width += code === 0xa0 ? 5 : code === 38 ? 4 : code === 60 || code === 62 ? 3 : 0
  }
  return width
}

/** The printer may add or drop declarations, which must not move the line breaks of a second run. */
const nameWidthOf = onceByName((property) =>
  property.startsWith('xmlns') ? 0 : infoOf(property).attribute.length + 1
)

function startTagWidth({tagName, properties, data}: Element): number {
  if (data?.tags) return data.tags.start.at(-1)?.trimStart().length ?? 0
  let width = tagName.length + 2
  for (const property in properties) {
    const value = properties[property]
    if (value === undefined || value === null || value === false) continue
    const nameWidth = nameWidthOf(property)
    if (nameWidth === 0) continue
    width += nameWidth
    if (typeof value === 'string') width += value.length + 3
    else if (Array.isArray(value)) {
      width += 2
      for (let index = 0; index < value.length; index++) width += `${value[index]}`.length + 1
    } else if (value !== true) width += String(value).length + 3
  }
  return width
}

function endTagWidth({tagName, data}: Element): number {
  if (data?.tags) return data.tags.end?.length ?? 0
  return voidElements.has(tagName) ? 0 : tagName.length + 3
}

interface Extent {
  width: number
  hasLines: boolean
}

export function measure(item: Item): void {
  const {kind, node} = item
  if (kind === 'text') {
    const {value} = node as Text
    item.width = item.isPlain ? value.length : textWidth(value)
    item.hasLines = !item.isPlain && value.includes('\n')
  } else if (kind === 'whole') measureWhole(node, item)
  else if (kind === 'start') addStart(node, item)
  else if (item.type === 'element' && !item.isUnwritten) item.width = endTagWidth(node as Element)
}

/** Adds to `extent` the width of a node that is printed whole: of its last line, if it has several. */
function measureWhole(node: Nodes, extent: Extent): void {
  addStart(node, extent)
  if (!hasChildren(node)) return
  const {children} = holderOf(node)
  // Most hold only text, as `<code>a</code>` does, and need no walk.
  if (children.length === 1 && children[0]?.type === 'text') addStart(children[0], extent)
  else
    walk(
      node,
      (part) => addStart(part, extent),
      (part) => addEnd(part, extent)
    )
  addEnd(node, extent)
}

function addStart(part: Nodes, extent: Extent): void {
  if (part.type === 'element') {
    extent.width += startTagWidth(part)
    if (part.data?.tags?.start[1]) extent.hasLines = true
  } else if ('value' in part) {
    const {value} = part
    // `includes` is far quicker than `lastIndexOf` at finding that there is none.
    const width = value.length - (value.includes('\n') ? value.lastIndexOf('\n') + 1 : 0)
    if (width < value.length) {
      extent.width = 0
      extent.hasLines = true
    }
    extent.width += width + (part.type === 'comment' ? 7 : 0)
  }
}

function addEnd(part: Parents, extent: Extent): void {
  if (part.type === 'element') extent.width += endTagWidth(part)
}

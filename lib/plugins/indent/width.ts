import type {Element, Nodes, Parents} from 'hast'
import {infoOf} from '../../html/attributes.js'
import {voidElements} from '../../html/elements.js'
import {walk} from '../../html/walk.js'

// Widths are those that a compiler will most likely print. They only steer where lines break.

export const escaped = /[&<>\xA0]/

export function textWidth(text: string): number {
  if (!escaped.test(text)) return text.length
  let width = text.length
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    width += code === 0xa0 ? 5 : code === 38 ? 4 : code === 60 || code === 62 ? 3 : 0
  }
  return width
}

export function startTagWidth({tagName, properties, data}: Element): number {
  if (data?.tags) return data.tags.start.at(-1)?.trimStart().length ?? 0
  let width = tagName.length + 2
  for (const property in properties) {
    const value = properties[property]
    if (value === undefined || value === null || value === false) continue
    // The printer may add or drop declarations, which must not move the line breaks of a second run.
    if (property.startsWith('xmlns')) continue
    width += infoOf(property).attribute.length + 1
    if (Array.isArray(value)) for (const item of value) width += String(item).length + 1
    if (value !== true) width += Array.isArray(value) ? 2 : String(value).length + 3
  }
  return width
}

export function endTagWidth({tagName, data}: Element): number {
  if (data?.tags) return data.tags.end?.length ?? 0
  return voidElements.has(tagName) ? 0 : tagName.length + 3
}

/** The width of a node that is printed whole: of its last line, if it has several. */
export function measure(node: Nodes): {width: number; hasLines: boolean} {
  const result = {width: 0, hasLines: false}
  const enter = (part: Nodes): void => {
    if (part.type === 'element') result.width += startTagWidth(part)
    if (!('value' in part)) return
    const newline = part.value.lastIndexOf('\n')
    if (newline !== -1) Object.assign(result, {width: 0, hasLines: true})
    result.width += part.value.length - newline - 1 + (part.type === 'comment' ? 7 : 0)
  }
  const exit = (part: Parents): void => {
    if (part.type === 'element') result.width += endTagWidth(part)
  }
  enter(node)
  if ('children' in node) {
    walk(node, enter, exit)
    exit(node)
  }
  return result
}

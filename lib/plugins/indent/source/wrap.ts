import type {Item} from '../../whitespace/items.js'
import {isWideAt} from '../../whitespace/text.js'
import type {Lines} from './lines.js'

/** Breaks lines that pass `limit` at the spaces in their text. `breakAt` starts a line at a column. */
export function wrapText(
  source: string,
  items: Item[],
  lines: Lines,
  limit: number,
  breakAt: (column: number) => string
): string {
  let text = ''
  let from = 0
  let depth = 0
  for (const {kind, node} of items) {
    depth += kind === 'start' ? 1 : kind === 'end' ? -1 : 0
    // Text that is in no element may not be HTML.
    if (kind !== 'text' || depth === 0) continue
    const {start: {offset: start = 0} = {}, end: {offset: end = 0} = {}} = node.position ?? {}
    for (const {index, 0: space, 1: word = ''} of source
      .slice(start, end)
      .matchAll(/(?<=[^ \t\r\n]) +(?=([^ \t\r\n]+))/g)) {
      const at = start + index
      const line = lines.around(at)
      const next = at + space.length
      const column = line.result + next - Math.max(line.start, from) + word.length
      if (column <= limit || isWideAt(source, at - 1) || isWideAt(source, next)) continue
      text += source.slice(from, at) + breakAt(line.result)
      from = next
    }
  }
  return text + source.slice(from)
}

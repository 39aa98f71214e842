import type {IndentSettings} from '../../options/indent.js'
import type {Item} from '../whitespace/items.js'

export function canBreak(item: Item): boolean {
  return !item.isClosed && (item.isFree || (item.had > 0 && !item.isFixed))
}

/** A gap that shows as a space, and may as well be a line break. */
export function isSoft(item: Item): boolean {
  return item.had > 0 && !item.isFree && !item.isFixed && !item.isClosed
}

/** Marks the gaps that are a line break however short the line is. */
export function forceBreaks(items: Item[], settings: IndentSettings): void {
  let previous: Item | undefined
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item
    if (item.isUnwritten) continue
    const mayWant = previous !== undefined && canBreak(item) && settings.verticalSpace !== 'auto'
    item.isForced = item.keepsBreak || (mayWant && wantsBreak(previous as Item, item, settings))
    previous = item
  }
}

function wantsBreak(
  previous: Item,
  item: Item,
  {breakBeforeBr, keepBlankLines}: IndentSettings
): boolean {
  if (item.type === 'root') return true
  if ((item.wantsLine && item.kind !== 'end') || (previous.wantsLine && previous.kind !== 'start'))
    return true
  // `<div>{% else %}`: the branch ends here, and takes the open element with it.
  if (
    previous.wantsLine &&
    item.type === 'raw' &&
    /^(?:branch|close)$/.test(item.node.data?.role ?? '')
  )
    return true
  if (item.kind === 'end' || previous.kind === 'start') return false
  if (keepBlankLines && item.had === 3) return true
  return previous.tagName === 'br' || (breakBeforeBr && item.tagName === 'br')
}

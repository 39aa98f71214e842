// What layout has to know of markup that is printed as it was written.
import type {Element} from 'hast'
import type {Item} from '../whitespace/items.js'

/** PHP swallows the line break after `?>`, and ERB and EJS the one after `-%>`. */
export const swallowsNewline = /(?:\?|-%)>$/

/** It prints nothing and repeats nothing, so whitespace before it is as free as that after it. */
const endsCondition = /^<\?(?:php)?\s+endif[\s;]*\?>$/

/** Past this many pieces of code that print nothing, whitespace is taken to show. */
const longestLookBack = 50

/**
 * Whether indentation would be the only whitespace before an item, since the engine swallows the line
 * break: `<?= $price ?>⏎%` renders as `9%`.
 */
export function showsIndentation(items: Item[], index: number): boolean {
  const code = items[index - 1]?.node
  if (items[index]?.isFree || code?.type !== 'raw' || !swallowsNewline.test(code.value.slice(-3)))
    return false
  const next = items[index]?.node
  if (next?.type === 'raw' && endsCondition.test(next.value) && items[index + 1]?.isFree)
    return false
  // `<?php if ($a): ?>` prints nothing, so it depends on what stands before that.
  for (let at = index - 1; at > index - longestLookBack; at--) {
    const [item, previous] = [items[at], items[at - 1]?.node]
    if (!item?.node.data?.role) return true
    const isSwallowed =
      item.isFlush && previous?.type === 'raw' && swallowsNewline.test(previous.value.slice(-3))
    if (item.isFree || (item.had > 0 && !isSwallowed)) return false
  }
  return true
}

/** An inline element whose author put its content on a new line has that content indented. */
export function startsWithBreak({node}: Item, first: Item): boolean {
  return first.isFixed && first.isForced && node.type === 'element' && node.data?.tags !== undefined
}

/** `<a href="…">Your mail</a>`. If its first word is past the limit, a break in it gains nothing. */
export function isShortLabel(items: Item[], index: number): boolean {
  const start = items[index - 1]
  return (
    start?.end === index + 1 &&
    !!(start.node as Element).data?.tags &&
    (items[index] as Item).width < 30
  )
}

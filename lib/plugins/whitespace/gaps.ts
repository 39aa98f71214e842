import type {Text} from 'hast'
import type {ScriptHabits} from '../pass.js'
import type {Edge} from './box.js'
import type {Item} from './items.js'
import {isWideAt} from './text.js'

/** Decides for the gap before each item what it may hold, and what it has to keep. */
export function judgeGaps(
  all: Item[],
  {strictWhitespace}: {strictWhitespace: boolean},
  isTemplate: boolean,
  habits: ScriptHabits
): void {
  const items = isTemplate ? all.filter(({isUnwritten}) => !isUnwritten) : all
  const isAtLineStart = new Uint8Array(items.length)
  // Whitespace reaches past what is clear, and all inside it, so the edge outside is put aside.
  const outside: Edge[] = []
  let edge: Edge = 'boundary'
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item
    isAtLineStart[index] = edge === 'boundary' ? 1 : 0
    if (item.kind === 'start' && item.left === 'clear') outside.push(edge)
    if (item.right !== 'clear') edge = item.right
    else if (item.kind === 'end') edge = outside.pop() ?? 'ink'
  }

  const walkedFrom =
    habits.walkedGaps.size > 0 ? items.findIndex(({tagName}) => tagName === 'body') + 1 : Infinity
  edge = 'boundary'
  let wasLineEnd = true
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index] as Item
    const previous = index > 0 ? items[index - 1] : undefined
    const isLineStart = isAtLineStart[index] === 1
    if (item.type === 'comment' && isLineStart && wasLineEnd) item.wantsLine = true
    if (item.kind === 'end' && item.right === 'clear') outside.push(edge)
    if (item.left !== 'clear') edge = item.left
    else if (item.kind === 'start') edge = outside.pop() ?? 'ink'
    wasLineEnd = edge === 'boundary'
    const isStrict =
      strictWhitespace ||
      (index >= walkedFrom && previous !== undefined && isWalked(previous, item, habits))
    item.isFree = (isLineStart || wasLineEnd) && (!isStrict || isOutsideBody(item, previous))
  }

  let isAfterKeptBody = false
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item
    const previous = index > 0 ? items[index - 1] : undefined
    // Whitespace after the body would be parsed into it, where it would be kept.
    isAfterKeptBody ||= previous?.keepsSpace === true && previous.tagName === 'body'
    if (!previous || isAfterKeptBody) item.isClosed = true
    // `</div><!-- .menu -->` names what ends there.
    if (isTemplate && item.had === 0 && item.type === 'comment' && previous?.kind === 'end')
      item.isClosed = true
    item.keepsBreak &&= !item.isClosed
    if (item.isClosed || !previous) continue

    // PHP and other engines swallow a line break after their code, and no space.
    const isBesideCode =
      (item.type === 'raw' || previous.type === 'raw') &&
      (isTemplate || !isOutsideBody(item, previous))
    // A template keeps its lines: Vue, for one, drops a line break between tags and shows a space.
    const isBetweenTags =
      isTemplate &&
      !item.isFree &&
      (item.kind === 'end' ||
        previous.kind === 'start' ||
        (item.kind !== 'text' && previous.kind !== 'text'))
    if (
      (item.had > 0 || (isTemplate && item.isFree)) &&
      (isBesideCode || isBetweenTags || (!item.isFree && touchesWide(previous, item)))
    )
      item.isFixed = true
    item.keepsBreak = item.isFixed ? item.had > 1 : item.keepsBreak && !item.isFree
  }
}

/** The parser drops or moves whitespace around the skeleton, so there is none to go by. */
function isOutsideBody(item: Item, previous: Item | undefined): boolean {
  const isSkeleton = (other: Item | undefined): boolean =>
    other?.type === 'doctype' || other?.tagName === 'html'
  return (
    isSkeleton(item) || isSkeleton(previous) || (item.kind === 'end' && item.tagName === 'body')
  )
}

function touchesWide(before: Item, after: Item): boolean {
  const last = before.kind === 'text' ? (before.node as Text).value : ''
  return (
    (last !== '' && isWideAt(last, last.length - 1)) ||
    (after.kind === 'text' && isWideAt((after.node as Text).value, 0))
  )
}

/** Whether a script would notice if the gap between two items gained or lost its text node. */
function isWalked(previous: Item, item: Item, {walkedGaps}: ScriptHabits): boolean {
  if (previous.kind === 'text' || item.kind === 'text') return false
  return walkedGaps.has(
    previous.kind === 'start' ? 'first' : item.kind === 'end' ? 'last' : 'between'
  )
}

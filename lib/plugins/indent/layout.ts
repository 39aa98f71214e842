import type {Element, Nodes, Root, RootContent, Text} from 'hast'
import {createText} from '../../tree/nodes.js'
import {takeChildren} from '../../tree/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import {indentEmbeddedCode} from '../whitespace/embedded.js'
import type {Item} from '../whitespace/items.js'
import {canBreak, isSoft} from './breaks.js'
import {createMargins} from './margin.js'
import {isShortLabel, showsIndentation, startsWithBreak} from './templates.js'
import {fill, fillByLines, type Line} from './text.js'
import {textWidth} from './width.js'

/** No line is as long. Unlike `Infinity`, it keeps all sums in whole numbers, which are faster. */
const noLimit = 2 ** 30 - 1

/** An element whose children are being laid out. */
interface Frame {
  /** Where its new children begin in the output. */
  from: number
  depth: number
  /** How many blocks of template code are open among its children. */
  blocks: number
  /** Its content starts and ends on lines of its own. */
  breaksEdges: boolean
  /** It holds elements only, which read best one to a line. */
  isList: boolean
}

/** Told of each element whose tags are as written, with its margin and that of its content. */
export type OnWrittenTags = (
  item: Item,
  previous: Item | undefined,
  outer: string,
  inner: string
) => void

/** Chooses the line breaks, and gives each parent its children with the new whitespace. */
export function layOut(
  items: Item[],
  settings: IndentSettings,
  embedded: ReadonlySet<Nodes> | undefined,
  isUnprinted: (element: Element) => boolean,
  onWrittenTags?: OnWrittenTags
): void {
  const {indent, verticalSpace, keepBlankLines} = settings
  const isCompact = verticalSpace === 'auto'
  const wrap = isCompact || settings.wrap === 0 ? noLimit : settings.wrap
  const marginAt = createMargins(settings)
  const {widthBefore, breaksBefore, blocksBefore} = runningTotals(items)
  const lead = leadingWidths(items, indent !== false)
  const line: Line = {column: 0, newline: '\n', margin: 0, limit: wrap}
  const frames: Frame[] = []
  const output: RootContent[] = []
  /** The last node of the output, if it is text of the open frame. */
  let lastText: Text | undefined
  let frame: Frame = {from: 0, depth: 0, blocks: 0, breaksEdges: false, isList: false}

  function moveToDepth(depth: number): void {
    const {newline, columns} = marginAt(depth)
    line.newline = newline
    line.margin = columns
    // Deep down, keeping to the column would leave one word to a line.
    line.limit = Math.max(wrap, columns + Math.min(wrap >> 1, 30))
  }

  /** The content of `{% if %}` and its like stands one level deeper. */
  function enterBlock(step: 1 | -1): void {
    if (frame.blocks + step < 0) return
    frame.blocks += step
    moveToDepth((frame.depth += step))
  }

  function gapBefore(item: Item, index: number): string {
    if (item.isClosed || index === 0) return ''
    const previous = items[index - 1] as Item
    const isEdge = item.kind === 'end' || previous.kind === 'start'
    const breaks =
      item.isForced ||
      ((isEdge ? frame.breaksEdges : frame.isList && item.tagName !== 'br') && canBreak(item)) ||
      (isSoft(item) && line.column > line.margin && line.column + 1 + at(lead, index) > line.limit)
    if (!breaks) {
      const hasSpace = item.had > 0 && !item.isFree
      if (hasSpace) line.column++
      return hasSpace ? ' ' : ''
    }
    line.column = line.margin
    if (item.had === 2 && showsIndentation(items, index)) {
      if (item.isFlush) return '\n'
      if (line.newline === '\n') return '\n '
    }
    const isBlank =
      (keepBlankLines && item.had === 3) ||
      (verticalSpace === true && item.wantsLine && previous.wantsLine && isSpaced(item, previous))
    return isBlank && (!isEdge || showsIndentation(items, index)) && item.type !== 'root'
      ? `\n${line.newline}`
      : line.newline
  }

  function openFrame(item: Item, index: number, startsLine: boolean): Frame {
    const holdsBlocks = within(blocksBefore, index, item) > 0
    const overflows =
      within(breaksBefore, index, item) > 0 ||
      line.column + within(widthBefore, index, item) > line.limit
    const last = items[item.end] as Item
    const isBox =
      item.wantsLine || (startsLine && canBreak(items[index + 1] as Item) && canBreak(last))
    const isSpread =
      holdsBlocks ||
      startsWithBreak(item, items[index + 1] as Item) ||
      (isBox && (overflows || (indent === true && item.wantsLine)))

    return {
      from: output.length,
      depth: frame.depth + (isSpread && !isUnprinted(item.node as Element) ? 1 : 0),
      blocks: 0,
      breaksEdges: isSpread && !isCompact && item.end > index + 1 && indent !== false,
      isList: isSpread && !isCompact && !item.hasText
    }
  }

  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item
    if (item.kind === 'end') moveToDepth(frames.at(-1)?.depth ?? 0)
    const role = item.type === 'raw' ? item.node.data?.role : undefined
    if (role === 'branch' || role === 'close') enterBlock(-1)
    const gap = gapBefore(item, index)

    if (item.kind === 'text') {
      const text = (lastText = item.node as Text)
      const glued = isGlued(items[index + 1], indent !== false) ? at(lead, index + 1) : 0
      const fits =
        !item.hasLines &&
        (line.column + item.width + glued <= line.limit ||
          (isShortLabel(items, index) && line.column + at(lead, index) > line.limit))
      if (fits) line.column += item.width
      text.value =
        gap + (fits ? text.value : (item.isPlain ? fillByLines : fill)(text.value, glued, line))
      output.push(text)
      continue
    }

    if (gap && lastText) lastText.value += gap
    else if (gap) output.push(createText(gap))
    lastText = undefined
    const startsLine = line.column <= line.margin
    line.column = (item.hasLines ? 0 : line.column) + item.width

    const {node} = item
    if (item.kind === 'end') {
      takeChildren(node as Root, output, frame.from)
      frame = frames.pop() ?? frame
      continue
    }
    output.push(node as RootContent)
    if (role === 'open' || role === 'branch') enterBlock(1)
    if (item.type === 'element' && (node as Element).data?.tags)
      onWrittenTags?.(item, items[index - 1], line.newline, marginAt(frame.depth + 1).newline)
    if (embedded?.has(node))
      indentEmbeddedCode(node as Element, line.newline, marginAt(frame.depth + 1).newline)
    if (item.kind === 'start') {
      const inner = openFrame(item, index, startsLine)
      frames.push(frame)
      frame = inner
      moveToDepth(frame.depth)
    }
  }
}

function at(numbers: Int32Array, index: number): number {
  return numbers[index] as number
}

/** The total for the content and the end tag of the element that starts at an index. */
function within(totals: Int32Array, index: number, {end}: Item): number {
  return (at(totals, end + 1) - at(totals, index + 1)) | 0
}

/** Rows, cells, items and the head's elements belong together. */
function isSpaced(item: Item, previous: Item): boolean {
  return (
    item.left === 'boundary' &&
    previous.type !== 'comment' &&
    !/^(?:t[dhr]|li|d[dt]|col|option|html)$/.test(item.tagName)
  )
}

/** Sums up to each item, from which any element's totals are one subtraction. */
function runningTotals(
  items: Item[]
): Record<'widthBefore' | 'breaksBefore' | 'blocksBefore', Int32Array> {
  const widthBefore = new Int32Array(items.length + 1)
  const breaksBefore = widthBefore.slice()
  const blocksBefore = widthBefore.slice()
  for (let index = 0, width = 0, breaks = 0, blocks = 0; index < items.length;) {
    const item = items[index++] as Item
    if (item.isForced || item.hasLines) breaks++
    if (item.wantsLine && item.kind !== 'end' && (item.isForced || item.left === 'boundary'))
      blocks++
    widthBefore[index] = width += item.width + (item.had > 0 && !item.isFree ? 1 : 0)
    breaksBefore[index] = breaks
    blocksBefore[index] = blocks
  }
  return {widthBefore, breaksBefore, blocksBefore}
}

/** Whether an item will stand on the line of the one before it, with nothing between. */
function isGlued(item: Item | undefined, breaksEdges: boolean): boolean {
  if (!item || item.isForced || isSoft(item)) return false
  // A line break beside code is kept, so a second run must not find the items less glued than this one.
  if (item.isFree && item.isFixed) return false
  return !(breaksEdges && item.kind === 'end' && item.wantsLine && item.isFree)
}

/** For each item, the width from its start to the first place where a line may break. */
function leadingWidths(items: Item[], breaksEdges: boolean): Int32Array {
  const lead = new Int32Array(items.length + 1)
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index] as Item
    const text = item.kind === 'text' ? (item.node as Text).value : ''
    const space = text === '' ? -1 : item.hasLines ? text.search(/[ \n]/) : text.indexOf(' ')
    if (space !== -1)
      lead[index] = item.width === text.length ? space : textWidth(text.slice(0, space))
    else
      lead[index] =
        item.width +
        (!item.hasLines && isGlued(items[index + 1], breaksEdges) ? at(lead, index + 1) : 0)
  }
  return lead
}

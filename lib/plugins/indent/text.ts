import {escaped, isBetweenWide, isRegular, wide} from '../whitespace/text.js'
import {textWidth} from './width.js'

export interface Line {
  column: number
  /** A line break with the indentation after it, and the column that it leads to. */
  newline: string
  margin: number
  limit: number
}

/** Wraps collapsed text and moves `line` on. `glued` is the width of what sticks to its last word. */
export function fill(text: string, glued: number, line: Line): string {
  if (!text.includes('\n')) return fillLine(text, glued, line)
  const lines = text.split('\n').map((piece, index, {length}) => {
    if (index > 0) line.column = line.margin
    return fillLine(piece, index === length - 1 ? glued : 0, line)
  })
  return lines.join(line.newline)
}

function fillLine(text: string, glued: number, line: Line): string {
  if (isRegular(text)) return fillByLines(text, glued, line)
  const hasWide = wide.test(text)
  const hasEscapes = escaped.test(text)
  const nextGap = (from: number): number => {
    if (!hasWide) {
      const space = text.indexOf(' ', from)
      return space === -1 ? text.length : space
    }
    let index = from
    while (
      index < text.length &&
      (text[index] !== ' ' || isBetweenWide(text, index - 1, index + 1))
    )
      index++
    return index
  }

  let result = ''
  let lineStart = 0
  for (let start = 0; start < text.length;) {
    const end = nextGap(start)
    const width = hasEscapes ? textWidth(text.slice(start, end)) : end - start
    const needed = end === text.length ? width + glued : width
    if (start > 0 && line.column + 1 + needed > line.limit) {
      result += text.slice(lineStart, start - 1) + line.newline
      lineStart = start
      line.column = line.margin + width
    } else {
      line.column += start > 0 ? width + 1 : width
    }
    start = end + 1
  }
  return result + text.slice(lineStart)
}

/** Where each character is one column and each space a gap, no word but the last of a line needs a look. */
export function fillByLines(text: string, glued: number, line: Line): string {
  let result = ''
  let start = 0
  while (line.column + text.length - start + glued > line.limit) {
    let gap = Math.min(start + line.limit - line.column, text.length - 1)
    while (gap > start && text.charCodeAt(gap) !== 32) gap--
    if (gap <= start) gap = text.indexOf(' ', start)
    if (gap === -1) break
    result += text.slice(start, gap) + line.newline
    start = gap + 1
    line.column = line.margin
  }
  line.column += text.length - start
  return result + text.slice(start)
}

export function expandTabs(text: string, size: number, column: {value: number}): string {
  return text.replace(/[^\t\n]+|[\t\n]/g, (piece) => {
    const expanded =
      piece === '\t' ? ' '.repeat(size > 0 ? size - (column.value % size) : 0) : piece
    column.value = piece === '\n' ? 0 : column.value + expanded.length
    return expanded
  })
}

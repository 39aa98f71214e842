import {escaped, textWidth} from './width.js'

// Between two Chinese or Japanese characters some browsers drop a line break, and all show a space.
// So there the one never becomes the other.
const wideCharacters =
  '\\u200B\\u2E80-\\u303F\\u3040-\\u312F\\u3190-\\uA4CF\\uD840-\\uD8BF\\uDC00-\\uDFFF\\uF900-\\uFAFF\\uFE30-\\uFE4F\\uFF00-\\uFF9F'
// eslint-disable-next-line no-misleading-character-class -- the halves of a pair are matched apart
const wide = new RegExp(`[${wideCharacters}]`)
const needsCollapsing = /[\t\n\r]| {2}/

const notPlain = new RegExp(`${needsCollapsing.source}|${escaped.source}`)

/** Whether text needs no collapsing, and is printed as wide as it is long. */
export function isPlainText(text: string): boolean {
  return !notPlain.test(text)
}

export function isWideAt(text: string, index: number): boolean {
  return text.charCodeAt(index) >= 0x200b && wide.test(text.charAt(index))
}

function isBetweenWide(text: string, before: number, after: number): boolean {
  return isWideAt(text, before) && isWideAt(text, after)
}

/** Each run of whitespace as one space, or as one line break where that has to stay. */
export function collapse(text: string, keepsLines = false): string {
  if (!needsCollapsing.test(text)) return text
  if (!keepsLines && !wide.test(text)) return text.replace(/[\t\n\r][ \t\n\r]*| [ \t\n\r]+/g, ' ')
  return text.replace(/[ \t\n\r]+/g, (run, offset: number) =>
    run.includes('\n') && (keepsLines || isBetweenWide(text, offset - 1, offset + run.length))
      ? '\n'
      : ' '
  )
}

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
  const hasWide = wide.test(text)
  const hasEscapes = escaped.test(text)
  if (!hasWide && !hasEscapes) return fillByLines(text, glued, line)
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
function fillByLines(text: string, glued: number, line: Line): string {
  let result = ''
  let start = 0
  while (line.column + text.length - start + glued > line.limit) {
    let gap = Math.min(start + Math.floor(line.limit - line.column), text.length - 1)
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

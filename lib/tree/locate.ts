import type {Point} from 'unist'

export type Locate = (offset: number) => Point

/** Turns offsets into points. Quick when the offsets come in order, and right in any order. */
export function createLocator(source: string): Locate {
  const lineStarts = [0]
  if (source.includes('\r')) {
    for (const match of source.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length)
  } else {
    for (let at = source.indexOf('\n'); at !== -1; at = source.indexOf('\n', at + 1))
      lineStarts.push(at + 1)
  }
  lineStarts.push(source.length + 1)
  let line = 0
  let from = 0
  let to = lineStarts[1] as number
  return (offset) => {
    if (offset < from || offset >= to) {
      const isNext = offset >= to && offset < (lineStarts[line + 2] ?? 0)
      line = isNext ? line + 1 : Math.min(lastAtOrBefore(lineStarts, offset), lineStarts.length - 2)
      from = lineStarts[line] as number
      to = lineStarts[line + 1] as number
    }
    return {line: line + 1, column: offset - from + 1, offset}
  }
}

/** The index of the last of some rising numbers that is not above `value`; -1 if all are. */
export function lastAtOrBefore(numbers: readonly number[], value: number): number {
  let low = 0
  let high = numbers.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((numbers[middle] ?? Infinity) <= value) low = middle + 1
    else high = middle
  }
  return low - 1
}

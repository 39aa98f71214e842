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
  const startOf = (index: number): number => lineStarts[index] ?? Infinity
  let line = 0
  return (offset) => {
    if (offset < startOf(line) || offset >= startOf(line + 1)) {
      const isNext = offset >= startOf(line + 1) && offset < startOf(line + 2)
      line = isNext ? line + 1 : lastAtOrBefore(lineStarts, offset)
    }
    return {line: line + 1, column: offset - startOf(line) + 1, offset}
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

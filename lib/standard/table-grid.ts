import type {Element} from 'hast'

// https://html.spec.whatwg.org/#forming-a-table

/** Where a cell lies in the grid of its table. The ends are exclusive. */
export interface Area {
  cell: Element
  top: number
  bottom: number
  left: number
  right: number
  /** The first column in which the cell runs into one from a row above. */
  overlap: number | undefined
}

/** How many columns or rows an element covers. `rowspan="0"` covers all that are left: `Infinity`. */
export function spanOf({properties}: Element, name: 'span' | 'colSpan' | 'rowSpan'): number {
  const value = properties[name]
  const span = value === undefined ? 1 : Number.parseInt(String(value), 10)
  if (name === 'rowSpan' && span === 0) return Infinity
  return span >= 1 ? Math.min(span, name === 'rowSpan' ? 65_534 : 1000) : 1
}

/** Lays out the cells of a group of rows as a browser does. Only one row of the grid is kept. */
export function* areasOf(rows: readonly Element[]): Generator<Area> {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = []
  for (const [top, row] of rows.entries()) {
    let right = 0
    for (const cell of row.children) {
      if (cell.type !== 'element' || (cell.tagName !== 'td' && cell.tagName !== 'th')) continue
      let left = right
      while ((freeFrom[left] ?? 0) > top) left++
      right = left + spanOf(cell, 'colSpan')
      const height = spanOf(cell, 'rowSpan')
      const bottom = height === Infinity ? rows.length : top + height
      let overlap: number | undefined
      for (let column = left; column < right; column++) {
        if ((freeFrom[column] ?? 0) > top) overlap ??= column
        freeFrom[column] = Math.max(bottom, freeFrom[column] ?? 0)
      }
      yield {cell, top, bottom, left, right, overlap}
    }
  }
}

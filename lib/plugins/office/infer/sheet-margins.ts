import type {Nodes} from 'hast'
import {areasOf} from '../../../standard/table-grid.js'
import {createElement} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {elementsIn, removeChildren, rewriteElements} from '../tree.js'
import {isFilled, rowsOf} from './grid.js'
import {holdsOnlyPictures} from './look.js'

type Bounds = Record<'top' | 'bottom' | 'left' | 'right', number>

/** Removes the empty rows and columns around the data of a sheet, and sets its charts apart. */
export function trimSheets(state: State): void {
  if (!state.producers.some(({writesSheets}) => writesSheets)) return
  rewriteElements(state, (table, ancestors) => {
    if (table.tagName !== 'table') return undefined
    const rows = rowsOf(table)
    const areas = [...areasOf(rows)]
    const filled = areas.filter(({cell}) => isFilled(cell))
    const text = boundsOf(filled.filter(({cell}) => !holdsOnlyPictures(cell)))
    // A chart floats over the cells. A picture that belongs to a row stands right beside its data.
    const isChart = ({top, bottom, left, right}: Bounds): boolean =>
      top >= text.bottom || bottom <= text.top || left > text.right || right < text.left
    const charts = filled.filter((area) => text.bottom > 0 && isChart(area))
    const [above, below] = [true, false].map((isAbove) =>
      charts
        .filter(({bottom}) => bottom <= text.top === isAbove)
        .map(({cell}) => createElement('p', {}, cell.children.splice(0)))
    )
    const data = boundsOf(filled.filter(({cell}) => isFilled(cell)))
    // Without its empty cell that reaches down into the data, a row would shift to the left.
    for (const {top, bottom} of areas.toReversed())
      if (bottom > data.top) data.top = Math.min(data.top, top)

    const empty = new Set<Nodes>(
      rows.filter((_, index) => index < data.top || index >= data.bottom)
    )
    for (const row of empty) state.report('office-spacer-removed', row, ancestors, {tag: 'tr'})
    for (const {cell, top, bottom, left, right} of areas) {
      if (top < data.top || top >= data.bottom) continue
      const width = Math.min(right, data.right) - Math.max(left, data.left)
      if (width < 1) {
        state.report('office-spacer-removed', cell, ancestors, {tag: cell.tagName})
        empty.add(cell)
      } else if (width < right - left) cell.properties.colSpan = width
      if (bottom > data.bottom) cell.properties.rowSpan = data.bottom - top
    }
    for (const holder of [table, ...elementsIn(table), ...rows]) removeChildren(holder, empty)
    return charts.length > 0 ? [...(above ?? []), table, ...(below ?? [])] : undefined
  })
}

function boundsOf(areas: readonly Bounds[]): Bounds {
  const bounds = {top: Infinity, bottom: 0, left: Infinity, right: 0}
  for (const {top, left} of areas) {
    bounds.top = Math.min(bounds.top, top)
    bounds.bottom = Math.max(bounds.bottom, top + 1)
    bounds.left = Math.min(bounds.left, left)
    bounds.right = Math.max(bounds.right, left + 1)
  }
  return bounds
}

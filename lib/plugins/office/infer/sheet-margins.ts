import type {Nodes} from 'hast'
import {areasOf} from '../../../standard/table-grid.js'
import {isElement} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {elementsIn, rewriteElements} from '../tree.js'
import {isFilled, rowsOf} from './grid.js'

/** Removes the empty rows and columns around the data of a sheet. */
export function trimSheets(state: State): void {
  if (!state.producers.some(({writesSheets}) => writesSheets)) return
  rewriteElements(state, (table, ancestors) => {
    if (table.tagName !== 'table') return undefined
    const rows = rowsOf(table)
    const areas = [...areasOf(rows)]
    const data = {top: Infinity, bottom: 0, left: Infinity, right: 0}
    for (const {top, left} of areas.filter(({cell}) => isFilled(cell))) {
      data.top = Math.min(data.top, top)
      data.bottom = Math.max(data.bottom, top + 1)
      data.left = Math.min(data.left, left)
      data.right = Math.max(data.right, left + 1)
    }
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
    for (const holder of [table, ...elementsIn(table), ...rows])
      holder.children = holder.children.filter((node) => !isElement(node) || !empty.has(node))
    return undefined
  })
}

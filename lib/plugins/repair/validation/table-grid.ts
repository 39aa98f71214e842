import type {Element} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import type {Phrase} from '../../../messages/catalogue/phrases.js'
import type {Check} from './context.js'
import {isWildcard} from './unknowns.js'

// https://html.spec.whatwg.org/#forming-a-table

interface GridFault {
  element: Element
  phrase: Phrase
  detail?: number
}

/** Spans can make a grid far larger than its markup. Past this many slots for each cell, we stop. */
const slotsPerCell = 50

function elementsIn(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(
    (node): node is Element => isElement(node) && names.includes(node.tagName)
  )
}

function spanOf(value: unknown, least: number, most: number): number {
  const span = typeof value === 'string' ? Number.parseInt(value, 10) : value
  return typeof span === 'number' && span >= least ? Math.min(span, most) : 1
}

/** Lays out cells as a browser does, and keeps only one row of the grid at a time. */
class Grid {
  /** For each column, the cell or `col` that first reached it. */
  private readonly makers: Element[] = []
  private readonly hasOwnCell: boolean[] = []
  private declaredWidth = 0
  private budget = 5000

  addColumns(group: Element): void {
    const columns = elementsIn(group, 'col')
    for (const column of columns.length > 0 ? columns : [group]) {
      let left = spanOf(column.properties.span, 1, 1000)
      while (left-- > 0 && this.budget-- > 0) this.declaredWidth = this.makers.push(column)
      this.budget += slotsPerCell
    }
  }

  addRows(rows: readonly Element[]): GridFault | undefined {
    /** For each column, the first row that no cell above reaches into. */
    const freeFrom: number[] = []
    for (const [y, row] of rows.entries()) {
      let x = 0
      for (const cell of row.children) {
        if (cell.type !== 'element' || (cell.tagName !== 'td' && cell.tagName !== 'th')) continue
        if (this.budget <= 0) return undefined
        const from = x
        while ((freeFrom[x] ?? 0) > y) x++
        const end = x + spanOf(cell.properties.colSpan, 1, 1000)
        const below = y + (spanOf(cell.properties.rowSpan, 0, 65_534) || rows.length - y)
        this.budget += slotsPerCell - (end - from)
        if (below > rows.length)
          return {element: cell, phrase: 'cell-too-tall', detail: rows.length - y}
        if (this.declaredWidth > 0 && end > this.declaredWidth)
          return {element: cell, phrase: 'row-too-wide', detail: this.declaredWidth}
        for (this.hasOwnCell[x] = true; x < end; x++) {
          if ((freeFrom[x] ?? 0) > y) return {element: cell, phrase: 'cells-overlap', detail: x + 1}
          freeFrom[x] = below
          this.makers[x] ??= cell
        }
      }
      if (x === 0) return {element: row, phrase: 'empty-row'}
    }
    return undefined
  }

  emptyColumn(): GridFault | undefined {
    if (this.budget <= 0 || this.hasOwnCell.length === 0) return undefined
    const index = this.makers.findIndex((_, x) => !this.hasOwnCell[x])
    const element = this.makers[index]
    return element && {element, phrase: 'empty-column', detail: index + 1}
  }
}

/** Reports the first fault of a table's grid. The others mostly follow from it. */
export const checkTableGrid: Check = (table, {faults}) => {
  const grid = new Grid()
  for (const group of elementsIn(table, 'colgroup')) grid.addColumns(group)
  const groups = [table, ...elementsIn(table, 'thead', 'tbody', 'tfoot')]
  const rows = groups.map((group) => elementsIn(group, 'tr'))
  let fault: GridFault | undefined
  for (const group of rows) fault ??= grid.addRows(group)
  fault ??= grid.emptyColumn()
  if (!fault || [...groups, ...rows.flat()].some(({children}) => children.some(isWildcard))) return
  faults.explain(fault.element, 'invalid-table', {}, fault.phrase, String(fault.detail))
}

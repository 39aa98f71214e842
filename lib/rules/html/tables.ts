import type {Element} from 'hast'
import {areasOf, spanOf} from '../../standard/table-grid.js'
import {isWildcard} from '../../tree/dynamic.js'
import {isElement} from '../../tree/nodes.js'
import {check} from '../check.js'
import {validatesStructure} from '../page.js'
import {reason, warning} from '../texts.js'

const rules = {
  'invalid-table': warning('`<{tag}>` {reason}', '`<{tag}>` {reason}'),
  'invalid-table/cell-too-tall': reason(
    'reaches below its group of rows; `rowspan` can be at most {detail}',
    'dépasse son groupe de lignes ; `rowspan` vaut au plus {detail}'
  ),
  'invalid-table/cells-overlap': reason(
    'overlaps a cell from a row above, in column {detail}',
    'chevauche une cellule d’une ligne supérieure, en colonne {detail}'
  ),
  'invalid-table/empty-column': reason(
    'makes column {detail}, in which no cell starts; lower its span',
    'crée la colonne {detail}, où ne commence aucune cellule ; réduisez son étendue'
  ),
  'invalid-table/empty-row': reason(
    'has no cell of its own; add one, or remove the row',
    'n’a aucune cellule propre ; ajoutez-en une ou supprimez la ligne'
  ),
  'invalid-table/row-too-narrow': reason(
    'has too few cells; `<colgroup>` declares {detail} columns',
    'a trop peu de cellules ; `<colgroup>` déclare {detail} colonnes'
  ),
  'invalid-table/row-too-wide': reason(
    'reaches past column {detail}, the last that `<colgroup>` declares',
    'dépasse la colonne {detail}, la dernière que déclare `<colgroup>`'
  )
}

type GridFault = [id: keyof typeof rules, element: Element, detail: number]

/** Spans can make a grid far larger than its markup. Past this many slots for each cell, we stop. */
const slotsPerCell = 50

export const tableChecks = [
  check({
    rules,
    when: validatesStructure,
    tags: 'table',
    element(table, {report}) {
      const groups = [table, ...elementsIn(table, 'thead', 'tbody', 'tfoot')]
      const rows = groups.map((group) => elementsIn(group, 'tr'))
      const faults = [...gridFaults(table, rows)]
      if (
        faults.length === 0 ||
        [...groups, ...rows.flat()].some(({children}) => children.some(isWildcard))
      )
        return
      for (const [id, element, detail] of faults) report(id, element, {detail})
    }
  })
]

function elementsIn(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(
    (node): node is Element => isElement(node) && names.includes(node.tagName)
  )
}

function* gridFaults(table: Element, rowGroups: Element[][]): Generator<GridFault> {
  /** For each column, the cell or `col` that first reached it. */
  const makers: Element[] = []
  const hasOwnCell: boolean[] = []
  let budget = 5000
  for (const group of elementsIn(table, 'colgroup')) {
    const columns = elementsIn(group, 'col')
    for (const column of columns.length > 0 ? columns : [group]) {
      if ((budget += slotsPerCell - spanOf(column, 'span')) <= 0) return
      for (let left = spanOf(column, 'span'); left > 0; left--) makers.push(column)
    }
  }
  const declaredWidth = makers.length

  /** Rows that do not fill the declared columns. A column that no row fills is told instead. */
  const narrowRows: Element[] = []

  for (const rows of rowGroups) {
    /** For each row: where its own cells end, and how many more slots are filled than in the row above. */
    const [ends, gains] = [rows.map(() => 0), rows.map(() => 0)]
    for (const {cell, top, bottom, left, right, overlap} of areasOf(rows)) {
      const end = ends[top] ?? 0
      if (bottom > rows.length) yield ['invalid-table/cell-too-tall', cell, rows.length - top]
      else gains[bottom] = (gains[bottom] ?? 0) - (right - left)
      if (declaredWidth > 0 && right > declaredWidth && end <= declaredWidth)
        yield ['invalid-table/row-too-wide', cell, declaredWidth]
      if (overlap !== undefined) yield ['invalid-table/cells-overlap', cell, overlap + 1]
      if ((budget += slotsPerCell - (right - end)) <= 0) return
      ends[top] = right
      gains[top] = (gains[top] ?? 0) + (right - left)
      hasOwnCell[left] = true
      while (makers.length < right) makers.push(cell)
    }
    let filled = 0
    for (const [index, row] of rows.entries()) {
      filled += gains[index] ?? 0
      if (ends[index] === 0) yield ['invalid-table/empty-row', row, 0]
      else if (filled < declaredWidth) narrowRows.push(row)
    }
  }

  let blamed: Element | undefined
  for (const [column, maker] of hasOwnCell.length > 0 ? makers.entries() : []) {
    if (hasOwnCell[column] || maker === blamed) continue
    blamed = maker
    yield ['invalid-table/empty-column', maker, column + 1]
  }
  if (!blamed)
    for (const row of narrowRows) yield ['invalid-table/row-too-narrow', row, declaredWidth]
}

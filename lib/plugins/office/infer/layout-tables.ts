import type {Element} from 'hast'
import {findChild, isElement} from '../../../tree/nodes.js'
import {inParagraphs, isHeading, keptBookmarks} from '../shape/paragraphs.js'
import {readsAsProse} from './prose.js'
import type {State} from '../state.js'
import {elementsIn, isContent, rewriteElements} from '../tree.js'
import {cellsOf, isFilled, rowsOf} from './grid.js'
import {lookOf} from './look.js'

/** Replaces the tables that hold no data by the content of their cells, in reading order. */
export function unwrapLayoutTables(state: State): void {
  if (state.producers.some(({writesSheets}) => writesSheets)) return
  rewriteElements(state, (table, ancestors) => {
    if (table.tagName !== 'table' || !isPlainGrid(table)) return undefined
    const rows = rowsOf(table)
    if (!isLayout(table, rows, state)) return undefined
    state.report('office-layout-removed', table, ancestors, {tag: 'table'})
    const cells = rows.flatMap(cellsOf)
    return [
      ...[table, ...rows].flatMap((element) => keptBookmarks(element, state)),
      ...cells.flatMap((cell) => [...keptBookmarks(cell, state), ...inParagraphs(cell, state)])
    ]
  })
}

/** Nothing but rows of data cells: no header, no caption, and no template code between them. */
function isPlainGrid(table: Element): boolean {
  const holders = [table, ...elementsIn(table), ...rowsOf(table)]
  return holders.every(({children}) =>
    children.every(
      (node) =>
        !isContent(node) || (isElement(node) && /^(?:col|colgroup|tbody|tr|td)$/.test(node.tagName))
    )
  )
}

function isLayout(table: Element, rows: readonly Element[], state: State): boolean {
  const cells = rows.flatMap(cellsOf)
  const filledRows = rows
    .map((row) => cellsOf(row).filter(isFilled))
    .filter(({length}) => length > 0)
  const filled = filledRows.flat()
  // One cell is a frame around a note or a listing.
  if (cells.length === 1) return filled.length === 1
  const borders = [table, ...cells].map((box) => state.blocks.get(box)?.hasBorder)
  if (borders.includes(true) || !borders.includes(false) || filled.length === 0) return false

  const looks = filled.map((cell) => lookOf(cell, state))
  const isOneColumn = filledRows.every(({length}) => length === 1)
  if (isOneColumn || looks.every(({hasPicture}) => hasPicture)) return true
  const holdsPage = (cell: Element): boolean =>
    findChild(cell, 'table') !== undefined ||
    (cell.children.some(isHeading) && cell.children.some((node) => isElement(node, 'p')))
  if (filledRows.length <= 3 && filled.some(holdsPage)) return true
  // Columns side by side, as in a newsletter.
  return (
    filledRows.length === 1 &&
    looks.some(({hasPicture, text}) => hasPicture || (text.length > 200 && readsAsProse(text)))
  )
}

import type {Element, Nodes} from 'hast'
import {findChild, isElement} from '../../../tree/nodes.js'
import {filledChildren, isHeading, keptBookmarks, unboxed} from '../shape/paragraphs.js'
import {readsAsProse} from './prose.js'
import type {State} from '../state.js'
import {elementsIn, isContent, rewriteElements} from '../tree.js'
import {cellsOf, isFilled, rowsOf} from './grid.js'
import {isPictureOnly, lookOf, type Look} from './look.js'

/** Replaces the tables that hold no data by the content of their cells, in reading order. */
export function unwrapLayoutTables(state: State): void {
  if (state.producers.some(({writesSheets}) => writesSheets)) return
  rewriteElements(state, (table, ancestors) => {
    if (table.tagName !== 'table' || !isPlainGrid(table)) return undefined
    const rows = rowsOf(table)
    if (!isLayout(table, rows, state)) return undefined
    state.report('office-layout-removed', table, ancestors, {tag: 'table'})
    const bookmarks = [table, ...rows].flatMap((element) => keptBookmarks(element, state))
    return [...bookmarks, ...rows.flatMap(cellsOf).flatMap((cell) => unboxed(cell, state))]
  })
}

/** Nothing but rows of data cells: no header, no caption, and no template code between them. */
function isPlainGrid(table: Element): boolean {
  const holders = [table, ...elementsIn(table), ...rowsOf(table)]
  const isPart = (node: Nodes): boolean =>
    isElement(node) && /^(?:col|colgroup|tbody|tr|td)$/.test(node.tagName)
  return holders.every(({children}) => children.filter(isContent).every(isPart))
}

function isLayout(table: Element, rows: readonly Element[], state: State): boolean {
  const cells = rows.flatMap(cellsOf)
  const filled = cells.filter(isFilled)
  // One cell is a frame around a note or a listing. Empty ones before it only push it into place.
  if (filled.length === 1 && cells.length <= 4 && filled[0] === cells.at(-1)) return true
  // So is one that holds a picture, with its caption in the cell below.
  if (
    rows.length === 2 &&
    cells.length === 2 &&
    isPictureOnly(filledChildren(filled[0] ?? table)[0])
  )
    return true
  const borders = [table, ...cells].map((box) => state.blocks.get(box)?.hasBorder)
  if (borders.includes(true) || !borders.includes(false) || filled.length === 0) return false

  const looks = filled.map((cell) => lookOf(cell, state))
  const height = rows.filter((row) => cellsOf(row).some(isFilled)).length
  const isOneColumn = filled.length === height
  if (isOneColumn || looks.every(({hasPicture}) => hasPicture)) return true
  const holdsPage = (cell: Element): boolean =>
    findChild(cell, 'table') !== undefined ||
    (cell.children.some(isHeading) && cell.children.some((node) => isElement(node, 'p')))
  if (height <= 3 && filled.some(holdsPage)) return true
  // Columns side by side, as in a newsletter, or a whole text beside or below a letterhead.
  const isColumn = ({text}: Look): boolean => text.length > 200 && readsAsProse(text)
  if (looks.some((look) => look.text.length > 1000 && isColumn(look))) return true
  return height === 1 && looks.some((look) => look.hasPicture || isColumn(look))
}

import type {Element} from 'hast'
import {areasOf, spanOf} from '../../../standard/table-grid.js'
import {createElement, findChild} from '../../../tree/nodes.js'
import {isSpacerRow} from '../shape/tables.js'
import type {State} from '../state.js'
import {elementsIn, removeChildren, rewriteElements} from '../tree.js'
import {cellsOf, isFilled, rowsOf} from './grid.js'
import {lookOf} from './look.js'

/** Finds the rows and the column that head a table. The cells of a `thead` become `th` later. */
export function findTableHeaders(state: State): void {
  rewriteElements(state, (table, ancestors) => {
    const body = table.tagName === 'table' ? findChild(table, 'tbody') : undefined
    if (!body) return undefined
    const rows = rowsOf(body).filter((row) => !isSpacerRow(row))
    if (!findChild(table, 'caption') && !findChild(table, 'thead') && isTitleRow(rows, state)) {
      const row = rows.shift()
      const [cell] = cellsOf(row)
      state.report('office-caption-inferred', table, ancestors, {expected: 'caption'})
      body.children = body.children.filter((node) => node !== row)
      if (cell) table.children.unshift(Object.assign(cell, {tagName: 'caption'}))
    }
    const hasHead = elementsIn(findChild(table, 'thead')).flatMap(cellsOf).some(isFilled)
    const head = hasHead ? [] : headRows(rows, state)
    if (head.length > 0) {
      removeChildren(body, new Set(head))
      table.children.splice(table.children.indexOf(body), 0, createElement('thead', {}, head))
    }
    const column = headColumn(rows.slice(head.length), head[0], state)
    if (column.length > 0) state.report('office-header-column', table, ancestors)
    for (const cell of column) {
      cell.tagName = 'th'
      cell.properties.scope = 'row'
    }
    return undefined
  })
}

/** One cell across the whole table, above the bold row that names its columns. */
function isTitleRow(rows: readonly Element[], state: State): boolean {
  const [[cell, more], names] = [cellsOf(rows[0]), cellsOf(rows[1])]
  if (!cell || more || spanOf(cell, 'colSpan') < 2 || spanOf(cell, 'rowSpan') > 1) return false
  return isBold([cell], state) && isBold(names, state) && headRows(rows.slice(1), state).length > 0
}

/** The first row, with those that its cells reach down into, if it differs from the rows below. */
function headRows(rows: readonly Element[], state: State): Element[] {
  let height = 1
  for (let index = 0; index < Math.min(height, 4); index++) {
    for (const cell of cellsOf(rows[index]))
      height = Math.max(height, index + spanOf(cell, 'rowSpan'))
  }
  // Under a cell that spans several columns, the next bold row names each of them.
  const hasGroups = cellsOf(rows[0]).some((cell) => spanOf(cell, 'colSpan') > 1)
  if (height === 1 && hasGroups && isBold(cellsOf(rows[1]), state)) height = 2
  const [first, below] = [rows[0], rows.slice(height, height + 4)]
  const cells = cellsOf(first)
  if (!first || height > 3 || below.length === 0 || cells.length < 2 || !cells.some(isFilled))
    return []
  // A bold label beside a picture or an empty field is a row of a form.
  if (cells.slice(1).every((cell) => !lookOf(cell, state).text)) return []
  const isHead =
    cells.every(({tagName}) => tagName === 'th') ||
    (isBold(cells, state) && !isBold(cellsOf(below[0]), state)) ||
    (isLabels(cells, state) &&
      (isShadedAlone(first, below, state) || headsNumbers(cells, below, state))) ||
    (hasEmptyCorner(cells) &&
      isLabels(cells, state) &&
      below.every((row) => cellsOf(row).slice(0, 1).some(isFilled)))
  return isHead ? rows.slice(0, height) : []
}

function isBold(cells: readonly Element[], state: State): boolean {
  const looks = cells.map((cell) => lookOf(cell, state)).filter(({text}) => text)
  return looks.length > 0 && looks.every((look) => look.isBold)
}

/** Short texts, in all cells but perhaps those at the corners. */
function isLabels(cells: readonly Element[], state: State): boolean {
  const lengths = cells.map((cell) => lookOf(cell, state).text.length)
  const inner = lengths.slice(1, cells.length > 3 ? -1 : undefined)
  return lengths.every((length) => length <= 60) && !inner.includes(0)
}

function hasEmptyCorner(cells: readonly Element[]): boolean {
  return cells.length > 2 && !cells.slice(0, 1).some(isFilled)
}

/** In a striped table the first row's shade comes back. */
function isShadedAlone(first: Element, below: readonly Element[], {blocks}: State): boolean {
  const shadesOf = (row: Element): (string | undefined)[] =>
    cellsOf(row).map((cell) => blocks.get(cell)?.background ?? blocks.get(row)?.background)
  const shades = shadesOf(first).slice(1)
  return !shades.includes(undefined) && below.every((row) => shadesOf(row).at(-1) !== shades.at(-1))
}

/** Words above a column of numbers name that column. */
function headsNumbers(cells: readonly Element[], below: readonly Element[], state: State): boolean {
  const textOf = (cell: Element | undefined): string => (cell ? lookOf(cell, state).text : '')
  const isNumber = (text: string): boolean => /\d/.test(text) && !/\p{L}/u.test(text)
  // Two columns are as likely a label and its value on each row.
  const areWords = cells.every((cell) => /\p{L}/u.test(textOf(cell)))
  if (!areWords || below.length < (cells.length > 2 ? 1 : 2)) return false
  const rows = below.map(cellsOf)
  return cells.some((_, column) =>
    rows.every((row) => row.length === cells.length && isNumber(textOf(row[column])))
  )
}

/** A first column that alone is bold, or that lies under the empty corner of the header. */
function headColumn(rows: readonly Element[], head: Element | undefined, state: State): Element[] {
  const areas = [...areasOf(rows)]
  const column = areas.filter(({left, cell}) => left === 0 && isFilled(cell)).map(({cell}) => cell)
  const rest = areas.filter(({left, cell}) => left > 0 && isFilled(cell)).map(({cell}) => cell)
  if (column.length < 2 || rest.length === 0 || column.some(({tagName}) => tagName === 'th'))
    return []
  const isHead = hasEmptyCorner(cellsOf(head)) || (isBold(column, state) && !isBold(rest, state))
  return isHead ? column : []
}

import type {Element} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {findChild, isElement} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {elementsIn, isContent, rewriteElements} from '../tree.js'

/** Removes column widths and spacer rows, and marks the header row. */
export function cleanTables(state: State): void {
  rewriteElements(state, (table, ancestors) => {
    if (table.tagName !== 'table') return undefined
    // A copy for each table would take quadratic time where they nest.
    const report: Reporter = (id, element) =>
      state.report(id, element, ancestors, {tag: element.tagName})
    for (const section of elementsIn(table)) removeSpacerRows(section, report)
    table.children = table.children.filter((node) => {
      if (!isElement(node) || !/^(?:col|colgroup|thead|tbody|tfoot)$/.test(node.tagName))
        return true
      if (node.tagName.startsWith('t') && node.children.some(isContent)) return true
      report('office-spacer-removed', node)
      return false
    })
    if (table.children.some(isContent)) {
      markHeader(table, report)
      return undefined
    }
    report('office-spacer-removed', table)
    return 'remove'
  })
}

type Reporter = (id: 'office-spacer-removed' | 'office-header-row', element: Element) => void

/** A row without cells, or without height and content. */
export function isSpacerRow(row: Element): boolean {
  if (row.tagName !== 'tr') return false
  if (!row.children.some(isContent)) return true
  const height = row.properties.height ?? ownStyle(row, 'height')
  const isFlat = Number.parseFloat(String(height)) === 0
  return isFlat && elementsIn(row).every((cell) => !cell.children.some(isContent))
}

/** A span that reached over a removed row is shortened by it. */
function removeSpacerRows(section: Element, report: Reporter): void {
  const rows = elementsIn(section)
  const spacers = new Set(rows.filter(isSpacerRow))
  if (spacers.size === 0) return
  const keptBefore = [0]
  for (const row of rows) keptBefore.push((keptBefore.at(-1) ?? 0) + (spacers.has(row) ? 0 : 1))
  for (const [index, row] of rows.entries()) {
    if (spacers.has(row)) report('office-spacer-removed', row)
    for (const {properties} of elementsIn(row)) {
      const end = Math.min(index + Number(properties.rowSpan), rows.length)
      if (end > index + 1) properties.rowSpan = (keptBefore[end] ?? 0) - (keptBefore[index] ?? 0)
    }
  }
  section.children = section.children.filter((node) => !isElement(node) || !spacers.has(node))
}

/** The rows of a `thead` are header rows. */
function markHeader(table: Element, report: Reporter): void {
  for (const row of elementsIn(findChild(table, 'thead'))) {
    const cells = elementsIn(row).filter((cell) => cell.tagName === 'td')
    if (cells.length > 0) report('office-header-row', row)
    for (const cell of cells) cell.tagName = 'th'
  }
}

import type {Element} from 'hast'
import {blockElements} from '../../standard/elements.js'
import {isElement} from '../../tree/nodes.js'
import {has, isOpaque, type Check} from './audit.js'
import {roleOf} from './semantics.js'

/** Advises on a table that looks like data: a grid of two by two or more, with no blocks in it. */
export const checkTable: Check = (table, ancestors, {advise}) => {
  if (!/^(?:table|grid|)$/.test(roleOf(table))) return
  const parts = table.children.flatMap((child) =>
    isElement(child) && /^t(?:head|body|foot)$/.test(child.tagName) ? child.children : [child]
  )
  const rows = parts.filter((node): node is Element => isElement(node, 'tr'))
  const contents = rows.flatMap((row) => row.children)
  if (parts.some(isOpaque) || contents.some(isOpaque)) return
  const cells = contents.filter((node): node is Element => isElement(node))
  if (cells.some((cell) => isHeader(cell) || holdsLayout(cell))) return
  const wideRows = rows.filter((row) => row.children.filter((node) => isElement(node)).length > 1)
  if (wideRows.length > 1) advise('missing-table-headers', table, ancestors)
}

function isHeader(cell: Element): boolean {
  return (
    cell.tagName === 'th' ||
    roleOf(cell).endsWith('header') ||
    has(cell, 'scope') ||
    has(cell, 'headers')
  )
}

/** Word processors put a paragraph in every cell, so those do not count. */
function holdsLayout(cell: Element): boolean {
  return cell.children.some(
    (node) =>
      isElement(node) &&
      node.tagName !== 'p' &&
      (blockElements.has(node.tagName) || /^(?:input|select|textarea)$/.test(node.tagName))
  )
}

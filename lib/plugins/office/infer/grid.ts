import type {Element} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {filledChildren} from '../shape/paragraphs.js'
import {elementsIn} from '../tree.js'

export function rowsOf(table: Element): Element[] {
  return elementsIn(table)
    .flatMap((child) => (child.tagName === 'tr' ? child : elementsIn(child)))
    .filter((row) => isElement(row, 'tr'))
}

export function cellsOf(row: Element | undefined): Element[] {
  return elementsIn(row).filter(({tagName}) => tagName === 'td' || tagName === 'th')
}

export function isFilled(cell: Element): boolean {
  return filledChildren(cell).length > 0
}

/** Browsers take no more than a thousand columns for one cell. */
export function spanOf({properties}: Element, name: 'colSpan' | 'rowSpan'): number {
  return Math.min(
    Math.max(Math.trunc(Number(properties[name])) || 1, 1),
    name === 'colSpan' ? 1000 : 65_534
  )
}

/** Where a cell lies. The ends are exclusive. */
export interface Area {
  cell: Element
  top: number
  bottom: number
  left: number
  right: number
}

export function areasOf(rows: readonly Element[]): Area[] {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = []
  return rows.flatMap((row, top) => {
    let right = 0
    return cellsOf(row).map((cell) => {
      let left = right
      while ((freeFrom[left] ?? 0) > top) left++
      right = left + spanOf(cell, 'colSpan')
      const bottom = top + spanOf(cell, 'rowSpan')
      if (bottom > top + 1)
        for (let column = left; column < right; column++) freeFrom[column] = bottom
      return {cell, top, bottom, left, right}
    })
  })
}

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

import type {Element} from 'hast'
import {isDynamic} from '../../../tree/dynamic.js'

/** Whether an element has no attributes, not even ones that code computes. */
export function isBare(element: Element): boolean {
  for (const property in element.properties) {
    if (element.properties[property] !== undefined) return false
  }
  return !isDynamic(element)
}

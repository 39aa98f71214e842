import type {Element, RootContent} from 'hast'
import {hasExpressions} from '../../../tree/mdx-nodes.js'
import {isBlank} from '../../../tree/nodes.js'

/** Whether an element has no attributes, not even ones that code computes. */
export function isBare(element: Element): boolean {
  for (const property in element.properties) {
    if (element.properties[property] !== undefined) return false
  }
  return !element.data?.template && !hasExpressions(element)
}

export function isContent(node: RootContent): boolean {
  return node.type !== 'comment' && !isBlank(node)
}

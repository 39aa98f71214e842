import type {Element, Nodes} from 'hast'
import {hasExpressions} from '../../../hosts/mdx.js'
import {isCustomElement, nameSet} from '../../../html/elements.js'
import {commentText} from '../../../html/nodes.js'
import {isDirective} from '../standard/attributes.js'
import {isPlaceholder} from './faults.js'

// Where code has a say in the markup, what seems to be missing may be there when the page runs.

const commonest = nameSet('className href id style src title alt type rel width height')

/** Whether code may add attributes to this element, or repeat or remove it. */
export function isDynamic(element: Element): boolean {
  if (element.data?.template || hasExpressions(element)) return true
  for (const property in element.properties)
    if (!commonest.has(property) && isDirective(property)) return true
  return false
}

/** Whether a child may stand for any content at all. */
export function isWildcard(node: Nodes): boolean {
  if (node.type === 'text') return isPlaceholder(node.value)
  if (node.type !== 'element') return commentText(node) === undefined
  return node.tagName === 'slot' || isCustomElement(node.tagName) || isDynamic(node)
}

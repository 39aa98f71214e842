import type {Element, Nodes} from 'hast'
import {isCustomElement} from '../../../standard/elements.js'
import {hasExpressions} from '../../../tree/mdx-nodes.js'
import {commentText} from '../../../tree/nodes.js'
import {isDirective} from '../standard/attributes.js'
import {isPlaceholder} from './faults.js'

// Where code has a say in the markup, what seems to be missing may be there when the page runs.

function hasDirectives({properties}: Element): boolean {
  for (const property in properties) if (isDirective(property)) return true
  return false
}

/** Whether code may add attributes to this element, or repeat or remove it. */
export function isDynamic(element: Element, isDirected = hasDirectives(element)): boolean {
  return isDirected || element.data?.template !== undefined || hasExpressions(element)
}

/** Whether a child may stand for any content at all. */
export function isWildcard(node: Nodes): boolean {
  if (node.type === 'text') return isPlaceholder(node.value)
  if (node.type !== 'element') return commentText(node) === undefined
  return node.tagName === 'slot' || isCustomElement(node.tagName) || isDynamic(node)
}

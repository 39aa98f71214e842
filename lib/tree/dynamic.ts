import type {Element, Nodes} from 'hast'
import {isCustomElement} from '../standard/elements.js'
import {onceByName} from '../standard/name-tables.js'
import {hasExpressions} from './mdx-nodes.js'
import {commentText} from './nodes.js'
import {holdsPlaceholder} from './template-marks.js'

// Where code has a say in the markup, what seems to be missing may be there when the page runs.

/** Whether an attribute is a directive of Vue, Alpine, htmx, Angular or their like: `v-if`, `@click`. */
export const isDirective = onceByName((name) =>
  /^(?:[vx]-|(?:hx|ng|th|up|wire|client|set|on|bind)[-:]|[@:#*[(.])/.test(name)
)

/**
 * Whether code may add attributes to an element, or repeat or remove it: `<p <?= $more ?>>`,
 * `<p {...more}>`, `<p v-if="open">`.
 */
export function isDynamic(element: Element): boolean {
  if (element.data?.template || hasExpressions(element)) return true
  for (const property in element.properties) if (isDirective(property)) return true
  return false
}

/** Whether a node is a component, an expression or template code, whose output cannot be known. */
export function isCode(node: Nodes): boolean {
  if (/^(?:root|element|text|doctype)$/.test(node.type)) return false
  return node.data?.kept !== 'declaration' && commentText(node) === undefined
}

/** Whether a child may stand for any content at all. */
export function isWildcard(node: Nodes): boolean {
  if (node.type === 'text') return holdsPlaceholder(node.value)
  if (node.type !== 'element') return isCode(node)
  return node.tagName === 'slot' || isCustomElement(node.tagName) || isDynamic(node)
}

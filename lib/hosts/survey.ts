import type {Nodes, Root, RootContent} from 'hast'
import {holderOf, walk} from '../tree/walk.js'
import {mayHoldDirective} from '../messages/directives.js'

/** HTML that Markdown passed on unread, as opposed to what our parser kept on purpose. */
export function isUnreadHtml(node: Nodes): boolean {
  return node.type === 'raw' && !node.data?.kept
}

export interface Survey {
  hasRaw: boolean
  hasMdx: boolean
  /** A comment may be addressed to us. */
  mayHaveDirectives: boolean
  /** rehype-raw can leave a position without its start or end. */
  hasHalfPositions: boolean
}

/** Every plugin starts with this, so it has a loop of its own: order and ancestors do not matter. */
export function surveyTree(tree: Root): Survey {
  const found = {hasRaw: false, hasMdx: false, mayHaveDirectives: false, hasHalfPositions: false}
  const waiting: RootContent[][] = [tree.children]
  for (let nodes = waiting.pop(); nodes; nodes = waiting.pop()) {
    for (const node of nodes) {
      if (hasHalfPosition(node)) found.hasHalfPositions = true
      if (node.type === 'text') continue
      if (node.type === 'element') {
        waiting.push(holderOf(node).children)
        continue
      }
      if (isUnreadHtml(node)) found.hasRaw = true
      else if (node.type.startsWith('mdx')) found.hasMdx = true
      if ('children' in node) waiting.push(node.children as RootContent[])
      else if ('value' in node && mayHoldDirective(node.value)) found.mayHaveDirectives = true
    }
  }
  return found
}

function hasHalfPosition({position}: Nodes): boolean {
  return Boolean(position && !(position.start && position.end))
}

/** Nothing here could use half a position. */
export function dropHalfPositions(tree: Root): void {
  walk(tree, (node) => void (hasHalfPosition(node) && delete node.position))
}

import type {Nodes, Root} from 'hast'
import {walk} from '../html/walk.js'

/** HTML that Markdown passed on unread, as opposed to what our parser kept on purpose. */
export function isUnreadHtml(node: Nodes): boolean {
  return node.type === 'raw' && !node.data?.kept
}

export function holdsHostNodes(tree: Root): {hasRaw: boolean; hasMdx: boolean} {
  const found = {hasRaw: false, hasMdx: false}
  walk(tree, (node) => {
    // rehype-raw can leave half a position, which nothing here could use.
    if (node.position && !(node.position.start && node.position.end)) delete node.position
    if (node.type === 'element' || node.type === 'text') return
    if (isUnreadHtml(node)) found.hasRaw = true
    else if (node.type.startsWith('mdx')) found.hasMdx = true
  })
  return found
}

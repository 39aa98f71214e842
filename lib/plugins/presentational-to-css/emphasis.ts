import type {Root} from 'hast'
import {walk} from '../../tree/walk.js'
import type {Context} from '../pass.js'

export function logicalEmphasis(tree: Root, {report}: Context): void {
  if (tree.data?.syntax === 'xml') return
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element' || (node.tagName !== 'b' && node.tagName !== 'i')) return
    // An empty `i` is an icon, not emphasis.
    if (node.children.length === 0 && node.properties.className) return
    const expected = node.tagName === 'b' ? 'strong' : 'em'
    report('logical-emphasis', node, ancestors, {tag: node.tagName, expected})
    node.tagName = expected
  })
}

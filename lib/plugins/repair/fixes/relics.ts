import {nameSet} from '../../../standard/elements.js'
import {walk} from '../../../tree/walk.js'
import type {Page} from '../page.js'

/** Browsers show these as they show `pre`. No end tag can close `plaintext`. */
export const preformattedRelics = nameSet('listing plaintext xmp')

export function replaceRelics({tree, styles, hydrated, report}: Page): void {
  const reach = styles()
  if (reach.names('pre')) return
  walk(tree, (node, ancestors) => {
    if (hydrated.has(node)) return 'skip'
    if (node.type !== 'element' || !preformattedRelics.has(node.tagName)) return
    if (reach.names(node.tagName) || (reach.css.hasUnread && node.tagName !== 'plaintext')) return
    report('element-replaced', node, ancestors, {tag: node.tagName, expected: 'pre'})
    node.tagName = 'pre'
  })
}

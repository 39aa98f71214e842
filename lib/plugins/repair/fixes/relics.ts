import {nameSet} from '../../../html/elements.js'
import {walk} from '../../../html/walk.js'
import type {Page} from '../page.js'

/** Browsers show these as they show `pre`. No end tag can close `plaintext`. */
export const preformattedRelics = nameSet('listing plaintext xmp')

export function replaceRelics({tree, styles, report}: Page): void {
  const {namedTags, isLinked} = styles()
  if (namedTags.has('pre')) return
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element' || !preformattedRelics.has(node.tagName)) return
    if (namedTags.has(node.tagName) || (isLinked && node.tagName !== 'plaintext')) return
    report('element-replaced', node, ancestors, {tag: node.tagName, expected: 'pre'})
    node.tagName = 'pre'
  })
}

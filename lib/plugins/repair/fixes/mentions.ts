import type {Nodes, Root} from 'hast'
import {attributeName} from '../../../html/attributes.js'
import {isElement, textOf} from '../../../html/nodes.js'
import {walk} from '../../../html/walk.js'

/** Words that a page may depend on. Both sets err on the side of too many. */
export interface Mentions {
  /** Words after a bracket in its CSS, as in `[action]` and `attr(label)`. */
  attributes: Set<string>
  /** Words before a colon, as in `<o:p>`, `og:title` and the selector `v\:*`. */
  prefixes: Set<string>
}

export function mentionsIn(tree: Root): Mentions {
  const mentions: Mentions = {attributes: new Set(), prefixes: new Set()}
  walk(tree, (node) => {
    const css = isElement(node, 'style') ? textOf(node) : ''
    for (const [, word = ''] of css.matchAll(/[[(]\s*([\w-]+)/g))
      mentions.attributes.add(word.toLowerCase())
    for (const [, word = '', colon] of markupOf(node).matchAll(/([\w-]+)(\\?:)?/g))
      if (colon) mentions.prefixes.add(word.toLowerCase())
  })
  return mentions
}

function markupOf(node: Nodes): string {
  if (!isElement(node)) return 'value' in node ? node.value : ''
  const attributes = Object.entries(node.properties)
    .map(([property, value]) => `${attributeName(property)} ${String(value)}`)
    .filter((text) => !text.startsWith('xmlns'))
  return `${node.tagName} ${attributes.join(' ')}`
}

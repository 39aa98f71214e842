import type {Nodes, Root} from 'hast'
import {attributeName} from '../../../html/attributes.js'
import {isElement} from '../../../html/nodes.js'
import {walk} from '../../../html/walk.js'

/** Words before a colon, as in `<o:p>`, `og:title` and the selector `v\:*`. It errs on the side of too many. */
export function prefixesIn(tree: Root): Set<string> {
  const prefixes = new Set<string>()
  walk(tree, (node) => {
    for (const [, word = '', colon] of markupOf(node).matchAll(/([\w-]+)(\\?:)?/g))
      if (colon) prefixes.add(word.toLowerCase())
  })
  return prefixes
}

function markupOf(node: Nodes): string {
  if (!isElement(node)) return 'value' in node ? node.value : ''
  const attributes = Object.entries(node.properties)
    .map(([property, value]) => `${attributeName(property)} ${String(value)}`)
    .filter((text) => !text.startsWith('xmlns'))
  return `${node.tagName} ${attributes.join(' ')}`
}

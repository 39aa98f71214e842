import type {Nodes, Root} from 'hast'
import {attributeName} from '../../../standard/attributes.js'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'

/** Whether a page has one of some prefixes, as in `<o:p>`, `og:title` or the selector `v\:*`. It errs on the side of yes. */
export function usesPrefix(tree: Root, prefixes: string[]): boolean {
  const words = prefixes.filter((prefix) => /^[\w-]+$/.test(prefix))
  const pattern = new RegExp(`(?<![\\w-])(?:${words.join('|')})\\\\?:`, 'i')
  let isUsed = false
  if (words.length > 0)
    walk(tree, (node) => {
      isUsed ||= pattern.test(markupOf(node))
      return isUsed ? 'skip' : undefined
    })
  return isUsed
}

function markupOf(node: Nodes): string {
  if (!isElement(node)) return 'value' in node ? node.value : ''
  const attributes = Object.entries(node.properties)
    .map(([property, value]) => `${attributeName(property)} ${String(value)}`)
    .filter((text) => !text.startsWith('xmlns'))
  return `${node.tagName} ${attributes.join(' ')}`
}

import type {Comment, Parents, Root, RootContent} from 'hast'
import {rewrite} from '../tree/walk.js'

const opener = '<![CDATA['
const closer = ']]>'

/**
 * HTML reads `<![CDATA[` as a comment that ends at the first `>`, and the rest of the section as markup.
 * This puts what `replace` makes of a section's content in its place.
 */
export function replaceCdata(
  tree: Root,
  source: string,
  isWanted: (ancestors: readonly Parents[]) => boolean,
  replace: (content: string, comment: Comment, ancestors: readonly Parents[]) => RootContent[]
): void {
  const made = new Set<RootContent>()
  /** The last section that ran past its comment. Without the source, only its closer tells where it ends. */
  let section: {start: number; end: number} | undefined
  let isOpen = false
  let hasCloser = true

  rewrite(tree, (node, ancestors) => {
    if (made.has(node)) return 'skip'
    const start = node.position?.start.offset
    if (section && start !== undefined && start >= section.end) isOpen = false
    if (node.type === 'text' && isOpen) {
      const index = node.value.indexOf(closer)
      isOpen = index === -1
      if (!section) node.value = node.value.replace(closer, '')
      else node.value = isOpen ? '' : node.value.slice(index + closer.length)
      return node.value === '' ? 'remove' : undefined
    }
    // An element that the section opened may hold what follows it. The `p` of a stray `</p>` has no position.
    if (
      section &&
      node.type !== 'text' &&
      (start === undefined ? isOpen : start > section.start && start < section.end)
    )
      return 'unwrap'
    if (node.type !== 'comment' || !node.value.startsWith('[CDATA[') || !isWanted(ancestors))
      return undefined

    isOpen = !node.value.endsWith(']]')
    let content = isOpen ? `${node.value.slice(7)}>` : node.value.slice(7, -2)
    if (isOpen) section = undefined
    if (isOpen && hasCloser && start !== undefined && source.startsWith(opener, start)) {
      const close = source.indexOf(closer, start)
      hasCloser = close !== -1
      if (hasCloser) {
        section = {start, end: close + closer.length}
        content = source.slice(start + opener.length, close).replace(/\r\n?/g, '\n')
      }
    }
    const nodes = replace(content, node, ancestors)
    for (const one of nodes) made.add(one)
    return nodes
  })
}

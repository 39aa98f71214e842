import type {Nodes, Root} from 'hast'
import {optionalEndTags, voidElements} from '../../standard/elements.js'
import type {Raw} from '../../tree/data.js'
import {walk} from '../../tree/walk.js'
import {isUnreadHtml} from '../survey.js'
import {htmlNames} from '../../standard/tag-names.js'

/**
 * Markdown takes the `<Key>` of `A Map<Key> holds it` for raw HTML. Parsed, it would be respelt and
 * swallow all that follows. This finds such nodes, each with its name: one start tag that is never
 * closed, and that HTML does not have or that is spelt like a type's name.
 */
export function findWordsInBrackets(tree: Root): Map<Nodes, string> {
  const found = new Map<Nodes, string>()
  const closed = new Set<string>()
  let previous: Nodes = tree
  let hasForeign = false
  walk(tree, (node) => {
    if (isUnreadHtml(node)) {
      const {value} = node as Raw
      for (const [, name = ''] of value.matchAll(/<\/([^\s/<>]+)/g)) closed.add(name.toLowerCase())
      hasForeign ||= /<(?:svg|math)\b/i.test(value)
      const [, name, rest = ''] = /^<([a-z][\w-]*)((?:\s[^<>]*)?\/?)>$/i.exec(value) ?? []
      const followsWord = previous.type === 'text' && /\w/.test(previous.value.slice(-1))
      // `<circle r="1"/>` is SVG's.
      if (name && !(hasForeign && rest !== '') && isWord(name, rest, followsWord))
        found.set(node, name)
    }
    previous = node
  })
  for (const [node, name] of found) if (closed.has(name.toLowerCase())) found.delete(node)
  return found
}

function isWord(name: string, attributes: string, followsWord: boolean): boolean {
  const tagName = name.toLowerCase()
  if (!htmlNames.has(tagName)) return true
  if (attributes !== '' || name === tagName || /^w?[bh]r$/.test(tagName)) return false
  // `List<Link>` and `Vec<P>`, but not the `<LI>` of an old page.
  return (
    (followsWord && tagName !== 'li' && !/^t[dhr]$/.test(tagName)) ||
    !(voidElements.has(tagName) || optionalEndTags.has(tagName))
  )
}

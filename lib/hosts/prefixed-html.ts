// Feeds and EPUB books write HTML and MathML with a prefix, as in `<xhtml:p>` and `<m:mfrac>`. To an
// HTML parser those are unknown tags, and taking them away would run paragraphs and numbers together.
import type {Element, Parents, Root} from 'hast'
import type {Report} from '../messages/reporter.js'
import {voidElements} from '../standard/elements.js'
import {namespaces} from '../tree/namespaces.js'
import {createElement, createText, isElement} from '../tree/nodes.js'
import {writtenStartTag} from '../tree/source.js'
import {rewrite, walk} from '../tree/walk.js'
import {replaceCdata} from './cdata.js'

type Vocabulary = 'html' | 'math'

/** A piece of a feed has lost the declarations at its root. */
const usualPrefixes = {html: 'html', xhtml: 'html', mml: 'math', mathml: 'math'} as const

export function prefixOf(name: string): string {
  return name.includes(':') ? (/^([a-z_][\w.-]*):/i.exec(name)?.[1]?.toLowerCase() ?? '') : ''
}

export interface Unprefixing {
  source: string
  report: Report
  isKept?: (prefix: string) => boolean
  /** Sees each element before it becomes live markup. `false` leaves its prefix on. */
  admit?: (
    element: Element,
    tagName: string,
    vocabulary: Vocabulary,
    ancestors: readonly Parents[]
  ) => boolean
}

/** Takes the prefix off HTML and MathML, and makes text of the CDATA in other prefixed elements. */
export function readPrefixedHtml(tree: Root, {source, report, isKept, admit}: Unprefixing): void {
  const vocabularies = findVocabularies(tree)
  if (!vocabularies) return
  const isXml = tree.data?.syntax !== undefined
  const isOurs = ({tagName}: Element): boolean =>
    prefixOf(tagName) !== '' && !isKept?.(prefixOf(tagName))

  replaceCdata(
    tree,
    source,
    (ancestors) => isElement(ancestors.at(-1)) && isOurs(ancestors.at(-1) as Element),
    (value, {position}, ancestors) => {
      const text = {...createText(value), position}
      // Confluence keeps a listing so.
      const isListing = (ancestors.at(-1) as Element).tagName.endsWith(':plain-text-body')
      return [isListing ? createElement('pre', {}, [text]) : text]
    }
  )
  const renamed = new Map<Parents | undefined, Vocabulary>()
  rewrite(tree, (node, ancestors) => {
    if (node.type !== 'element' || !isOurs(node)) return undefined
    const tag = node.tagName
    const prefix = prefixOf(tag)
    const vocabulary = vocabularies.get(prefix)
    const expected = tag.slice(prefix.length + 1)
    if (!vocabulary || admit?.(node, expected, vocabulary, ancestors) === false) return undefined
    // HTML does not let `<xhtml:br/>` close itself, so what followed it has become its content.
    const isEmpty = voidElements.has(expected) || writtenStartTag(node, source)?.selfClosing
    report('prefix-removed', node, ancestors, {tag, expected})
    node.tagName = expected
    if (isXml && renamed.get(ancestors.at(-1)) !== vocabulary)
      node.properties.xmlns = namespaces[vocabulary]
    renamed.set(node, vocabulary)
    return isEmpty ? [node, ...node.children.splice(0)] : undefined
  })
}

/** By prefix. `undefined` if no element has one. */
function findVocabularies(tree: Root): Map<string, Vocabulary | undefined> | undefined {
  const declared = new Map<string, Vocabulary | undefined>()
  const guessed = new Map<string, Vocabulary>(Object.entries(usualPrefixes))
  let hasPrefixes = false
  walk(tree, (node) => {
    if (node.type !== 'element') return
    hasPrefixes ||= node.tagName.includes(':')
    // Word's `m:` is its own language for equations, which has no `math`.
    if (node.tagName.endsWith(':math')) guessed.set(prefixOf(node.tagName), 'math')
    for (const name in node.properties) {
      if (!name.startsWith('xmlns:')) continue
      const url = node.properties[name]
      const vocabulary = (['html', 'math'] as const).find((key) => namespaces[key] === url)
      declared.set(name.slice(6).toLowerCase(), vocabulary)
    }
  })
  return hasPrefixes ? new Map([...guessed, ...declared]) : undefined
}

import type {Element, Root, RootContent} from 'hast'
import {
  blockElements,
  hiddenElements,
  nameSet,
  preformattedElements
} from '../../standard/elements.js'
import {writtenDoctype} from '../../tree/doctype.js'
import {namespaces} from '../../tree/namespaces.js'
import {isBlank, isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'

type Vocabulary = 'xhtml' | 'svg' | 'xslt' | 'prose' | 'other'

/** DocBook, TEI, JATS, DITA, XSL-FO, OpenDocument, FictionBook, Mallard and XLIFF. */
const proseNamespace =
  /docbook|tei-c\.org|jats|dita|XSL\/Format|opendocument:xmlns:text|fictionbook|projectmallard|xliff/i
const proseRoots = nameSet(
  'book article chapter section sect1 appendix preface refentry TEI TEI.2 topic concept task reference'
)

/** Whatever the vocabulary, these hold a line of text. */
const paragraphs = nameSet('p para simpara')
/** In the vocabularies of prose, these do too. */
const lines = nameSet(`
  title subtitle titleabbrev article-title term member refpurpose bridgehead attribution shortdesc
  cmd h head l ab seg v source target programlisting screen literallayout synopsis codeblock pre`)
const phrases = nameSet(`
  a abbrev acronym b bold code command emph emphasis filename hi i inline italic link literal option
  ph phrase quote replaceable span strong sub subscript sup superscript u ulink varname xref`)

const localName = ({tagName}: Element): string => tagName.slice(tagName.indexOf(':') + 1)

/** Text, or what stands for text. */
export function isWords(node: RootContent): boolean {
  if (node.type === 'text') return !isBlank(node)
  return node.data?.kept === 'reference' || node.data?.kept === 'code'
}

/** Gives a test for elements in which whitespace means something, even between two tags. */
export function findProse(tree: Root): (element: Element) => boolean {
  const vocabularies = vocabulariesOf(tree)
  const preserving = new Set<string>()
  const declaration = /<!ATTLIST\s+(\S+)[^<>]*?\sxml:space\s[^<>"']*["']preserve/g
  for (const [, name = ''] of writtenDoctype(tree).matchAll(declaration)) preserving.add(name)

  // What stands beside words in one place, as in `<line>a <em>b</em></line>`, is prose everywhere.
  const mixed = new Set<string>()
  const inline = new Set<string>()
  for (const [{tagName, children}, vocabulary] of vocabularies) {
    if ((vocabulary !== 'prose' && vocabulary !== 'other') || !children.some(isWords)) continue
    for (const child of children) {
      if (!isElement(child) || vocabularies.get(child) === 'xslt') continue
      mixed.add(tagName)
      if (!paragraphs.has(localName(child))) inline.add(child.tagName)
    }
  }

  function isInline(element: Element): boolean {
    const name = localName(element)
    const vocabulary = vocabularies.get(element)
    if (vocabulary === 'xhtml') return !blockElements.has(name) && !hiddenElements.has(name)
    return inline.has(element.tagName) || (vocabulary === 'prose' && phrases.has(name))
  }

  return (element) => {
    const {tagName, properties, children} = element
    const name = localName(element)
    const vocabulary = vocabularies.get(element)
    if (properties['xml:space'] === 'preserve' || preserving.has(tagName)) return true
    // A style sheet's own whitespace is stripped when it is read.
    if (vocabulary === 'xslt') return name === 'text'
    if (vocabulary === 'svg' && /^(?:text|flowRoot|textArea|title|desc)$/.test(name)) return true
    if (vocabulary === 'xhtml' && name === 'head') return false
    if (vocabulary === 'xhtml' && preformattedElements.has(name)) return true
    if (mixed.has(tagName) || (vocabulary === 'prose' && lines.has(name))) return true
    const elements = children.filter((child) => isElement(child))
    // Word's `w:p` holds runs, whose whitespace is never text.
    return (paragraphs.has(name) && !/^[wa]:/.test(tagName)) || elements.some(isInline)
  }
}

function vocabulariesOf(tree: Root): Map<Element, Vocabulary> {
  const vocabularies = new Map<Element, Vocabulary>()
  /** For each prefix, its declarations that are in scope, innermost last. */
  const bindings = new Map<string, Vocabulary[]>([['xsl', ['xslt']]])
  const declared = ({properties}: Element): string[] =>
    Object.keys(properties).filter((name) => /^xmlns(?::|$)/.test(name))
  walk(
    tree,
    (node, ancestors) => {
      if (!isElement(node)) return
      for (const name of declared(node)) {
        const stack = bindings.get(name.slice(6)) ?? []
        stack.push(vocabularyNamed(String(node.properties[name])))
        bindings.set(name.slice(6), stack)
      }
      const prefix = node.tagName.slice(0, Math.max(0, node.tagName.indexOf(':')))
      const bound = bindings.get(prefix)?.at(-1) ?? 'other'
      const parent = ancestors.at(-1)
      const outer = isElement(parent) ? vocabularies.get(parent) : vocabularyOfRoot(node)
      // No namespace is declared under a DTD, and an entity may spell one: `xmlns="&ns_svg;"`.
      const inherits = bound === 'other' && !prefix && outer !== undefined && outer !== 'xslt'
      vocabularies.set(node, inherits ? outer : bound)
    },
    (node) => {
      if (isElement(node)) for (const name of declared(node)) bindings.get(name.slice(6))?.pop()
    }
  )
  return vocabularies
}

function vocabularyNamed(namespace: string): Vocabulary {
  if (namespace === namespaces.html) return 'xhtml'
  if (namespace === namespaces.svg) return 'svg'
  if (namespace === 'http://www.w3.org/1999/XSL/Transform') return 'xslt'
  return proseNamespace.test(namespace) ? 'prose' : 'other'
}

function vocabularyOfRoot({tagName}: Element): Vocabulary {
  if (tagName === 'svg') return 'svg'
  if (tagName === 'html') return 'xhtml'
  return proseRoots.has(tagName) ? 'prose' : 'other'
}

import type {Doctype, Element, Root} from 'hast'
import {doctypeText, htmlDoctype} from './doctype.js'
import {hasImpliedStart} from './implied-tags.js'
import {findChild, isElement} from './nodes.js'
import {walk} from './walk.js'

export interface DocumentParts {
  doctype?: Doctype
  /** Not set for a fragment. */
  html?: Element
  head?: Element
  body?: Element
}

export function documentParts(tree: Root): DocumentParts {
  const html = findChild(tree, 'html')
  const doctype = tree.children.find((node) => node.type === 'doctype')
  return {doctype, html, head: findChild(html, 'head'), body: findChild(html, 'body')}
}

/** Whether the page was written for full quirks mode. `quirksMode` is also set for limited quirks. */
export function isFullQuirks(tree: Root, source: string): boolean {
  if (!tree.data?.quirksMode) return false
  const {doctype} = documentParts(tree)
  const limited =
    /"-\/\/W3C\/\/DTD (?:XHTML 1\.0 (?:Frameset|Transitional)\/\/|HTML 4\.01 (?:Frameset|Transitional)\/\/[^"]*"\s*["'])/i
  const written = doctype ? doctypeText(doctype, source) : ''
  // A doctype without a position was added since the page was parsed.
  return !limited.test(written) && !(written === htmlDoctype && tree.position && !doctype?.position)
}

/** Whether only the content of the body is wanted. `auto` says so if the source has no `<body>` tag. */
export function isBodyOnly(tree: Root, showBodyOnly: boolean | 'auto'): boolean {
  if (showBodyOnly !== 'auto') return showBodyOnly
  const {body} = documentParts(tree)
  return (
    body !== undefined && (hasImpliedStart(body) || (tree.position !== undefined && !body.position))
  )
}

/** Whether the source has any of the tags that only a whole document has. */
export function hasSkeleton(source: string): boolean {
  return /<(?:!doctype|html|head|body|frameset)[\s>]/i.test(source)
}

/** The `title` that names the page. Browsers take the first, wherever it stands. */
export function findTitle(tree: Root): Element | undefined {
  let title: Element | undefined
  walk(tree, (node) => {
    if (title || !isElement(node) || /^(?:math|svg|template)$/.test(node.tagName)) return 'skip'
    if (node.tagName === 'title') title = node
    return undefined
  })
  return title
}

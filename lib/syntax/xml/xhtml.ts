import type {Element, Root} from 'hast'
import {infoOf, valueText, type Space} from '../../standard/attributes.js'
import {createDoctype, writtenDoctype} from '../../tree/doctype.js'
import {documentParts} from '../../tree/document.js'
import {onceByText} from '../../standard/name-tables.js'
import {addAttribute} from '../../tree/exact-values.js'
import {addData, createElement, findChild} from '../../tree/nodes.js'
import {writtenText} from '../../tree/source.js'
import {rewrite, walk} from '../../tree/walk.js'
import {parseHtml} from '../html/parse-html.js'
import {readAsXml} from '../html/raw-text.js'
import {normalizeNewlines} from '../references.js'
import {htmlNames} from '../../standard/tag-names.js'

/**
 * Turns the XML tree of a page into the hast that plugins know, and keeps its nesting. Gives
 * `undefined` for a page that only an HTML parser would show: no namespace, no body, or `<P>`.
 */
export function toXhtmlTree(tree: Root, source: string): Root | undefined {
  const {html, head, body, doctype} = documentParts(tree)
  if (!html?.properties.xmlns || !(body ?? findChild(html, 'frameset'))) return undefined
  if (!head) html.children.unshift({...createElement('head'), data: {impliedStart: true}})

  const found = {hasUpperCase: false, hasCdata: false, svgDepth: 0}
  walk(
    tree,
    (node) => {
      if (node.type === 'text' && node.data) {
        delete node.data
        found.hasCdata = true
      }
      if (node.type !== 'element') return
      const {tagName} = node
      found.hasUpperCase ||= !htmlNames.has(tagName) && htmlNames.has(tagName.toLowerCase())
      if (tagName === 'svg') found.svgDepth++
      const isSvg = found.svgDepth > 0 && !(htmlNames.has(tagName) && !sharedWithSvg.test(tagName))
      toProperties(node, isSvg ? 'svg' : 'html')
      if (!isSvg && (tagName === 'script' || tagName === 'style')) joinCode(node, source)
      if (tagName === 'template') node.content = {type: 'root', children: node.children.splice(0)}
    },
    (node) => {
      if (node.type === 'element' && node.tagName === 'svg') found.svgDepth--
    }
  )
  if (found.hasUpperCase) return undefined
  // This joins the text of CDATA sections with the text around them.
  if (found.hasCdata) rewrite(tree, () => undefined)

  const written = writtenDoctype(tree)
  if (doctype) doctype.data = createDoctype(written).data
  addData(tree, {syntax: 'xhtml', quirksMode: isQuirks(written)})
  return tree
}

const sharedWithSvg = /^(?:a|font|image|script|style|svg|title)$/

/** Many pages in XHTML are served as HTML, where the doctype picks the mode. */
const isQuirks = onceByText((doctype): boolean => {
  const locate = (): {line: number; column: number} => ({line: 1, column: 1})
  return parseHtml(doctype.replace(/\[[^]*/, '>'), {locate}).tree.data?.quirksMode ?? false
})

function toProperties(element: Element, space: Space): void {
  const attributes = element.properties
  element.properties = {}
  for (const name in attributes) {
    const info = infoOf(name, space)
    addAttribute(element, name, attributes[name] as string, space)
    // `onClick` on a `p` is a slip that HTML forgives; `readOnly` on `h:input` is its real name.
    if (info.attribute !== name && (space === 'svg' || !htmlNames.has(element.tagName)))
      ((element.data ??= {}).writtenNames ??= {})[info.property] = name
    const kept = element.data?.writtenValues?.[name]
    if (kept) kept.read = valueText(element.properties[info.property], info) ?? kept.read
  }
}

/** A script or style sheet is one text, whatever CDATA sections and comments it was written with. */
function joinCode(element: Element, source: string): void {
  const {children} = element
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end]
  if (!start || !end || children.some(({type}) => type === 'element' || type === 'raw')) return
  const position = {start, end}
  const written = writtenText({type: 'text', value: '', position}, source)
  element.children = [{type: 'text', value: readAsXml(normalizeNewlines(written)), position}]
}

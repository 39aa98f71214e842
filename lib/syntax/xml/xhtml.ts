import type {Element} from 'hast'
import {infoOf, valueText, type Space} from '../../standard/attributes.js'
import {createDoctype, writtenDoctype} from '../../tree/doctype.js'
import {documentParts} from '../../tree/document.js'
import {onceByText} from '../../standard/name-tables.js'
import {addAttribute} from '../../tree/exact-values.js'
import {addData, createElement, findChild} from '../../tree/nodes.js'
import {writtenText} from '../../tree/source.js'
import {rewrite, walk} from '../../tree/walk.js'
import {parseHtml, type Parsed} from '../html/parse-html.js'
import {readAsXml} from '../html/raw-text.js'
import {normalizeNewlines} from '../references.js'
import {htmlNames} from '../../standard/tag-names.js'
import {TemplateCode} from '../template-code.js'
import {XmlBuilder, type XmlOptions} from './parse-xml.js'

/**
 * Reads a page by XML's rules into the hast that plugins know. Gives `undefined` for one that only an
 * HTML parser would show: not well-formed, no namespace, no body, or `<P>`.
 */
export function parseXhtml(source: string, options: XmlOptions): Parsed | undefined {
  const parsed = new XhtmlBuilder(new TemplateCode(source), options, true).read()
  const {tree} = parsed
  const {html, head, body, doctype} = documentParts(tree)
  if (!tree.data?.wellFormed) return undefined
  if (!html?.properties.xmlns || !(body ?? findChild(html, 'frameset'))) return undefined
  if (!head) html.children.unshift({...createElement('head'), data: {impliedStart: true}})
  // The text of a CDATA section joins the text around it.
  if (source.includes('<![CDATA[')) {
    walk(tree, (node) => void (node.type === 'text' && node.data && delete node.data))
    rewrite(tree, () => undefined)
  }

  const written = writtenDoctype(tree)
  if (doctype) doctype.data = createDoctype(written).data
  addData(tree, {syntax: 'xhtml', quirksMode: isQuirks(written)})
  return parsed
}

class XhtmlBuilder extends XmlBuilder {
  private svgDepth = 0

  protected override onOpen(element: Element): void {
    const {tagName} = element
    const isHtmlName = htmlNames.has(tagName)
    this.hasBadName ||= !isHtmlName && htmlNames.has(tagName.toLowerCase())
    if (tagName === 'svg') this.svgDepth++
    const isSvg = this.svgDepth > 0 && (!isHtmlName || sharedWithSvg.test(tagName))
    toProperties(element, isSvg ? 'svg' : 'html')
  }

  protected override onClose(element: Element): void {
    const {tagName} = element
    if (tagName === 'svg') this.svgDepth--
    if (this.svgDepth === 0 && (tagName === 'script' || tagName === 'style'))
      joinCode(element, this.code.source)
    if (tagName === 'template')
      element.content = {type: 'root', children: element.children.splice(0)}
  }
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

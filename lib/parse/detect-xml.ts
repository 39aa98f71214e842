import {htmlNames} from '../standard/tag-names.js'
import {declaredTags} from '../standard/declared-tags.js'
import type {Locate} from '../tree/locate.js'
import type {ParseSettings} from '../options/parse.js'
import type {Parsed} from '../syntax/html/parse-html.js'
import {TemplateCode} from '../syntax/template-code.js'
import {hasXmlDeclaration} from './sniff-syntax.js'
import {parseXml, type XmlOptions} from '../syntax/xml/parse-xml.js'
import {findRoot} from '../syntax/xml/prepare.js'
import {parseXhtml} from '../syntax/xml/xhtml.js'

export interface XmlInput {
  source: string
  locate: Locate
  /** Looks for template code, and reports what it finds amiss. */
  findCode: () => TemplateCode
  isXhtmlFile: boolean
  isUntrusted: boolean
}

/** Reads the input by XML's rules, or gives `undefined` if it is for the HTML parser. */
export function readXml(input: XmlInput, settings: ParseSettings): Parsed | undefined {
  const {source, locate, isXhtmlFile, isUntrusted} = input
  const {inputXml, inputXhtml, maxDepth, maxNodes} = settings
  const isDeclared = hasXmlDeclaration(source)
  const isXhtml = inputXhtml === 'auto' ? isXhtmlFile || isDeclared : inputXhtml
  // The allowlist has to see the tree that a browser's HTML parser would build.
  if (!inputXml && (!isXhtml || isUntrusted || settings.fragment)) return undefined

  const kindOf = declaredTags(settings)
  const isDeclaredEmpty = (name: string): boolean => kindOf(name) === 'empty'
  const options = {locate, maxDepth, maxNodes, isDeclaredEmpty}
  if (inputXml) return readAnyXml(input, options)

  const {name, hasHtmlDoctype} = findRoot(source)
  if (name === 'html') return readXhtml(input, options)
  if (!name || hasHtmlDoctype || !isDeclared || inputXhtml !== 'auto') return undefined
  if (!htmlNames.has(name.toLowerCase())) return readAnyXml(input, options)
  // `<?xml …?><p>Tea<p>Cake` is a piece of a page, and so is anything whose body is asked for.
  const parsed = settings.showBodyOnly ? undefined : parseXml(new TemplateCode(source), options)
  return parsed?.tree.data?.wellFormed && !/^html$/i.test(name) ? parsed : undefined
}

/** What looks like template code in well-formed XML is text, as `{{` is in XSLT. */
function readAnyXml({source, findCode}: XmlInput, options: XmlOptions): Parsed {
  const parsed = parseXml(new TemplateCode(source), options)
  if (parsed.tree.data?.wellFormed) return parsed
  const code = findCode()
  return code.spans.length > 0 ? parseXml(code, options) : parsed
}

function readXhtml({source, findCode}: XmlInput, options: XmlOptions): Parsed | undefined {
  const parsed = parseXhtml(source, options)
  return parsed && !hasServerLogic(findCode()) ? parsed : undefined
}

/** `<?php … ?>` and `{% if %}` can be well-formed, and the page is still not what a browser gets. */
function hasServerLogic({source, spans}: TemplateCode): boolean {
  return spans.some(({start, end, isLogic}) => {
    const code = source.slice(start, end)
    return isLogic && (/^<\?php/i.test(code) || !code.includes('<'))
  })
}

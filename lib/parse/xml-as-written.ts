import type {ParseSettings} from '../options/parse.js'
import type {Parsed} from '../syntax/html/parse-html.js'
import {TemplateCode} from '../syntax/template-code.js'
import {readTemplate} from '../syntax/templates/read-template.js'
import {readXml, type XmlInput} from './detect-xml.js'

/** XML stays as written too, if it is a template or is only to be formatted. */
export function readXmlOrItsTemplate(
  input: XmlInput,
  settings: ParseSettings,
  hasFrontMatter: boolean
): Parsed | undefined {
  const {source, locate, isUntrusted, findCode} = input
  const {formatOnly, maxDepth, maxNodes} = settings
  const parsed = readXml(input, settings)
  if (!parsed || isUntrusted) return parsed
  const {syntax, wellFormed} = parsed.tree.data ?? {}
  if (syntax !== 'xml') return formatOnly ? undefined : parsed

  // Well-formed XML may quote code, so there it takes a whole block to make a template.
  const code =
    !wellFormed || hasFrontMatter || source.includes('{%') ? findCode() : new TemplateCode(source)
  const isTemplate = code.spans.some(
    ({isLogic, role}) => hasFrontMatter || (wellFormed ? role === 'open' : isLogic)
  )
  if (!isTemplate && !formatOnly) return parsed
  const options = {locate, maxDepth, maxNodes, isXml: true}
  return withDeclaration(
    readTemplate(isTemplate || !wellFormed ? code : new TemplateCode(source), options),
    source
  )
}

/** Markup that stays as written keeps its XML declaration, unless that names an encoding that it may leave. */
export function withDeclaration(parsed: Parsed, source: string): Parsed {
  const {tree} = parsed
  const node = tree.children.find((child) => child.type === 'raw' && /^<\?xml\s/.test(child.value))
  if (node?.type !== 'raw' || node.data?.kept === 'markup') return parsed
  const isStale = /encoding\s*=\s*["'](?!utf-?8)/i.test(node.value) && /[^\0-\x7F]/.test(source)
  node.data = {kept: isStale ? 'declaration' : 'instruction'}
  if (isStale) tree.data = {syntax: 'xhtml', ...tree.data}
  return parsed
}

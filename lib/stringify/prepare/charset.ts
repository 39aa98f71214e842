import type {Element, Root} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {doctypeText} from '../../tree/doctype.js'
import {documentParts} from '../../tree/document.js'
import {createElement} from '../../tree/nodes.js'
import type {Resources} from '../../tree/resources.js'
import {walk} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import {encodingName} from '../../options/encodings.js'
import type {StringifySettings} from '../../options/stringify.js'
import type {Raw} from '../../tree/data.js'
import type {Form} from '../form.js'
import {onceByText} from '../../standard/name-tables.js'

const charsetParameter = /(charset\s*=\s*["']?)([^\s;"']*)/i

function labelOf(encoding: string): string {
  return encoding.startsWith('utf-16') ? 'utf-16' : encoding
}

function agrees(label: string, encoding: string): boolean {
  return labelOf(encodingName(label) ?? '') === labelOf(encoding)
}

/** Makes every `meta` charset name the output's encoding, and adds one where a browser needs it. */
export function declareCharset(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  {source, report}: {source: string; report: Report},
  resourcesOf: (tree: Root) => Resources
): void {
  if (form.encoding === 'raw' || form.isXmlTree) return
  // What a template's code prints is still in the encoding that it declares.
  if (!form.isRecoded && !settings.addMetaCharset) return
  const expected = labelOf(form.encoding)
  let isDeclared = false
  for (const {element: meta, ancestors} of resourcesOf(tree).metas) {
    const actual = declaredIn(meta)
    if (actual === undefined) continue
    isDeclared = true
    if (agrees(actual, form.encoding) || meta.data?.template) continue
    const {properties} = meta
    if (properties.charSet !== undefined) properties.charSet = expected
    if (typeof properties.content === 'string')
      properties.content = properties.content.replace(charsetParameter, `$1${expected}`)
    report('charset-declared', meta, ancestors, {actual, expected})
  }

  const {html, head, doctype} = documentParts(tree)
  if (isDeclared || !html || !head || form.isBodyOnly) return
  const isNeeded =
    settings.addMetaCharset ||
    (!form.keepsTags && form.encoding !== 'us-ascii' && printsNonAscii(tree, settings, form))
  if (!isNeeded) return
  // HTML 4 and XHTML 1 have no `charset` attribute.
  const properties =
    doctype && /\/\/DTD /i.test(doctypeText(doctype, source))
      ? {httpEquiv: ['Content-Type'], content: `text/html; charset=${expected}`}
      : {charSet: expected}
  head.children.unshift(createElement('meta', properties))
  report('charset-declared', head, [tree, html], {expected})
}

function printsNonAscii(tree: Root, {quoteNbsp}: StringifySettings, form: Form): boolean {
  // In XML, control characters become U+FFFD.
  const ascii = form.syntax === 'html' ? '\\0-\\x7F' : '\\t-\\r -\\x7F'
  const inComment = new RegExp(`[^${ascii}]`)
  const inText = quoteNbsp && !form.isShortest ? new RegExp(`[^${ascii}\\xA0]`) : inComment
  let isFound = false
  walk(tree, (node) => {
    if (isFound) return 'skip'
    if (node.type === 'element') {
      for (const name in node.properties) isFound ||= inText.test(String(node.properties[name]))
    } else if ('value' in node) {
      isFound = (node.type === 'text' ? inText : inComment).test(node.value)
    }
    return undefined
  })
  return isFound
}

function declaredIn(meta: Element): string | undefined {
  const isContentType = getAttribute(meta, 'http-equiv')?.toLowerCase() === 'content-type'
  return (
    getAttribute(meta, 'charset') ??
    (isContentType ? charsetParameter.exec(getAttribute(meta, 'content') ?? '')?.[2] : undefined)
  )
}

const fieldsIn = onceByText((declaration) => {
  const fields = [...declaration.matchAll(/(\w+)\s*=\s*["']?([\w.:-]+)/g)]
  return new Map(fields.toReversed().map(([, name, value]) => [name, value]))
})

/** Makes the XML declaration agree with the output, adds it where needed, and drops it from HTML. */
export function declareXml(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  report: Report
): void {
  const index = tree.children.findIndex((node) => node.data?.kept === 'declaration')
  const existing = tree.children[index] as Raw | undefined
  if (existing) tree.children.splice(index, 1)
  if (form.syntax === 'html' || form.isBodyOnly) return
  const isSelfEvident = /^(?:utf-|us-ascii|raw)/.test(form.encoding)
  const isFragment = !form.isXmlTree && !documentParts(tree).html && !settings.wrapElement
  if (!existing && !settings.addXmlDecl && (isSelfEvident || isFragment)) return

  const fields = fieldsIn(existing?.value ?? '')
  const declared = fields.get('encoding')
  const isKept =
    form.encoding === 'raw' ||
    (declared
      ? agrees(declared, form.encoding) &&
        /-|^[^u]/i.test(declared) &&
        !/^(?:latin|win1|mac$|shiftjis)/i.test(declared)
      : existing && form.encoding === 'utf-8')
  const encoding = isKept ? declared : labelOf(form.encoding)
  const standalone = /^(?:yes|no)$/.exec(fields.get('standalone') ?? '')?.[0]
  const version =
    (tree.data?.wellFormed && /^1\.\d+$/.exec(fields.get('version') ?? '')?.[0]) || '1.0'
  const value = `<?xml version="${version}"${encoding ? ` encoding="${encoding}"` : ''}${standalone ? ` standalone="${standalone}"` : ''}?>`
  if (encoding && encoding !== declared)
    report('charset-declared', existing ?? tree, [], {expected: encoding})
  // Nothing, not even whitespace, may come before it.
  while (tree.children[0]?.type === 'text' && !tree.children[0].value.trim() && index > 0)
    tree.children.shift()
  tree.children.unshift({
    type: 'raw',
    value,
    data: {kept: 'declaration'},
    position: existing?.position
  })
}

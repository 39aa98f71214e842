import type {Root} from 'hast'
import {createDoctype, doctypeText, htmlDoctype} from '../../tree/doctype.js'
import {documentParts} from '../../tree/document.js'
import {findChild} from '../../tree/nodes.js'
import {xmlName} from '../../standard/xml-syntax.js'
import type {Report} from '../../messages/reporter.js'
import type {Form} from '../form.js'

type Flavor = 'Strict' | 'Transitional' | 'Frameset'

const quoted = String.raw`(?:"[^"]*"|'[^']*')`
const idCharacters = String.raw`\-\w \n()+,./:=?;!*#@$%`
const publicId = `(?:"[${idCharacters}']*"|'[${idCharacters}]*')`
const wellFormed = new RegExp(
  String.raw`^<!DOCTYPE\s+${xmlName}(?:\s+(?:SYSTEM\s+${quoted}|PUBLIC\s+${publicId}\s+${quoted}))?\s*(?:\[[^]*\]\s*)?>$`,
  'u'
)

function legacyDoctype(flavor: Flavor, isXml: boolean): string {
  if (isXml) {
    return `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 ${flavor}//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-${flavor.toLowerCase()}.dtd">`
  }
  const name = flavor === 'Strict' ? '' : ` ${flavor}`
  const file = flavor === 'Transitional' ? 'loose' : flavor.toLowerCase()
  return `<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01${name}//EN" "http://www.w3.org/TR/html4/${file}.dtd">`
}

function flavorOf(doctype: string): Flavor {
  if (/frameset/i.test(doctype)) return 'Frameset'
  return /strict|HTML 4(?:\.01?)?\/\/|XHTML 1\.1/i.test(doctype) ? 'Strict' : 'Transitional'
}

/** The page's own doctype, or its nearest equal if the syntax of the output needs another. */
function fitted(given: string, form: Form, convertsToHtml: boolean, isReadAsXml: boolean): string {
  const hasSubset = isReadAsXml && !form.isXmlTree && /\]\s*>$/.test(given)
  if (hasSubset && form.syntax !== 'html' && wellFormed.test(given)) return given
  const current = hasSubset ? given.replace(/\s*\[[^]*/, '>') : given
  const isXhtml = /DTD XHTML/i.test(current)
  if (form.syntax === 'html')
    return isXhtml && convertsToHtml ? legacyDoctype(flavorOf(current), false) : current
  if (form.isXmlTree) {
    if (wellFormed.test(current)) return current
    const upper = current.replace(
      /^<!doctype(\s+\S+)(\s+(?:public|system))?/i,
      (_, name: string, keyword = '') => `<!DOCTYPE${name}${String(keyword).toUpperCase()}`
    )
    const completed = upper.replace(
      new RegExp(String.raw`^(<!DOCTYPE\s+\S+\s+PUBLIC\s+${publicId})(?=\s*[[>])`),
      '$1 ""'
    )
    return (
      [upper, completed].find((text) => wellFormed.test(text)) ??
      `<!DOCTYPE ${/^<!doctype\s+([a-z_][\w.-]*)/i.exec(current)?.[1] ?? 'root'}>`
    )
  }
  if (isReadAsXml && wellFormed.test(current) && !/DTD HTML/i.test(current)) return current
  if (isXhtml && wellFormed.test(current) && !/[[#]|"[^"]*\s[^"]*"\s*>$/.test(current))
    return current
  return /DTD/i.test(current) ? legacyDoctype(flavorOf(current), true) : htmlDoctype
}

/** Applies the `doctype` option. Adding a missing doctype unasked is rehypeRepair's job. */
export function prepareDoctype(
  tree: Root,
  {doctype: wanted, outputHtml}: {doctype: string; outputHtml: boolean},
  form: Form,
  {source, report}: {source: string; report: Report}
): void {
  const {doctype, html} = documentParts(tree)
  const current = doctype && doctypeText(doctype, source)
  const isXml = form.syntax !== 'html'
  const mode = wanted.toLowerCase()
  if (mode === 'omit') {
    if (doctype) report('doctype-removed', doctype, [tree])
    tree.children = tree.children.filter((node) => node !== doctype)
    return
  }

  let expected = current && fitted(current, form, outputHtml, tree.data?.wellFormed === true)
  if (html && !form.isXmlTree) {
    if (mode === 'html5') expected = htmlDoctype
    else if (mode.includes('//'))
      expected = `<!DOCTYPE html PUBLIC "${wanted.replaceAll('"', '')}"${isXml ? ' ""' : ''}>`
    else if (mode === 'strict') expected = legacyDoctype('Strict', isXml)
    else if (mode === 'loose' || mode === 'transitional') {
      expected = legacyDoctype(findChild(html, 'frameset') ? 'Frameset' : 'Transitional', isXml)
    }
  }
  if (expected === undefined || expected === current) return

  report('doctype-changed', doctype ?? tree, doctype ? [tree] : [], {expected})
  const replacement = {...createDoctype(expected), data: {written: expected}}
  if (doctype) tree.children[tree.children.indexOf(doctype)] = replacement
  else tree.children.splice(tree.children[0]?.data?.kept === 'declaration' ? 1 : 0, 0, replacement)
}

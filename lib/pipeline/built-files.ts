// A build's output holds more than pages, and not every file that is named `.html` is one.
import {latin1toString} from '@exodus/bytes/single-byte.js'
import {identifyBinary} from '../parse/binary.js'
import {hasXmlDeclaration} from '../parse/sniff-syntax.js'
import {hasSkeleton} from '../tree/document.js'

/**
 * A `partial` is markup that a script or a server puts into a page. `other` is a feed, data, or a file
 * without markup, such as a search engine's proof of ownership.
 */
export type FileKind = 'page' | 'partial' | 'other'

/** A partial may rely on tags that another one opens or closes, so only its whitespace changes. */
export const partialOptions = {fragment: true, formatOnly: true} as const

const xmlRoot = /^(?:rss|feed|urlset|sitemapindex|opml|rdf:rdf)$/i

/** Most pages start so, and need not be searched. */
const pageStart = /^\s*(?:<\?xml[^<>]*>\s*<!doctype html[^<>]*>\s*<html|<!doctype html|<html)[\s>]/i

export function kindOfFile(content: string | Uint8Array): FileKind {
  if (pageStart.test(asAscii(content, 400))) return 'page'
  const text = asAscii(content)
  const markup = withoutComments(text)
  const root = /<([a-z][^\s/>]*)/i.exec(markup)?.[1]
  if (root === undefined || xmlRoot.test(root) || isJson(text)) return 'other'
  if (hasXmlDeclaration(text) && root.toLowerCase() !== 'html') return 'other'
  if (typeof content !== 'string' && identifyBinary(latin1toString(content.subarray(0, 8))))
    return 'other'
  return hasSkeleton(markup) ? 'page' : 'partial'
}

/** Whether a file has rows or cells and no table around them. Read as a page, it would lose those tags. */
export function hasLooseRows(content: string | Uint8Array): boolean {
  if (kindOfFile(content) !== 'partial') return false
  const tableTag = /<(table|caption|col|colgroup|thead|tbody|tfoot|tr|td|th)[\s/>]/i
  const first = tableTag.exec(withoutComments(asAscii(content)))?.[1]
  return first !== undefined && first.toLowerCase() !== 'table'
}

/** Tags can be told in any encoding, once a byte-order mark and the zeros of UTF-16 are gone. */
export function asAscii(content: string | Uint8Array, length = content.length): string {
  const text =
    typeof content === 'string'
      ? content.slice(0, length)
      : latin1toString(content.subarray(0, length))
  return text.replace(/^(?:\uFEFF|\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/, '').replaceAll('\0', '')
}

function withoutComments(text: string): string {
  return text.replace(/<!--[^]*?(?:-->|$)/g, '')
}

function isJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

import {nameStartCharacters, xmlName} from '../../standard/xml-syntax.js'

const tagStart = new RegExp(`^</?[:${nameStartCharacters}]`, 'u')
const rootTag = new RegExp(`^<(${xmlName})`, 'u')

export interface Range {
  start: number
  end: number
}

/** Where the doctype of an XML document is. It may hold an internal subset, with `>` in it. */
export function findDoctype(source: string): Range | undefined {
  const start = skipMisc(source, 0)
  if (source.slice(start, start + 9).toLowerCase() !== '<!doctype') return undefined

  const token = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|[[\]>]/g
  token.lastIndex = start
  let isInSubset = false
  for (let match = token.exec(source); match; match = token.exec(source)) {
    if (match[0] === '[' || match[0] === ']') isInSubset = match[0] === '['
    else if (match[0] === '>' && !isInSubset) return {start, end: token.lastIndex}
  }
  return undefined
}

/** The name of the first element, if only a prolog comes before it. */
export function findRoot(source: string): {name: string | undefined; hasHtmlDoctype: boolean} {
  const {start = 0, end = 0} = findDoctype(source) ?? {}
  const root = skipMisc(source, end)
  return {
    name: rootTag.exec(source.slice(root, root + 200))?.[1],
    hasHtmlDoctype: /^<!doctype\s+html\b/i.test(source.slice(start, end))
  }
}

/** The offset after any whitespace, comments and processing instructions. */
function skipMisc(source: string, from: number): number {
  const misc = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y
  misc.lastIndex = from
  while (misc.test(source)) from = misc.lastIndex
  return from
}

/** A plain tag such as `<a href="b">` needs no closer look. */
const plainTag = /<\/?[a-zA-Z][^<>=]*(?:="[^"<]*"[^<>=]*){0,50}>/y

/** A name follows the `<`, and a `>` comes before any other `<` outside quotes. Not so in `if a<b then <c/>`. */
export function startsTag(source: string, start: number): boolean {
  plainTag.lastIndex = start
  if (plainTag.test(source)) return true
  if (!tagStart.test(source.slice(start, start + 4))) return false
  const token = /=\s*(?:"[^"]*"|'[^']*')|[<>]/g
  token.lastIndex = start + 1
  let match = token.exec(source)
  while (match?.[0].startsWith('=')) match = token.exec(source)
  return match?.[0] === '>'
}

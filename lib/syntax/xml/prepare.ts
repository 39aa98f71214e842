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

/** A plain tag such as `<a href="b">` is passed over, as it needs no closer look. */
const opener =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<(?!!|\/?[a-zA-Z][^<>=]*(?:="[^"<]*"[^<>=]*){0,50}>)/g

/**
 * Blanks what htmlparser2's tokenizer would misread, keeping all offsets: the inside of the doctype,
 * and each `<` that starts no tag, as in `a <3` or `if a<b then <c/>`.
 */
export function hideStrayBrackets(source: string, doctype: Range | undefined): string {
  const {start = 0, end = 0} = doctype ?? {}
  const blanked = doctype ? `<!${'x'.repeat(end - start - 3)}>` : ''
  const rest = source
    .slice(end)
    .replace(opener, (found, offset: number) =>
      found === '<' && !startsTag(source, end + offset) ? 'x' : found
    )
  return source.slice(0, start) + blanked + rest
}

/** A name follows, and a `>` comes before any other `<` outside quotes. */
function startsTag(source: string, start: number): boolean {
  if (!tagStart.test(source.slice(start, start + 4))) return false
  const token = /=\s*(?:"[^"]*"|'[^']*')|[<>]/g
  token.lastIndex = start + 1
  let match = token.exec(source)
  while (match?.[0].startsWith('=')) match = token.exec(source)
  return match?.[0] === '>'
}

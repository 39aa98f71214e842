import {nameSet} from '../standard/elements.js'
import {occursAt} from '../tree/source.js'

const prologLength = 4096

/** In HTML these need an end tag. */
const neverEmpty = nameSet('a div span p i b em strong li td th title iframe section')

export function hasXmlDeclaration(source: string): boolean {
  return /^\s*<\?xml\s/.test(source.slice(0, prologLength))
}

/**
 * Whether a page without an XML declaration still needs XML's reading of `<a/>` and CDATA. The
 * XHTML namespace alone does not tell: most pages that have it were only ever seen as HTML.
 */
export function reliesOnXmlSyntax(source: string): boolean {
  if (
    !/<html\s[^<>]*xmlns\s*=\s*["']http:\/\/www\.w3\.org\/1999\/xhtml/.test(
      source.slice(0, prologLength)
    )
  )
    return false
  if (!mayUseXmlSyntax(source)) return false
  // Read as HTML, these would swallow the page, so it cannot have been meant as HTML.
  const selfClosed = /<(script|style|textarea)(?:\s[^<>]*)?\/>(?!\s*<\/\1)/
  if (selfClosed.test(source) && selfClosed.test(source.replace(/<!--[^]*?(?:-->|$)/g, '')))
    return true
  // `test` makes no list of groups for each tag, as `exec` would.
  const markup =
    /<!--[^]*?(?:-->|$)|<(script|style)(?:\s[^<>]*)?(?<!\/)>[^]*?(?:<\/\1\s*>|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/iy
  const tag = /<\/?[a-z][\w:-]*(?:\s[^<>]*|\/)?>/iy
  const name = /[\w:-]*/y
  const open: string[] = []
  let usesXml = false
  for (let start = source.indexOf('<'), end; start !== -1; start = source.indexOf('<', end)) {
    markup.lastIndex = tag.lastIndex = start
    const next = source[start + 1]
    if ((next === '!' || next === 's' || next === 'S') && markup.test(source)) {
      usesXml ||= source[start + 2] === '['
      end = markup.lastIndex
    } else if (tag.test(source)) {
      end = tag.lastIndex
      const from = (name.lastIndex = start + (next === '/' ? 2 : 1))
      name.test(source)
      const tagName = source.slice(from, name.lastIndex)
      if (next === '/' && open.pop() !== tagName) return false
      if (next !== '/' && source[end - 2] !== '/') open.push(tagName)
      else if (next !== '/') usesXml ||= neverEmpty.has(tagName)
    } else end = start + 1
  }
  return usesXml && open.length === 0
}

const closedBySlash = new RegExp(
  `/>(?<=<(?:${[...neverEmpty].join('|')}|script|style|textarea)(?:\\s[^<>]*)?/>)`
)

/** A quick look, which most pages end at: they close only void elements so, and hide their CDATA. */
function mayUseXmlSyntax(source: string): boolean {
  return occursAt(source, '![CDATA[', /(?<=(?<![/*>]\s?)<)/y) || closedBySlash.test(source)
}

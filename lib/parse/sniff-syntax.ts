import {voidElements} from '../html/elements.js'

const prologLength = 4096

/**
 * Whether a page means to be read as XML. The XHTML namespace alone does not tell: most pages that
 * have it are served as HTML, and were only ever seen as that.
 */
export function looksLikeXhtml(source: string): boolean {
  const prolog = source.slice(0, prologLength)
  if (/^\s*<\?xml\s/.test(prolog)) return true
  if (!/<html\s[^>]*xmlns\s*=\s*["']http:\/\/www\.w3\.org\/1999\/xhtml/.test(prolog)) return false
  // Read as HTML, these would swallow the page, so it cannot have been meant as HTML.
  if (
    /<(?:script|style|title|textarea)(?:\s[^<>]*)?\/>(?!\s*<\/(?:script|style|title|textarea))/.test(
      source
    )
  )
    return true
  return /<!DOCTYPE html PUBLIC\s+"[^"]*XHTML/.test(prolog) && hasBalancedTags(source)
}

function hasBalancedTags(source: string): boolean {
  const open: string[] = []
  const markup = /<(\/?)([a-z][\w:-]*)(?:\s[^<>]*)?>|<([a-z][\w:-]*)\/>/gi
  for (const [tag, slash, name = ''] of source.matchAll(markup)) {
    if (tag.endsWith('/>')) continue
    if (slash && open.pop() !== name) return false
    if (!slash) open.push(name)
    if (open.length > 1 && voidElements.has(open.at(-2) ?? '')) return false
  }
  return open.length === 0
}

/** Whether the source has any of the tags that only a whole document has. */
export function hasSkeleton(source: string): boolean {
  return /<(?:!doctype|html|head|body|frameset)[\s>]/i.test(source)
}

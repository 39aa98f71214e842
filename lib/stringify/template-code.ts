import type {Root} from 'hast'
import type {ReportHere} from './escape.js'

/** Escapes a value, but not the template code in it, whose pieces are known. */
export function escapeAround(
  value: string,
  code: readonly string[],
  escape: (text: string) => string
): string {
  let result = ''
  let from = 0
  for (const piece of code) {
    const index = value.indexOf(piece, from)
    if (index === -1) continue
    result += escape(value.slice(from, index)) + piece
    from = index + piece.length
  }
  return result + escape(value.slice(from))
}

/**
 * Whether code may stay as written in XML output. Code that a server runs always does, since it is
 * the server's output that has to be well-formed. `{{ }}` in a page with no such code is read by a
 * script after parsing, and so is text.
 */
export function staysInXml(
  code: string,
  isInAttribute: boolean,
  tree: Root,
  report: ReportHere
): boolean {
  const isInstruction = !isInAttribute && /^<\?[a-z][^]*\?>$/i.test(code)
  const isWellFormed =
    !/<|\]\]>|&(?!(?:amp|lt|gt|quot|apos|#\d+);)/.test(code) &&
    !(isInAttribute && code.includes('"'))
  if (isInstruction || isWellFormed) return true
  const stays = !code.startsWith('{{') || tree.data?.template === 'logic'
  report(stays ? 'template-not-xml' : 'template-escaped')
  return stays
}

const braces = /\{[{%]|[}%]\}/

/**
 * Text that was written as `&#123;{` must not come out as template code. `written` gives the source
 * of the text, whose own delimiters stay, or nothing if none may.
 */
export function disarmBraces(escaped: string, written: () => string | undefined): string {
  const source = braces.test(escaped) ? written() : ''
  if (source === '') return escaped
  const own = new Set(source?.match(/\{\{|\}\}/g))
    .add(source?.includes('{%') ? '{%' : '')
    .add(source?.includes('%}') ? '%}' : '')
  return escaped.replace(/\{(?=[{%])|(?<=[}%])\}/g, (brace, offset: number) => {
    const pair =
      brace === '{' ? escaped.slice(offset, offset + 2) : escaped.slice(offset - 1, offset + 1)
    return own.has(pair) ? brace : `&#${brace.charCodeAt(0)};`
  })
}

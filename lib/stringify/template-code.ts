import type {Root} from 'hast'
import type {Complain} from './escape.js'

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
  complain: Complain
): boolean {
  const isInstruction = !isInAttribute && /^<\?[a-z][^]*\?>$/i.test(code)
  if (isInstruction || !(isInAttribute ? /[<&"]/ : /[<&]|\]\]>/).test(code)) return true
  const stays = !code.startsWith('{{') || tree.data?.template === 'logic'
  complain(stays ? 'template-not-xml' : 'template-escaped')
  return stays
}

import type {Element} from 'hast'
import {normalizeNewlines} from '../references.js'
import type {Resolve} from './entities.js'
import type {Piece} from './text.js'

/**
 * Stores an attribute. `written` is its source with the quotes, if that was free of faults.
 *
 * XML reads a line break or tab as a space, and `&#10;` as a line break, so a value cannot say
 * how to write itself again. Where that matters, the source is kept beside it.
 */
export function setValue(
  element: Element,
  name: string,
  pieces: Piece[],
  written: string | undefined,
  resolve: Resolve
): void {
  const kept = pieces.filter((piece) => piece.kept)
  const hasBreakReference = written === undefined || /&#(?:x0*[9a]|0*(?:9|10));/i.test(written)
  const read = pieces
    .map(({value, kept}) => (kept || hasBreakReference ? value : value.replace(/[\t\n]/g, ' ')))
    .join('')
  element.properties[name] = read
  if (written === undefined || kept.some((piece) => piece.kept === 'code')) {
    if (kept.length === 0) return
    const {code} = ((element.data ??= {}).template ??= {code: [], written: '', read: ''})
    for (const {value} of kept) code.push(value)
  } else if (kept.length > 0 || /[\t\n\r]/.test(written) || mayBeCode(written)) {
    const spelt = normalizeNewlines(written).replace(/&\w+;/g, (name) => portable(name, resolve))
    ;((element.data ??= {}).writtenValues ??= {})[name] = {read, written: spelt}
  }
}

/** A template engine would not understand `{{ a &gt; &quot;b&quot; }}`. */
function mayBeCode(written: string): boolean {
  return /\{[{%]/.test(written) && /[>"]/.test(written.slice(1, -1))
}

/** `&nbsp;` in XHTML is only known under some doctypes, and its number under all. */
function portable(reference: string, resolve: Resolve): string {
  const {value, kind} = resolve(reference)
  if (kind === 'kept' || /^&(?:amp|lt|gt|quot|apos);/.test(reference)) return reference
  return Array.from(value, (character) => `&#${character.codePointAt(0)};`).join('')
}

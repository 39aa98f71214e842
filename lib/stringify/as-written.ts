// Prints nodes as the source spells them, with the whitespace that the tree has now. Each function
// gives `undefined` for a node that has been changed since it was read, or that has no source.
import {decodeHTML} from 'entities/decode'
import type {Comment, Doctype, Element, Text} from 'hast'
import {isUnicode} from '../encodings/codecs.js'
import {writtenText} from '../tree/source.js'
import {unchangedTags, fingerprint} from '../tree/written-tags.js'
import {normalizeNewlines, joinSurrogates} from '../syntax/references.js'
import type {State} from './state.js'

const word = /[^ \t\n\f\r]+/g

export interface Tags {
  start: string
  end: string
}

/** The start tag is empty if the source has only the end tag. */
export function tagsAsWritten(element: Element, {form, escaper}: State): Tags | undefined {
  const tags = form.keepsTagSpelling ? unchangedTags(element) : undefined
  // A slash cannot close an element that has been given content.
  if (!tags || (tags.end === '' && element.children.length > 0)) return undefined
  return {
    start: escaper.literal(tags.start.join('\n'), 'a tag') + (tags.dropsNewline ? '\n' : ''),
    end: tags.end ?? `</${element.tagName}>`
  }
}

/**
 * The attributes of a start tag that holds template code. Only the source has the quotes, the order
 * and the repeats that the code's branches rely on. XHTML's root has to be given its namespace.
 */
export function templateAttributesAsWritten(
  element: Element,
  {xmlNames, tree}: State
): string | undefined {
  const {read, written} = element.data?.template ?? {}
  const mayStay = !xmlNames || (tree.data?.template === 'logic' && element.tagName !== 'html')
  return mayStay && read === fingerprint(element) ? written : undefined
}

/** Whether the text of a script or style is that of the source, and so needs no escapes. */
export function isRawTextAsWritten(
  {children: [text]}: Element,
  value: string,
  {form, source}: State
): boolean {
  return (
    text !== undefined &&
    isUnicode(form.encoding) &&
    normalizeNewlines(writtenText(text, source)) === value
  )
}

export function leafAsWritten(node: Text | Comment | Doctype, state: State): string | undefined {
  if (!state.form.keepsTagSpelling && node.type !== 'text') return undefined
  const written = normalizeNewlines(writtenText(node, state.source))
  if (written === '') return undefined
  if (node.type === 'text')
    return state.form.keepsTextSpelling ? respell(node.value, written, state) : undefined
  const isUnchanged =
    node.type === 'doctype' ? node.data?.written === undefined : spellsComment(written, node.value)
  return isUnchanged ? state.escaper.literal(written, 'a comment') : undefined
}

/** Also true of what HTML only takes for a comment, such as `<![endif]>`. */
function spellsComment(written: string, value: string): boolean {
  const inside = written.replace(/^<(?:!--|!|\/)?/, '').replaceAll('\0', '\uFFFD')
  return inside.startsWith(value) && /^-{0,2}!?>?$/.test(inside.slice(value.length))
}

/** Puts each word of a text back as it was written: `©` as `&copy;`, and `=>` as `=>`. */
function respell(value: string, written: string, {form, escaper}: State): string | undefined {
  let result = written
  if (value !== written) {
    // The whitespace after `</body>` joins the last text of the body, whose position then spans that tag.
    const own = value.includes('</') ? written : written.replace(/<\/(?:body|html)\b[^>]*>/gi, ' ')
    const words = own.match(word) ?? []
    let count = 0
    let isSame = true as boolean
    result = value.replace(word, (read) => {
      const spelling = words[count++] ?? ''
      isSame &&= (spelling.includes('&') ? decodeHTML(joinSurrogates(spelling)) : spelling) === read
      return spelling
    })
    if (!isSame || count !== words.length)
      return decodeHTML(joinSurrogates(written)) === value ? written : undefined
  }
  return isUnicode(form.encoding)
    ? result
    : result.replace(/[^\0-\x7F]+/g, (run) => escaper.text(run))
}

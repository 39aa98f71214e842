import type {Comment} from 'hast'
import type {Raw} from '../../tree/data.js'
import type {NoteFault} from '../faults.js'
import {normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'

const commentEnd = /--!?>/g

/** Reads the comment at `start`, or what HTML takes for one: `<![if …]>`, `<?xml …?>`, `</ …>`. */
export function readComment(
  {masked, source}: TemplateCode,
  start: number,
  readsInstructions: boolean,
  note: NoteFault
): {node: Comment | Raw; end: number} {
  const comment = (
    from: number,
    to: number,
    end: number,
    isMalformed: boolean
  ): {node: Comment; end: number} => {
    if (isMalformed)
      note('malformed-comment', start, end, {
        actual: source.slice(start, Math.min(end, start + 30))
      })
    const value = normalizeNewlines(source.slice(from, to)).replaceAll('\0', '\uFFFD')
    return {node: {type: 'comment', value}, end}
  }

  if (masked.startsWith('<!--', start)) {
    const from = start + 4
    const abrupt = /^-?>/.exec(masked.slice(from, from + 2))
    if (abrupt) return comment(from, from, from + abrupt[0].length, true)
    commentEnd.lastIndex = from
    const close = commentEnd.exec(masked)
    if (close) return comment(from, close.index, commentEnd.lastIndex, close[0] !== '-->')
    const unfinishedEnd =
      /-?-$|--!$/.exec(masked.slice(Math.max(from, masked.length - 3)))?.[0] ?? ''
    return comment(from, masked.length - unfinishedEnd.length, masked.length, true)
  }

  const close = masked.indexOf('>', start)
  const isInstruction = masked[start + 1] === '?'
  if (
    isInstruction &&
    readsInstructions &&
    /^<\?[a-z_][\w.-]*[\s?]/i.test(masked.slice(start, start + 100))
  ) {
    // A declaration that lacks its last `?` still says that the page is XHTML.
    const isDeclaration = /^<\?xml\s/i.test(masked.slice(start, start + 6))
    const end = isDeclaration ? close + 1 : masked.indexOf('?>', start) + 2
    if (end > 1) {
      if (masked[end - 2] !== '?')
        note('malformed-comment', start, end, {
          actual: source.slice(start, Math.min(end, start + 30))
        })
      const value = normalizeNewlines(source.slice(start, end))
      return {
        node: {
          type: 'raw',
          value,
          data: {kept: isDeclaration ? 'declaration' : 'instruction'}
        },
        end
      }
    }
  }
  const from = start + (isInstruction ? 1 : 2)
  // Office writes two of these for each list item; they are its dialect rather than a slip.
  if (close !== -1 && /^<!\[(?:if\s|endif)/i.test(masked.slice(start, start + 8))) {
    note('conditional-section', start, close + 1, {actual: source.slice(start, close + 1)})
    return comment(from, close, close + 1, false)
  }
  return close === -1
    ? comment(from, masked.length, masked.length, true)
    : comment(from, close, close + 1, true)
}

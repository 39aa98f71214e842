import type {Element, ElementContent} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {createText} from '../../tree/nodes.js'
import {byEachName} from '../../standard/name-tables.js'

/** How MathML's layouts read on one line. `$1` is the first part, in brackets unless it is one token. */
const layouts = byEachName({
  mfrac: ' $1/$2',
  'msup mover': '$1^$2',
  'msub munder': '$1_$2',
  'msubsup munderover': '$1_$2^$3',
  mroot: '$1^(1/$2)'
})

/** What stands before, between and after any number of parts. */
const lists = new Map<string, [string, string, string]>([
  ['msqrt', ['√(', '', ')']],
  ['mtable', ['[', '; ', ']']],
  ['mtr', ['', ', ', '']],
  ['mmultiscripts', ['', ' ', '']]
])

/** The content of a MathML element with signs in place of its layout: ¾ is `3/4`, and not `34`. */
export function formulaInText(element: Element, textBefore: string): ElementContent[] | undefined {
  const {tagName} = element
  if (!tagName.startsWith('m')) return undefined
  const parts = element.children.filter((child) => child.type === 'element')
  const layout = layouts.get(tagName)
  if (layout && parts.length > 1) {
    // The space keeps 1¾ from reading as 13/4.
    const pieces = (/\d$/.test(textBefore) ? layout : layout.trimStart()).split(/\$(\d)/)
    const used = pieces.length >> 1
    return pieces
      .flatMap((piece, index) =>
        index % 2 === 0 ? [createText(piece)] : grouped(parts[Number(piece) - 1])
      )
      .concat(parts.slice(used))
  }
  const fences: [string, string, string] = [
    getAttribute(element, 'open') ?? '(',
    ', ',
    getAttribute(element, 'close') ?? ')'
  ]
  const [before, separator, after] = (tagName === 'mfenced' ? fences : lists.get(tagName)) ?? []
  if (before === undefined || parts.length === 0) return undefined
  return [
    ...parts.flatMap((part, index) => [createText(index === 0 ? before : (separator ?? '')), part]),
    createText(after ?? '')
  ]
}

function grouped(part: Element | undefined): ElementContent[] {
  if (!part) return []
  const inner = part.children.filter((child) => child.type === 'element')
  const isToken =
    inner.every(({children}) => children.every(({type}) => type === 'text')) && inner.length <= 1
  return isToken ? [part] : [createText('('), part, createText(')')]
}

// Which lines inside a node can move with it, and still mean the same.
import type {Element} from 'hast'
import {languageOf} from '../../../standard/scripts.js'
import type {CodeSpan, TemplateCode} from '../../../syntax/template-code.js'
import {isBlank} from '../../../tree/nodes.js'
import type {WrittenAttribute} from '../../../tree/start-tag.js'
import type {Item} from '../../whitespace/items.js'

const comment = /^(?:\{#|\{%-? ?comment\b|\{\{~?!|\{\{--|\{\{(?:- )?\/\*|\{\*|<[%#]--|<%#|@\*)/

/** The group is what opens a string that goes on in the next line: a quote, a heredoc, Ruby's `%q(`. */
const tokens =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`\n$]*`|`(?:[^`\n$]|\$\{[^`\n}]*\})*`|\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'`]|<<[<~-]?["'A-Z]|<<<|\s%[qQ]?[({[]|\n=begin)/g

/** Lists of words, and expressions of a framework. In `title` or `value`, indentation would show. */
const spacedValues =
  /^(?:class|style|srcset|sizes|media|d|points|transform|on[a-z]+|data-bind|(?:v|x|ng)-.*|[:@#*[(].*)$/i

export function hasStringOfLines(code: string): boolean {
  for (const [, opener] of code.matchAll(tokens)) if (opener) return true
  return false
}

function isMovableCode({start, end, isVerbatim}: CodeSpan, {source}: TemplateCode): boolean {
  const code = source.slice(start, end)
  if (!/[\r\n]/.test(code) || /^\{%[^%]*\btrimmed\b/.test(code)) return true
  return !isVerbatim && (comment.test(code) || !hasStringOfLines(code))
}

/** Whether all the code in a range can move. */
export function holdsMovableCode(from: number, to: number, code: TemplateCode): boolean {
  return code.within(from, to)?.every((span) => isMovableCode(span, code)) ?? true
}

export function isMovableAttribute(
  {name, value, start, end}: WrittenAttribute,
  code: TemplateCode
): boolean {
  const written = code.source.slice(start, start + name.length)
  return (
    holdsMovableCode(start, end, code) &&
    (!/[\r\n]/.test(value) || (spacedValues.test(written) && !hasStringOfLines(value)))
  )
}

/** Whether the lines of an element that is printed whole may move: a script, a title, or one without content. */
export function hasMovableContent({node, tagName, box}: Item, hasHashes: boolean): boolean {
  const element = node as Element
  if (tagName === 'script' || tagName === 'style')
    return !hasHashes && languageOf(element) !== 'other'
  if (box?.isVerbatim && !box.isSvg) return false
  return (
    tagName === 'title' ||
    tagName === 'option' ||
    element.children.every((child) => isBlank(child) || child.type === 'comment')
  )
}

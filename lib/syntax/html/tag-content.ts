import type {Token} from 'parse5'
import type {WrittenAttribute, WrittenTag} from '../../tree/start-tag.js'
import type {NoteFault} from '../faults.js'
import {decodeReferences, normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import type {Span} from './tokens.js'
import {onceByName, sharedName} from '../../standard/name-tables.js'

/** Up to this many attributes, a search for a repeated one is quicker than a set. */
const fewAttributes = 16

const lowerName = onceByName((name) =>
  sharedName(name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()).replaceAll('\0', '\uFFFD'))
)

/** The name of a tag or attribute as the tree has it: in ASCII lower case, unless it holds code. */
export function readName(code: TemplateCode, start: number, masked: string): string {
  const end = start + masked.length
  if (code.within(start, end)) return code.source.slice(start, end)
  for (let index = 0; index < masked.length; index++) {
    const character = masked.charCodeAt(index)
    if (character === 0 || (character >= 65 && character <= 90)) {
      return lowerName(masked)
    }
  }
  return masked
}

/** In a long list it would take too long to tell. */
export function mayRepeatNames({attributes}: WrittenTag): boolean {
  if (attributes.length > fewAttributes) return true
  for (let later = 1; later < attributes.length; later++)
    for (let earlier = 0; earlier < later; earlier++)
      if (attributes[earlier]?.name === attributes[later]?.name) return true
  return false
}

export function readAttributes(
  code: TemplateCode,
  tag: WrittenTag,
  tagStart: number,
  span: Span,
  note: NoteFault
): Token.Attribute[] {
  if (tag.attributes.length === 0 && !tag.isIrregular) return []
  const {source} = code
  const pieces = code
    .within(tagStart, tag.end)
    ?.map(({start, end}) => normalizeNewlines(source.slice(start, end)))
  if (pieces) {
    const written = normalizeNewlines(
      source.slice(tagStart + 1 + tag.name.length, tag.attributes.at(-1)?.end)
    )
    span.template = {code: pieces, written: tag.attributes.length > 0 ? written : '', read: ''}
  } else if (tag.isIrregular) {
    noteIrregular(source, tag, tagStart, note)
  }

  const attributes: Token.Attribute[] = []
  const seen = tag.attributes.length > fewAttributes ? new Set<string>() : undefined
  for (const written of tag.attributes) {
    const name = readName(code, written.start, written.name)
    const isRepeated = seen ? seen.has(name) : attributes.some((other) => other.name === name)
    seen?.add(name)
    if (!isRepeated) attributes.push({name, value: readValue(code, written, note)})
    // Branches of a template may well give one attribute each.
    else if (!pieces)
      note('repeated-attribute', written.start, written.end, {name, tag: tag.name.toLowerCase()})
  }
  return attributes
}

function readValue(
  code: TemplateCode,
  {value, isQuoted, end}: WrittenAttribute,
  note: NoteFault
): string {
  if (value === '') return value
  if (code.spans.length === 0 && !/[&\r\0]/.test(value)) return value
  const to = isQuoted ? end - 1 : end
  let from = to - value.length
  let text = ''
  for (const span of code.within(from, to) ?? []) {
    text += decodeReferences(code.source.slice(from, span.start), from, true, note)
    text += normalizeNewlines(code.source.slice(span.start, span.end))
    from = span.end
  }
  text += decodeReferences(text ? code.source.slice(from, to) : value, from, true, note)
  return text.replace(/\0/g, '\uFFFD')
}

function noteIrregular(source: string, tag: WrittenTag, tagStart: number, note: NoteFault): void {
  const wellFormed = /^[^\s"'<=]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<=`]+))?$/
  const culprit = tag.attributes.find(
    ({start, end}) =>
      !wellFormed.test(source.slice(start, end)) || !/\s/.test(source.charAt(start - 1))
  )
  const [start, end] = culprit ? [culprit.start, culprit.end] : [tagStart, tag.end]
  note('malformed-attribute', start, end, {actual: source.slice(start, Math.min(end, start + 40))})
}

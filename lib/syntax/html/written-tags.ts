import type {Element, Parents} from 'hast'
import {hasImpliedEnd, hasImpliedStart} from '../../tree/implied-tags.js'
import {addData} from '../../tree/nodes.js'
import {readStartTag, type WrittenTag} from '../../tree/start-tag.js'
import {walk} from '../../tree/walk.js'
import {fingerprint} from '../../tree/written-tags.js'
import {normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'

/** As text, these would be taken for whitespace that may be changed. */
export const spaceReference =
  /&(?:#0*(?:9|1[023]|32)(?!\d);?|#x0*(?:[9acd]|20)(?![\da-f]);?|Tab;|NewLine;)/gi

/** Notes how an element's tags were written, for the printer to write them so again. */
export function noteWrittenTag(
  element: Element,
  {source}: TemplateCode,
  start: number,
  tag: WrittenTag,
  end: string | undefined
): void {
  const lines: string[] = []
  let lineStart = start
  let gapStart = start + 1 + tag.name.length
  // Only a line break between attributes may be indented; one in a value or in code may not.
  for (const next of [...tag.attributes, {start: tag.end, end: tag.end}]) {
    const gap = source.slice(gapStart, next.start)
    const first = gap.search(/[\r\n]/)
    if (first !== -1) {
      lines.push(source.slice(lineStart, gapStart + first))
      lineStart = gapStart + Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1
      if (/\S/.test(source.slice(gapStart + first, lineStart))) lineStart = gapStart + first + 1
    }
    gapStart = next.end
  }
  lines.push(source.slice(lineStart, tag.end))
  const tags = {
    start: lines.map(normalizeNewlines),
    end,
    tagName: element.tagName,
    read: fingerprint(element)
  }
  addData(element, {tags})
}

/** Does so for a parent that the standard's parser built, and for all elements in it. */
export function noteWrittenTags(parent: Parents, code: TemplateCode): void {
  const {source, masked} = code
  function note(element: Element): void {
    const {start: {offset: start} = {}, end: {offset: end = 0} = {}} = element.position ?? {}
    if (start === undefined || masked[start] !== '<') return
    const tag = hasImpliedStart(element) ? undefined : readStartTag(masked, start)
    if (!tag || masked[start + 1] === '/') return
    let endTag: string | undefined = end === tag.end ? '' : undefined
    if (hasImpliedEnd(element)) endTag = undefined
    else if (end > tag.end)
      endTag = normalizeNewlines(source.slice(masked.lastIndexOf('</', end - 2), end))
    noteWrittenTag(element, code, start, tag, endTag)
    const {tags} = element.data ?? {}
    if (
      tags &&
      /^(?:pre|listing|textarea)$/.test(element.tagName) &&
      /[\r\n]/.test(masked.charAt(tag.end))
    )
      tags.dropsNewline = true
  }
  if (parent.type === 'element') note(parent)
  walk(parent, (node) => void (node.type === 'element' && note(node)))
}

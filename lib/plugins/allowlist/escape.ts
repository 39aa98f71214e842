import type {Element, ElementContent} from 'hast'
import {startTag} from '../../hosts/raw/print.js'
import {voidElements} from '../../standard/elements.js'
import {hasImpliedStart, lacksEndTag} from '../../tree/implied-tags.js'
import {createText} from '../../tree/nodes.js'
import {writtenStartTag} from '../../tree/source.js'
import {holderOf} from '../../tree/walk.js'

/** An element's content between its tags as text, which are spelt as their author wrote them. */
export function tagsAsText(element: Element, source: string): ElementContent[] {
  const {tagName, position} = element
  const children = holderOf(element).children as ElementContent[]
  // The parser adds a `tbody`, and Markdown makes elements, for which nobody wrote a tag.
  const written = writtenStartTag(element, source)
  const isUnwritten = hasImpliedStart(element) || (source !== '' && !written)
  if (isUnwritten && tagName !== 'img') return children
  const start = written
    ? source.slice(position?.start.offset, written.end)
    : startTag(element, 'html')
  const hasEnd = !voidElements.has(tagName) && !lacksEndTag(element, source)
  return [
    createText(start),
    ...children,
    createText(hasEnd ? `</${written?.name ?? tagName}>` : '')
  ]
}

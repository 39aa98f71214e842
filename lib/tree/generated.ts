import type {Element, Root} from 'hast'
import {isWrittenAsTag} from './source.js'

/**
 * Whether a tool made this element, rather than the author: a GFM table's cell, or what a
 * highlighter or KaTeX put in. The author can do nothing about its markup.
 */
export function isGenerated(element: Element, tree: Root, source: string): boolean {
  return source !== '' && tree.position !== undefined && !isWrittenAsTag(element, source)
}

/** Whether an element starts at Markdown's syntax, such as `#` or `![`, instead of at a tag. */
export function isFromMarkdown(element: Element, source: string): boolean {
  const start = element.position?.start.offset
  if (start === undefined || source === '') return false
  // A paragraph may start with the tag of its first child. Any other element may have been renamed.
  return element.tagName === 'p' ? !isWrittenAsTag(element, source) : source[start] !== '<'
}

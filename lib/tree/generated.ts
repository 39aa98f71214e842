import type {Element, Root} from 'hast'
import {isWrittenAsTag} from './source.js'
import {walk} from './walk.js'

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

/** Whether a tree was made from Markdown or MDX, or at least by no HTML parser, which all set `quirksMode`. */
export function isMarkdownTree(tree: Root, source: string): boolean {
  let isFound = tree.data?.quirksMode === undefined
  // rehype-raw parses the whole tree again.
  walk(tree, (node) => {
    const start = node.type === 'element' ? source[node.position?.start.offset ?? -1] : undefined
    isFound ||= start !== undefined && start !== '<'
    return isFound ? 'skip' : undefined
  })
  return isFound
}

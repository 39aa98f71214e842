import type {Element, Root} from 'hast'
import {isWrittenAsTag} from '../tree/source.js'

/**
 * Whether a tool made this element, rather than the author: a GFM table's cell, or what a
 * highlighter or KaTeX put in. The author can do nothing about its markup.
 */
export function isGenerated(element: Element, tree: Root, source: string): boolean {
  return source !== '' && tree.position !== undefined && !isWrittenAsTag(element, source)
}

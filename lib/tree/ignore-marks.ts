import type {Nodes} from 'hast'
import {commentText} from './nodes.js'

const mark = /^\W*(?:tidy|prettier)-ignore(?:-(start|end))?\W*$/

/** What a comment, of HTML or of a template, asks to be left as written: the next element, or a range. */
export function ignoreMarkOf(node: Nodes): string | undefined {
  const found = mark.exec(commentText(node) ?? (node.type === 'raw' ? node.value : ''))
  return found ? (found[1] ?? 'next') : undefined
}

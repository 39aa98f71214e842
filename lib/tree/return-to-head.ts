import type {Root} from 'hast'
import {documentParts} from './document.js'
import {nameSet} from '../standard/elements.js'
import {isBlank, isElement} from './nodes.js'

const metadata = nameSet('title meta link style base')

/** An unknown tag such as `<xml>` ends the head early. Once it is gone, this mends the split. */
export function returnToHead(tree: Root): void {
  const {head, body} = documentParts(tree)
  if (!head || !body) return
  const firstContent = body.children.findIndex(
    (node) =>
      !isBlank(node) && node.type !== 'comment' && !(isElement(node) && metadata.has(node.tagName))
  )
  const leading = firstContent === -1 ? body.children : body.children.slice(0, firstContent)
  const count = leading.findLastIndex((node) => isElement(node)) + 1
  head.children = head.children.concat(body.children.splice(0, count))
}

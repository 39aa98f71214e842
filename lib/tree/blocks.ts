import type {Nodes} from 'hast'
import type {TagKind} from '../standard/declared-tags.js'
import {blockElements} from '../standard/elements.js'

/** Whether a tag starts a line of its own unless CSS says otherwise. `kind` is what the user declared it to be. */
export function isBlockTag(tagName: string, kind?: TagKind): boolean {
  return blockElements.has(tagName) || kind === 'blocklevel'
}

/** Whether a node cannot stand in a line of text: a block, the doctype, the head, or one of MDX's blocks. */
export function isBlock(node: Nodes): boolean {
  if (node.type === 'raw') return node.data?.role === 'blocks'
  if (node.type !== 'element') return /^(?:doctype$|mdx\w*Flow|mdxjsEsm)/.test(node.type)
  return node.tagName === 'head' || isBlockTag(node.tagName)
}

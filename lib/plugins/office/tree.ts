import type {Element, ElementContent, Nodes, Parents, RootContent} from 'hast'
import {classesOf} from '../../standard/attributes.js'
import {hiddenElements} from '../../standard/elements.js'
import {isBlock} from '../../tree/blocks.js'
import {rewrite, walkParents, type Verdict} from '../../tree/walk.js'
import type {State} from './state.js'

export function hasClass(element: Element, pattern: RegExp): boolean {
  return classesOf(element).some((name) => pattern.test(name))
}

/** Whether text holds more than spaces, of which non-breaking ones count as spaces too. */
export function hasInk(text: string): boolean {
  return /[^ \t\n\f\r\u00A0]/.test(text)
}

/** A bookmark, a comment or metadata: it takes no room on its line. */
export function isUnseen(node: Nodes): boolean {
  if (node.type !== 'element') return node.type === 'comment'
  return hiddenElements.has(node.tagName) || (node.tagName === 'a' && node.children.length === 0)
}

/** Whether a node is more than spaces, a line break or something unseen. It does not look inside. */
export function isContent(node: Nodes): boolean {
  if (node.type === 'text') return hasInk(node.value)
  return !isUnseen(node) && !(node.type === 'element' && node.tagName === 'br')
}

export function elementsIn(parent: Parents | undefined): Element[] {
  const children: RootContent[] = parent?.children ?? []
  return children.filter((node) => node.type === 'element')
}

/** Only a root holds a doctype, so nodes that are moved into an element never include one. */
export function asContent(nodes: RootContent[]): ElementContent[] {
  return nodes as ElementContent[]
}

export function removeChildren(parent: Parents, nodes: ReadonlySet<Nodes>): void {
  if (nodes.size > 0)
    parent.children = asContent(parent.children.filter((node) => !nodes.has(node)))
}

/** Rewrites the elements that are ours to change. */
export function rewriteElements(
  {tree, opaque, foreign}: State,
  visit: (element: Element, ancestors: readonly Parents[]) => Verdict
): void {
  rewrite(tree, (node, ancestors) => {
    if (opaque.has(node)) return 'skip'
    return node.type === 'element' && !foreign.has(node) ? visit(node, ancestors) : undefined
  })
}

/** Visits the root and each parent below it that is ours to change, from the top. */
export function eachParent(
  {tree, opaque}: State,
  enter: (parent: Parents, lineage: readonly Parents[]) => void
): void {
  walkParents(tree, {skips: (node) => opaque.has(node), enter})
}

/** Splits children into blocks, and the stretches of inline nodes between them. */
export function splitAtBlocks(children: readonly RootContent[]): (RootContent | RootContent[])[] {
  const parts: (RootContent | RootContent[])[] = []
  for (const child of children) {
    const last = parts.at(-1)
    if (isBlock(child)) parts.push(child)
    else if (Array.isArray(last)) last.push(child)
    else parts.push([child])
  }
  return parts
}

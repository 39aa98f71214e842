import type {Element, ElementContent, Nodes, Parents, Properties, RootContent, Text} from 'hast'
import {holderOf, walk} from './walk.js'

export function isElement(node: Nodes | undefined): node is Element
export function isElement<Name extends string>(
  node: Nodes | undefined,
  tagName: Name
): node is Element & {tagName: Name}
export function isElement(node: Nodes | undefined, tagName?: string): boolean {
  return node?.type === 'element' && (tagName === undefined || node.tagName === tagName)
}

export function hasChildren(node: Nodes): node is Parents {
  return 'children' in node
}

/** Whether a node is text with nothing but HTML's whitespace. A non-breaking space is not blank. */
export function isBlank(node: Nodes): boolean {
  return (
    node.type === 'text' && !(node.value.charCodeAt(0) > 32) && !/[^ \t\n\f\r]/.test(node.value)
  )
}

/** Whether a node is more than whitespace or a comment. */
export function isContent(node: RootContent): boolean {
  return node.type !== 'comment' && !isBlank(node)
}

export function createElement(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = []
): Element {
  return {type: 'element', tagName, properties, children}
}

/** For a parser to fill in. A field that is there from the start takes no extra memory. */
export function startElement(tagName: string): Element {
  return {type: 'element', tagName, properties: {}, children: [], position: undefined}
}

export function createText(value: string): Text {
  return {type: 'text', value}
}

/**
 * Gives a node a copy of its data with more fields. Written as `{...data, field}`, each copy would get
 * a shape of its own in V8, which is slow to make and slows down all code that reads any of them.
 */
export function addData<Node extends Nodes>(node: Node, fields: NonNullable<Node['data']>): void {
  node.data = Object.assign({}, node.data, fields)
}

export function appendChild(parent: Parents, node: RootContent): void {
  // Most elements have one child, and `push` would make room for seventeen.
  if (parent.children.length === 0) parent.children = [node as ElementContent]
  else parent.children.push(node as ElementContent)
}

export function findChild(parent: Parents | undefined, tagName: string): Element | undefined {
  const children: RootContent[] = parent?.children ?? []
  return children.find((child) => isElement(child, tagName))
}

/** All the text below a node. It walks the subtree, so do not call it at every level. */
export function textOf(node: Nodes): string {
  if (!hasChildren(node)) return node.type === 'text' ? node.value : ''
  const {children} = holderOf(node)
  if (children.length === 1 && children[0]?.type === 'text') return children[0].value
  let text = ''
  walk(node, (descendant) => {
    if (descendant.type === 'text') text += descendant.value
  })
  return text
}

/** The text of a comment, in HTML's form or in MDX's. */
export function commentText(node: Nodes): string | undefined {
  if (node.type === 'comment') return node.value
  if (!/^mdx(?:Flow|Text)Expression$/.test(node.type) || !('value' in node)) return undefined
  return /^\s*\/\*((?:(?!\*\/)[\s\S])*)\*\/\s*$/.exec(node.value)?.[1]
}

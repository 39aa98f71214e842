import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {defaultHandlers, type State} from 'hast-util-to-mdast'
import type {FootnoteReference, RootContent} from 'mdast'
import {blockElements, headings, tableParts} from '../standard/elements.js'
import {createElement, findChild, isElement, textOf} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import {footnoteReference} from './notes.js'
import {Places, targetOf} from './places.js'
import {keepBreaks} from './raw.js'

/** A table of GFM if that can hold it, and HTML if not. */
export function table(state: State, element: Element): RootContent[] {
  if (!fitsMarkdown(element)) return asHtml(state, element)
  const caption = findChild(element, 'caption')
  const above = caption && state.one({...caption, tagName: 'p'}, element)
  walk(element, (node) => {
    if (isElement(node, 'td') || isElement(node, 'th'))
      node.children = joinParagraphs(node.children)
  })
  const grid = defaultHandlers.table(state, element)
  // In a cell, remark-gfm would write a line break as a space.
  keepBreaks(grid, '<br>')
  return [...([above ?? []].flat() as RootContent[]), grid]
}

/** GFM has one header row at most, no spans, and only lines of text in a cell. */
function fitsMarkdown(element: Element): boolean {
  let fits =
    (findChild(element, 'thead')?.children.filter((node) => isElement(node)).length ?? 0) <= 1
  walk(element, (node) => {
    if (!fits || !isElement(node)) return 'skip'
    const {tagName, properties} = node
    const isBlock = blockElements.has(tagName) && !tableParts.has(tagName) && tagName !== 'p'
    fits = !isBlock && !(Number(properties.colSpan) > 1) && !(Number(properties.rowSpan) > 1)
    return undefined
  })
  return fits
}

function joinParagraphs(content: readonly ElementContent[]): ElementContent[] {
  return content.flatMap((node, index) => {
    const lineBreak =
      index > 0 && (isElement(node, 'p') || isElement(content[index - 1], 'p'))
        ? [createElement('br')]
        : []
    if (!isElement(node, 'p')) return [...lineBreak, node]
    const {id} = node.properties
    return [...lineBreak, ...(id ? [createElement('a', {id})] : []), ...node.children]
  })
}

function asHtml(state: State, element: Element): RootContent[] {
  const places = Places.of(state)
  const notes: FootnoteReference[] = []
  walk(element, (node) => {
    if (!isElement(node)) return
    if (headings.has(node.tagName)) places.addHeading(textOf(node))
    const [note, target] = [footnoteReference(node), targetOf(node.properties.href, state)]
    if (note) {
      notes.push(note)
      node.properties = {href: node.properties.href}
    } else if (target) places.keepId(target)
  })
  // A blank line, as in a listing, would end the HTML.
  const value = toHtml(element)
    .replace(/\r?\n/g, '&#10;')
    .replace(/<tr\b|<\/table>$/g, '\n$&')
  const html: RootContent = {type: 'html', value}
  state.patch(element, html)
  // `[^1]` means nothing inside HTML, and a note that nothing refers to is not shown.
  return notes.length > 0 ? [html, {type: 'paragraph', children: notes}] : [html]
}

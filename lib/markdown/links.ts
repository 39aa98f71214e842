import type {Element} from 'hast'
import {defaultHandlers, type Handle, type State} from 'hast-util-to-mdast'
import type {Heading, Nodes, RootContent} from 'mdast'
import {createElement, isElement} from '../tree/nodes.js'
import {rewrite} from '../tree/walk.js'
import {bookmark, Places, targetOf} from './places.js'
import {keepBreaks} from './raw.js'

/** A link to a heading's id leads to the slug that GitHub gives that heading. */
export function link(state: State, element: Element): RootContent[] {
  const {id, name, href, dataFootnoteBackref} = element.properties
  if (dataFootnoteBackref !== undefined) return []
  const place = id || name ? [bookmark(String(id || name))] : []
  if (!href) return [...place, ...state.all(element)]
  const node = defaultHandlers.a(state, element)
  const target = targetOf(href, state)
  if (target) Places.of(state).addLink(target, node)
  return [...place, node]
}

export function heading(state: State, element: Element): Heading {
  const ids = element.properties.id ? [String(element.properties.id)] : []
  // The slug stands in for the bookmarks. rehype-remark works on a copy of the tree.
  rewrite(element, (node) => {
    if (node.type === 'comment') return 'remove'
    if (!isElement(node, 'a') || node.properties.href) return undefined
    ids.push(String(node.properties.id ?? node.properties.name ?? ''))
    return 'unwrap'
  })
  const node = defaultHandlers.h1(state, element)
  // A heading of Markdown is one line. The space keeps the words apart in the slug.
  keepBreaks(node, ' <br>')
  Places.of(state).addHeading(shownText(node), ids.filter(Boolean), node)
  return node
}

/** The text that a reader of the rendered heading sees: no tags, and no descriptions of pictures. */
function shownText(heading: Heading): string {
  let text = ''
  const waiting: Nodes[] = [heading]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('children' in node) waiting.push(...node.children.toReversed())
    else if (node.type === 'footnoteReference') text += node.identifier
    else if (node.type === 'html') text += node.value.replace(/^( ?)<[^]*/, '$1')
    else if ('value' in node) text += node.value
  }
  return text.trim()
}

/** Markdown's blocks have no id, so a link to one needs a bookmark in it. */
export function withBookmark(
  tagName: 'p' | 'li' | 'pre' | 'aside' | 'figure' | 'figcaption' | 'td' | 'th'
): Handle {
  return (state, element) => {
    const {id} = element.properties
    if (!id) return defaultHandlers[tagName](state, element)
    if (tagName === 'pre')
      return [
        {type: 'paragraph', children: [bookmark(String(id))]},
        defaultHandlers.pre(state, element)
      ]
    const [first] = element.children
    const holder = isElement(first, 'p') ? first : element
    // The box of a task list must stay first.
    holder.children.splice(
      isElement(holder.children[0], 'input') ? 1 : 0,
      0,
      createElement('a', {id})
    )
    return defaultHandlers[tagName](state, element)
  }
}

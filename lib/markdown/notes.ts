import type {Element, Nodes} from 'hast'
import {defaultHandlers, type State} from 'hast-util-to-mdast'
import type {FootnoteDefinition, FootnoteReference, RootContent} from 'mdast'
import {findChild, isElement} from '../tree/nodes.js'
import {keptAsHtml} from './raw.js'

/** The `[^1]` for a link that has the shape which `rehypeOffice` and remark-gfm give it. */
export function footnoteReference(node: Nodes | undefined): FootnoteReference | undefined {
  if (!isElement(node, 'a') || node.properties.dataFootnoteRef === undefined) return undefined
  const identifier = identifierOf(String(node.properties.href).slice(1))
  return {type: 'footnoteReference', identifier, label: identifier}
}

export function superscript(state: State, element: Element): RootContent | RootContent[] {
  const reference =
    element.children.length === 1 ? footnoteReference(element.children[0]) : undefined
  return reference ?? keptAsHtml(state, element)
}

/** The list of footnotes becomes their definitions. Renderers write its heading again. */
export function section(state: State, element: Element): RootContent[] {
  const list = element.properties.dataFootnotes === undefined ? undefined : findChild(element, 'ol')
  if (!list) return defaultHandlers.section(state, element)
  return list.children
    .filter((node) => isElement(node, 'li'))
    .map((item): FootnoteDefinition => {
      const identifier = identifierOf(String(item.properties.id))
      return {
        type: 'footnoteDefinition',
        identifier,
        label: identifier,
        children: state.toFlow(state.all(item))
      }
    })
}

function identifierOf(id: string): string {
  return id.replace(/^(?:user-content-)?fn-/, '')
}

import type {Element} from 'hast'
import {defaultHandlers, type State} from 'hast-util-to-mdast'
import type {Html, Nodes, RootContent} from 'mdast'
import {isElement, textOf} from '../tree/nodes.js'

/** Markdown that is written as it is. Without `hName`, rehype-remark would end the paragraph at it. */
export function inlineRaw(value: string): Html {
  return {type: 'html', value, data: {hName: 'span'} as Html['data']}
}

/** For tags that Markdown has no sign for, but whose loss changes the meaning: 10² is not 102. */
export function keptAsHtml(state: State, element: Element): RootContent[] {
  const {tagName} = element
  return [inlineRaw(`<${tagName}>`), ...state.all(element), inlineRaw(`</${tagName}>`)]
}

/** Writes line breaks as HTML, for the places where Markdown has only one line. */
export function keepBreaks(line: Nodes, html: string): void {
  const waiting = [line]
  for (const parent of waiting) {
    if (!('children' in parent)) continue
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'break') parent.children[index] = inlineRaw(html)
      else waiting.push(node)
    }
  }
}

/** Underlined spaces are a blank to fill in, which emphasis would not show. */
export function underline(state: State, element: Element): RootContent {
  const text = textOf(element)
  const isBlank = /^\s{2,}$/.test(text) && !element.children.some((node) => isElement(node))
  if (!isBlank) return defaultHandlers.u(state, element)
  // A space is half as wide.
  return {type: 'text', value: '_'.repeat(Math.min(Math.ceil(text.length / 2) + 2, 40))}
}

/** Text that the document hid must not start to show. */
export function span(state: State, element: Element): RootContent[] {
  const content = state.all(element)
  if (!element.properties.hidden) return content
  return [inlineRaw('<span hidden>'), ...content, inlineRaw('</span>')]
}

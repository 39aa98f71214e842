import type {Element} from 'hast'
import type {State} from 'hast-util-to-mdast'
import type {Html, RootContent} from 'mdast'

/** Markdown that is written as it is. Without `hName`, rehype-remark would end the paragraph at it. */
export function inlineRaw(value: string): Html {
  return {type: 'html', value, data: {hName: 'span'} as Html['data']}
}

/** For tags that Markdown has no sign for, but whose loss changes the meaning: 10² is not 102. */
export function keptAsHtml(state: State, element: Element): RootContent[] {
  const {tagName} = element
  return [inlineRaw(`<${tagName}>`), ...state.all(element), inlineRaw(`</${tagName}>`)]
}

/** Text that the document hid must not start to show. */
export function span(state: State, element: Element): RootContent[] {
  const content = state.all(element)
  if (!element.properties.hidden) return content
  return [inlineRaw('<span hidden>'), ...content, inlineRaw('</span>')]
}

import {defaultHandlers, type Handle} from 'hast-util-to-mdast'
import type {RootContent} from 'mdast'
import {inlineRaw} from './raw.js'

/** Markdown has no direction, so `dir` stays as HTML: a `div` around blocks, a `span` around a line. */
export function withDirection(handle: Handle | undefined, tagName: string): Handle {
  const inner = handle ?? (defaultHandlers as Record<string, Handle>)[tagName]
  return (state, element, parent) => {
    const direction = /^(?:ltr|rtl|auto)$/i.exec(String(element.properties.dir))?.[0]
    const result = inner?.(state, element, parent)
    if (!direction || !result) return result
    const nodes = [result].flat() as RootContent[]
    const around = (content: RootContent[], isLine: boolean): RootContent[] =>
      isLine
        ? [inlineRaw(`<span dir="${direction}">`), ...content, inlineRaw('</span>')]
        : [
            {type: 'html', value: `<div dir="${direction}">`},
            ...content,
            {type: 'html', value: '</div>'}
          ]
    if (!/^(?:li|td|th)$/.test(tagName)) return around(nodes, tagName === 'span')
    // An item or a cell must stay a child of its list or its row.
    for (const node of nodes) {
      if (node.type !== 'listItem' && node.type !== 'tableCell') continue
      Object.assign(node, {children: around(node.children, node.type === 'tableCell')})
      // Only a blank line ends the HTML.
      if (node.type === 'listItem') node.spread = true
    }
    return nodes
  }
}

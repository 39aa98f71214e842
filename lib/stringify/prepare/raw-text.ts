import type {ElementContent, Root} from 'hast'
import {nameSet} from '../../standard/elements.js'
import {textOf} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import {parseHtml} from '../../syntax/html/parse-html.js'

const fallbacks = nameSet('noframes noembed iframe')

/** HTML reads the content of a few elements as text where XML would read markup. */
export function prepareRawText(tree: Root, report: Report): void {
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element') return undefined
    if (node.tagName === 'xmp' || node.tagName === 'plaintext') {
      report('xml-element-replaced', node, ancestors, {tag: node.tagName})
      node.tagName = 'pre'
    } else if (fallbacks.has(node.tagName) && node.children.every(({type}) => type === 'text')) {
      const start = node.position?.start ?? {line: 1, column: 1}
      const markup = parseHtml(textOf(node), {
        context: 'div',
        closesBySlash: true,
        locate: () => start
      }).tree
      // Such an element inside another would end the outer one early for an HTML parser.
      walk(markup, (inner) => {
        if (inner.type === 'element' && fallbacks.has(inner.tagName)) inner.tagName = 'span'
      })
      node.children = markup.children as ElementContent[]
    }
    return undefined
  })
}

import type {Comment, Parents, Root, RootContent} from 'hast'
import {holderOf, walk} from '../../tree/walk.js'
import {parseHtml} from '../../syntax/html/parse-html.js'
import type {Context} from '../pass.js'

function isCdataStart(node: RootContent): node is Comment {
  return node.type === 'comment' && node.value.startsWith('[CDATA[')
}

/** HTML reads `<![CDATA[` as a comment that ends at the first `>`, so the section is read again. */
export function stripCdata(tree: Root, {source, report}: Context): void {
  function reread(parent: Parents, ancestors: readonly Parents[]): void {
    const holder = holderOf(parent)
    const nodes: RootContent[] = holder.children
    if (!nodes.some(isCdataStart)) return
    const result: RootContent[][] = []
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent
      if (!isCdataStart(node)) {
        result.push([node])
        continue
      }
      report('text-normalized', node, [...ancestors, parent], {option: 'stripCdata'})
      let markup = node.value.endsWith(']]') ? node.value.slice(7, -2) : `${node.value.slice(7)}>`
      const start = node.position?.start.offset ?? -1
      const closer = node.value.endsWith(']]') ? undefined : findCloser(nodes, index)
      const end =
        closer && source.startsWith('<![CDATA[', start) ? source.indexOf(']]>', start) : -1
      if (closer && end !== -1) {
        markup = source.slice(start + 9, end)
        closer.node.value = closer.node.value.slice(closer.node.value.indexOf(']]>') + 3)
        index = closer.index - 1
      }
      const place = node.position?.start ?? {line: 1, column: 1}
      result.push(parseHtml(markup, {context: 'template', locate: () => place}).tree.children)
    }
    holder.children = result.flat()
  }

  reread(tree, [])
  walk(tree, (node, ancestors) => {
    if ('children' in node) reread(node, ancestors)
    if (node.type !== 'text' || !/<!\[CDATA\[|\]\]>/.test(node.value)) return
    node.value = node.value.replace(/<!\[CDATA\[|\]\]>/g, '')
    report('text-normalized', node, ancestors, {option: 'stripCdata'})
  })
}

function findCloser(
  nodes: RootContent[],
  from: number
): {node: {value: string}; index: number} | undefined {
  for (let index = from + 1; index < nodes.length; index++) {
    const node = nodes[index] as RootContent
    if (isCdataStart(node)) return undefined
    if (node.type === 'text' && node.value.includes(']]>')) return {node, index}
  }
  return undefined
}

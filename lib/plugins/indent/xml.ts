import type {Parents, Root, RootContent} from 'hast'
import {createText, isBlank} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import {createMargins} from './margin.js'
import {findProse, isWords} from './xml-prose.js'

/** XML has no CSS to go by, so only elements that hold neither text nor prose are given lines. */
export function indentXml(tree: Root, settings: IndentSettings): void {
  const marginAt = createMargins(settings)
  const isContent = (node: RootContent): boolean =>
    node.data?.cdata ? !settings.indentCdata : isWords(node)
  const isGap = (node: RootContent): boolean => isBlank(node) && !node.data?.cdata

  function indentChildren(parent: Parents, depth: number): 'skip' | undefined {
    const nodes: RootContent[] = parent.children
    // The value of `<name><!-- none --></name>` is empty, and has to stay so.
    const isValue = nodes.every(({type}) => type === 'comment' || type === 'raw')
    if (nodes.some(isContent) || nodes.every(isGap) || (isValue && parent.type !== 'root'))
      return parent.type === 'root' ? undefined : 'skip'
    const children: RootContent[] = []
    let gap = ''
    const addGap = (level: number, isEdge: boolean): void => {
      const isBlankLine = settings.keepBlankLines && !isEdge && /\n[ \t]*\n/.test(gap)
      const isWanted =
        settings.verticalSpace !== 'auto' && (gap !== '' || !settings.strictWhitespace)
      if (isWanted) children.push(createText((isBlankLine ? '\n' : '') + marginAt(level).newline))
      gap = ''
    }
    for (const node of nodes) {
      if (node.type === 'text' && isGap(node)) {
        gap += node.value
        continue
      }
      if (parent.type !== 'root' || children.length > 0) addGap(depth, children.length === 0)
      children.push(node)
    }
    addGap(Math.max(0, depth - 1), true)
    parent.children = children
    return undefined
  }

  const isProse = findProse(tree)
  indentChildren(tree, 0)
  let ignoresNext = false
  walk(tree, (node, ancestors) => {
    if (node.type === 'comment') ignoresNext ||= node.value.trim() === 'tidy-ignore'
    if (node.type !== 'element') return undefined
    const isKept = ignoresNext || isProse(node)
    ignoresNext = false
    return isKept ? 'skip' : indentChildren(node, ancestors.length)
  })
}

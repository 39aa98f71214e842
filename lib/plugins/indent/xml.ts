import type {Parents, Root, RootContent} from 'hast'
import {createText, isBlank} from '../../html/nodes.js'
import {walk} from '../../html/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import {createMargins} from './margin.js'

/** XML has no CSS to go by, so only elements that hold no text are given lines. */
export function indentXml(tree: Root, settings: IndentSettings): void {
  const marginAt = createMargins(settings)
  const isContent = (node: RootContent): boolean => {
    if (node.type === 'text') return node.data?.cdata ? !settings.indentCdata : !isBlank(node)
    return node.data?.kept === 'reference' || node.data?.kept === 'code'
  }
  const isGap = (node: RootContent): boolean => isBlank(node) && !node.data?.cdata

  function indentChildren(parent: Parents, depth: number): 'skip' | undefined {
    const nodes: RootContent[] = parent.children
    if (nodes.some(isContent) || nodes.every(isGap))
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

  indentChildren(tree, 0)
  let ignoresNext = false
  walk(tree, (node, ancestors) => {
    if (node.type === 'comment') ignoresNext ||= node.value.trim() === 'tidy-ignore'
    if (node.type !== 'element') return undefined
    const isKept =
      ignoresNext || node.properties['xml:space'] === 'preserve' || node.tagName === 'xsl:text'
    ignoresNext = false
    return isKept ? 'skip' : indentChildren(node, ancestors.length)
  })
}

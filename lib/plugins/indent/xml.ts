import type {Parents, Root, RootContent} from 'hast'
import {ignoreMarkOf} from '../../tree/ignore-marks.js'
import {createText, isBlank} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import {svgContainerBox, type Box} from '../whitespace/box.js'
import {listItems, type Item} from '../whitespace/items.js'
import {OpenRawTags} from '../whitespace/raw-html.js'
import {createMargins} from './margin.js'
import {indentAttributeLines} from './written-tags.js'
import {findProse, isWords} from './xml-prose.js'

/** XML has no CSS to go by, so only elements that hold neither text nor prose are given lines. */
export function indentXml(tree: Root, settings: IndentSettings): void {
  const marginAt = createMargins(settings)
  const isContent = (node: RootContent): boolean =>
    node.data?.cdata ? !settings.indentCdata : isWords(node)
  const isGap = (node: RootContent): boolean => isBlank(node) && !node.data?.cdata

  const ignored = new Set<RootContent>()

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
    let isInRange = false
    for (const node of nodes) {
      const mark = ignoreMarkOf(node)
      if (isInRange) {
        children.push(node)
        ignored.add(node)
        isInRange = mark !== 'end'
        continue
      }
      isInRange = mark === 'start'
      if (node.type === 'text' && isGap(node)) {
        gap += node.value
        continue
      }
      if (parent.type !== 'root' || children.length > 0) addGap(depth, children.length === 0)
      children.push(node)
      if (node.type === 'element' && node.data?.tags)
        indentAttributeLines(node.data.tags, marginAt(depth).newline, marginAt(depth + 1).newline)
    }
    addGap(Math.max(0, depth - 1), true)
    parent.children = children
    return undefined
  }

  const isProse = findProse(tree)
  indentChildren(tree, 0)
  let ignoresNext = false
  walk(tree, (node, ancestors) => {
    if (node.type === 'comment') ignoresNext ||= ignoreMarkOf(node) === 'next'
    if (node.type !== 'element') return undefined
    const isKept = ignoresNext || ignored.has(node) || isProse(node)
    ignoresNext = false
    return isKept ? 'skip' : indentChildren(node, ancestors.length)
  })
}

const xmlBox: Box = {...svgContainerBox, isSvg: false}

/** Lays XML out flat. An element that holds text or prose is one item, as all whitespace in it counts. */
export function listXmlItems(tree: Root): Item[] {
  const isProse = findProse(tree)
  const items = listItems(tree, {
    boxes: {of: () => xmlBox},
    isKept: (element) => isProse(element) || element.children.some(isWords),
    isMdx: false,
    watchesEmpty: true,
    keepsTags: true,
    keepsLines: false,
    rawTags: new OpenRawTags(false)
  })
  for (const item of items) item.isFree = true
  return items
}

import type {Element, Parents, RootContent} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {nameSet, headings} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import {createText, isBlank, isElement, isContent} from '../../../tree/nodes.js'
import type {RepairPage} from '../page.js'
import {isBare} from './bare.js'

/** When empty, these leave no trace in a line: they change neither its height nor its text. */
const traceless = nameSet('a abbr acronym b cite dfn em font i span strong var')
/** These too, but they draw a line through a space. */
const lined = nameSet('del ins s strike u')

/** Elements that mean nothing without content. Cells, items and controls do. */
export const droppable: ReadonlySet<string> = new Set([
  ...traceless,
  ...lined,
  ...nameSet(`address big blockquote center div dl h1 h2 h3 h4 h5 h6 kbd mark nobr ol p samp small
    sub sup tt ul`)
])

const plainBlocks = nameSet(`
  address article aside blockquote body center div dl footer form h1 h2 h3 h4 h5 h6 header hr main
  nav ol p pre section table td ul`)

/** Removes the empty children of `parent`, the last of `lineage`, that may go. A space in one stays. */
export function dropEmptyChildren(
  parent: Parents,
  lineage: readonly Parents[],
  page: RepairPage
): void {
  const children: RootContent[] = parent.children
  const empties = children.filter((node) => isEmpty(node, page))
  if (empties.length === 0) return
  const dropped = page.mayChange ? chooseDropped(parent, new Set(empties), page) : new Set()
  for (const element of empties) {
    if (dropped.has(element))
      page.report('empty-element-removed', element, lineage, {tag: element.tagName})
    // An empty heading has a message of its own.
    else if (!headings.has(element.tagName) && page.isJudged(element))
      page.report('empty-element-kept', element, lineage, {tag: element.tagName})
  }
  if (dropped.size === 0) return

  const kept: RootContent[] = []
  for (const [index, node] of children.entries()) {
    const replacements =
      isElement(node) && dropped.has(node) ? whitespaceFor(node, children[index - 1]) : [node]
    for (const next of replacements) {
      const last = kept.at(-1)
      if (last?.type === 'text' && next.type === 'text') last.value += next.value
      else kept.push(next)
    }
  }
  parent.children = kept as Element['children']
}

export function isEmpty(node: RootContent, page: RepairPage): node is Element {
  return (
    node.type === 'element' &&
    droppable.has(node.tagName) &&
    node.children.every(isBlank) &&
    isBare(node) &&
    choiceFor(node, page) !== false
  )
}

function choiceFor({tagName}: Element, {settings}: RepairPage): boolean | 'auto' {
  return tagName === 'p' ? settings.dropEmptyParas : settings.dropEmptyElements
}

/** Like a space, a block kept the words around it apart. */
function whitespaceFor(element: Element, before: RootContent | undefined): RootContent[] {
  const isAfterWords = before && !isBlank(before) && !isBlock(before)
  const isSpace = element.children.length > 0 || (isAfterWords && isBlock(element))
  return isSpace ? [createText(' ')] : []
}

function chooseDropped(
  parent: Parents,
  empties: ReadonlySet<RootContent>,
  page: RepairPage
): Set<RootContent> {
  const children: RootContent[] = parent.children
  const hasText = children.some((node) => node.type === 'text' && !isBlank(node))
  const setsDisplay = isElement(parent) && ownStyle(parent, 'display') !== undefined

  function isUnnoticed({tagName}: Element): boolean {
    const reach = page.styles()
    if (!reach.missesBare(tagName) || reach.changesLayout || setsDisplay) return false
    // A paragraph, or an element among words, is hardly a hook for CSS that is not in sight.
    if (tagName === 'p' || (hasText && tagName !== 'div')) return true
    return !page.isPart && !reach.css.hasScripts
  }

  const dropped = new Set(
    children.filter((node) => {
      if (!isElement(node) || !empties.has(node)) return false
      const isTraceless =
        traceless.has(node.tagName) || (lined.has(node.tagName) && node.children.length === 0)
      return choiceFor(node, page) === true || (isTraceless && isUnnoticed(node))
    })
  )
  if (parent.type !== 'root' && !isPlainBlock(parent)) return dropped
  const rest = children.filter((node) => isContent(node) && !dropped.has(node))
  const isCandidate = (node: RootContent | undefined): boolean =>
    isElement(node) && /^(?:p|div)$/.test(node.tagName) && empties.has(node) && isUnnoticed(node)
  for (const node of collapsedBlocks(rest, isCandidate)) dropped.add(node)
  return dropped
}

/** The runs of empty blocks that stand between blocks, where their margins merge with others. */
function collapsedBlocks(
  siblings: RootContent[],
  isCandidate: (node: RootContent | undefined) => boolean
): RootContent[] {
  const runs: RootContent[][] = []
  for (let start = 0; start < siblings.length; start++) {
    let end = start
    while (isCandidate(siblings[end])) end++
    if (end === start) continue
    const run = siblings.slice(start, end)
    const neighbours = [siblings[start - 1], siblings[end]]
    const needsMargin = run.some((node) => isElement(node, 'p'))
    const hasMargin = neighbours.some((node) => isElement(node, 'p') && isBare(node))
    if (neighbours.every((node) => !node || isPlainBlock(node)) && (hasMargin || !needsMargin))
      runs.push(run)
    start = end
  }
  return runs.flat()
}

function isPlainBlock(node: RootContent): boolean {
  if (!isElement(node) || !plainBlocks.has(node.tagName)) return false
  const {style, hidden, align} = node.properties
  return !style && !hidden && !(align && node.tagName === 'table')
}

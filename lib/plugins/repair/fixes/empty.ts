import type {Element, Parents, RootContent} from 'hast'
import {nameSet} from '../../../html/elements.js'
import {isBlank, isElement} from '../../../html/nodes.js'
import type {Page} from '../page.js'
import {missesBare} from '../style-reach.js'
import {isBare, isContent} from './bare.js'

/** When empty, these leave no trace in a line: they change neither its height nor its text. */
const traceless = nameSet('a abbr acronym b cite dfn em font i span strong var')
/** These too, but they draw a line through a space. */
const lined = nameSet('del ins s strike u')

/** Elements that mean nothing without content. Cells, items and controls do. */
export const droppable: ReadonlySet<string> = new Set([
  ...traceless,
  ...lined,
  ...nameSet(`address big blockquote center code div dl h1 h2 h3 h4 h5 h6 kbd mark nobr ol p samp
    small sub sup tt ul`)
])

const plainBlocks = nameSet(`
  address article aside blockquote body center div dl footer form h1 h2 h3 h4 h5 h6 header hr main
  nav ol p pre section table td ul`)

/** The children of `parent` that are empty and may go. `gone` holds those that went further in. */
export function findEmpty(
  parent: Parents,
  gone: ReadonlySet<Element>,
  lineage: readonly Parents[],
  page: Page
): Element[] {
  const isEmpty = (node: RootContent): node is Element =>
    node.type === 'element' &&
    droppable.has(node.tagName) &&
    node.children.every((child) => isBlank(child) || gone.has(child as Element)) &&
    isBare(node) &&
    choiceFor(node, page) !== false
  const children: RootContent[] = parent.children
  if (!children.some(isEmpty)) return []

  const hasText = children.some((node) => node.type === 'text' && !isBlank(node))
  const isUnnoticed = (element: Element): boolean => {
    const reach = page.styles()
    const {tagName} = element
    if (!missesBare(reach, tagName) || reach.changesLayout || setsDisplay(parent)) return false
    // A paragraph, or an element among words, is hardly a hook for CSS that is not in sight.
    if (tagName === 'p' || (hasText && tagName !== 'div')) return true
    return !page.isPart && !reach.hasScripts
  }

  const found = new Set<Element>()
  const empties = new Set(children.filter(isEmpty))
  if (page.mayChange) {
    for (const element of empties) {
      const {tagName} = element
      const isTraceless =
        traceless.has(tagName) || (lined.has(tagName) && element.children.length === 0)
      if (choiceFor(element, page) === true || (isTraceless && isUnnoticed(element)))
        found.add(element)
    }
    const rest = children.filter((node) => isContent(node) && !found.has(node as Element))
    const isCandidate = (node: RootContent): boolean =>
      isElement(node) && /^(?:p|div)$/.test(node.tagName) && empties.has(node) && isUnnoticed(node)
    for (const element of collapsedBlocks(parent, rest, isCandidate)) found.add(element)
  }
  for (const element of empties) {
    // An empty heading has a message of its own.
    if (!found.has(element) && !/^h\d$/.test(element.tagName))
      page.complain('empty-element-kept', element, lineage)
  }
  return [...found]
}

function choiceFor({tagName}: Element, {settings}: Page): boolean | 'auto' {
  return tagName === 'p' ? settings.dropEmptyParas : settings.dropEmptyElements
}

function setsDisplay(node: Parents): boolean {
  return isElement(node) && /display/i.test(String(node.properties.style ?? ''))
}

/** The runs of empty blocks that stand between blocks, where their margins merge with others. */
function collapsedBlocks(
  parent: Parents,
  siblings: RootContent[],
  isCandidate: (node: RootContent) => boolean
): Element[] {
  if (parent.type !== 'root' && !isPlainBlock(parent)) return []
  const runs: Element[][] = []
  for (let start = 0; start < siblings.length; start++) {
    let end = start
    while (end < siblings.length && isCandidate(siblings[end] as RootContent)) end++
    if (end === start) continue
    const run = siblings.slice(start, end) as Element[]
    const neighbours = [siblings[start - 1], siblings[end]]
    const needsMargin = run.some(({tagName}) => tagName === 'p')
    const hasMargin = neighbours.some((node) => isElement(node, 'p') && isBare(node))
    if (neighbours.every((node) => !node || isPlainBlock(node)) && (hasMargin || !needsMargin))
      runs.push(run)
    start = end
  }
  return runs.flat()
}

function isPlainBlock(node: RootContent | Parents): boolean {
  if (!isElement(node) || !plainBlocks.has(node.tagName)) return false
  const {style, hidden, align} = node.properties
  return !style && !hidden && !(align && node.tagName === 'table')
}

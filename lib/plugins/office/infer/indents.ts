import type {Element, Nodes} from 'hast'
import {findChild, isElement} from '../../../tree/nodes.js'
import {isList} from '../shape/lists/items.js'
import {filledChildren, isHeading, isParagraph, unboxed} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, rewriteElements} from '../tree.js'
import {lookOf} from './look.js'
import {endsSentence} from './prose.js'

/** How far browsers indent these elements, in points. */
const step = 30

/** Removes `blockquote`, `dir` and their like where they only push text to the right. */
export function removeIndents(state: State): void {
  /** The children of removed elements, with how far those had pushed them. */
  const pushed = new Map<Nodes, number>()
  const quotesIndent = indentsWithQuotes(state)
  rewriteElements(state, (element, ancestors) => {
    if (element.tagName === 'dir' && findChild(element, 'li')) element.tagName = 'ul'
    const isIndent = pushed.has(element) || (quotesIndent && element.tagName === 'blockquote')
    if (!onlyIndents(element, isIndent, state)) return undefined
    state.report('office-layout-removed', element, ancestors, {tag: element.tagName})
    const indent = (pushed.get(element) ?? 0) + (element.tagName === 'dl' ? 0 : step)
    const content = unboxed(element, state)
    for (const node of content) {
      if (!isElement(node)) continue
      pushed.set(node, indent)
      if (node.tagName === 'p')
        noteFacts(node, {marginLeft: (state.blocks.get(node)?.marginLeft ?? 0) + indent}, state)
    }
    return content
  })
}

/** Nobody quotes a heading alone. Where `blockquote` holds one, it is the author's way to indent. */
function indentsWithQuotes(state: State): boolean {
  let isFound = state.producers.some((producer) => producer.indentsWithQuotes)
  eachParent(state, (quote) => {
    const [line, more] = isElement(quote, 'blockquote') ? filledChildren(quote) : []
    if (isFound || more || !isParagraph(line)) return
    const {isBold, text} = lookOf(line, state)
    isFound = isBold && !endsSentence(text)
  })
  return isFound
}

function onlyIndents(element: Element, isInIndent: boolean, state: State): boolean {
  const {tagName} = element
  if (tagName === 'dir') return true
  if (tagName === 'dd') return isInIndent
  if (tagName === 'dl') return elementsIn(element).every((child) => /^d[dl]$/.test(child.tagName))
  if (isList(element)) return !holdsItems(element) && filledChildren(element).length > 0
  return tagName === 'blockquote' && !isQuotation(element, isInIndent, state)
}

/** Levels that an author skipped are lists directly in lists. Word has nine levels. */
function holdsItems(list: Element): boolean {
  let level = [list]
  for (let depth = 0; depth < 9 && level.length > 0; depth++) {
    const children = level.flatMap(elementsIn)
    if (children.some((child) => child.tagName === 'li')) return true
    level = children.filter(isList)
  }
  return level.length > 0
}

function isQuotation(quote: Element, isInIndent: boolean, state: State): boolean {
  const {cite, type} = quote.properties
  const facts = state.blocks.get(quote)
  // Mail programs draw a line beside what is quoted, and their indent button says `border: none`.
  if (cite || type === 'cite' || facts?.hasBorder) return true
  const {text, isItalic} = lookOf(quote, state)
  if (isItalic || /^["“„«‘「]/.test(text)) return true
  if (isInIndent || facts?.hasBorder === false) return false
  const content = filledChildren(quote)
  const isText = (node: Nodes): boolean =>
    !isElement(node) || !/^(?:blockquote|table|[ou]l|pre)$/.test(node.tagName)
  return content.some(isText) && !content.some(isHeading)
}

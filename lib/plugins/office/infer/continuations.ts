import type {Element, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {ownText} from '../inline/runs.js'
import {declaredPlace, isList} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, isContent} from '../tree.js'
import {endsInColon, isPictureOnly, isPlainParagraph, lookOf, marginOf} from './look.js'
import {endsSentence} from './prose.js'

/** The first or the last item of a stretch of list. */
interface End {
  element: Element
  id: string | undefined
  /** The ways to read its number. None for a bullet. */
  values: number[]
  isParagraph: boolean
  level: number
}

/** What the blocks so far have shown. */
interface Habits {
  /** How far the text before the list is indented. */
  margin: number
  /** Earlier items of the list have a picture or a listing. */
  hasExhibits: boolean
  /** The blocks that an empty line sets off. */
  afterGap: ReadonlySet<Element>
}

/** Notes the pictures, listings and paragraphs that would otherwise cut a list in two. */
export function findContinuations(state: State): void {
  eachParent(state, (parent, lineage) => {
    const isGap = (block?: Element): boolean =>
      isElement(block, 'p') && !block.children.some(isContent)
    const afterGap = new Set(elementsIn(parent).filter((_, index, all) => isGap(all[index - 1])))
    const habits: Habits = {margin: 0, hasExhibits: false, afterGap}
    let last: End | undefined
    let between: Element[] = []
    for (const node of [...filledChildren(parent), undefined]) {
      const next = endOf(node, 0, state)
      const isText = isPlainParagraph(node, state) || isElement(node, 'table')
      if (!next && isElement(node) && (isText || isExhibit(node, state))) {
        between.push(node)
        continue
      }
      const isInside = last && next && goesOn(last, next) && fits(between, last, habits, state)
      const joining = isInside || !last ? [] : tailOf(last.element, between, habits, state)
      // A paragraph that ends in a colon introduces the list below it.
      const end = joining.at(-1)
      if (next && end && end === between.at(-1) && endsInColon(end, state)) joining.pop()
      for (const block of isInside ? between.splice(0) : joining) {
        state.report('office-item-continued', block, lineage, {tag: block.tagName})
        noteFacts(block, {continuesItem: true}, state)
        habits.hasExhibits ||= isExhibit(block, state)
      }
      const intro = between.slice(joining.length).findLast((text) => isPlainParagraph(text, state))
      if (intro) habits.margin = marginOf(intro, state)
      if (intro || !next) habits.hasExhibits = false
      last = endOf(node, -1, state)
      between = []
    }
  })
}

/** Numbers that count on vouch for unindented text too, unless it leads up to the next item. */
function fits(between: readonly Element[], last: End, {margin}: Habits, state: State): boolean {
  const isPart = (block: Element): boolean =>
    block.tagName !== 'table' &&
    (marginOf(block, state) > margin + 4 || mayContinueItem(block, last.element, state))
  const end = between.at(-1)
  if (!end || between.every(isPart)) return true
  const {text, isBold} = lookOf(end, state)
  const isClosed = isExhibit(end, state) || end.tagName === 'table' || endsSentence(text)
  return last.values.length > 0 && isClosed && !isBold
}

/** A picture or a listing. */
function isExhibit(block: Element, {blocks}: State): boolean {
  return isPictureOnly(block) || block.tagName === 'figure' || blocks.get(block)?.wrapper === 'pre'
}

/** Whether a block could be part of an item, if the list goes on after it. */
export function mayContinueItem(node: RootContent, item: Element, state: State): boolean {
  const facts = isElement(node) ? state.blocks.get(node) : undefined
  if (!facts || !isElement(node)) return false
  if (isExhibit(node, state)) return true
  if (!isPlainParagraph(node, state)) return false
  const {marginLeft = 0, textIndent = 0} = state.blocks.get(item) ?? {}
  // The marker of a real item hangs to the left of its margin.
  const markerAt = item.tagName === 'li' ? Math.max(marginLeft - 18, 0) : marginLeft + textIndent
  const isSpacedIn = (block: Element): boolean => /^[ \r\n]*\u00A0\s{2}/.test(ownText(block))
  const startsAt = facts.marginLeft + Math.max(facts.textIndent, 0)
  return (
    facts.isCentered === true || startsAt > markerAt + 4 || (isSpacedIn(node) && !isSpacedIn(item))
  )
}

function endOf(node: RootContent | undefined, at: 0 | -1, state: State): End | undefined {
  if (isElement(node, 'p')) {
    const item = itemOf(node, state)
    const values = item?.readings.map(({value}) => value ?? NaN) ?? []
    return item && item.id !== 'contents'
      ? {element: node, id: item.id, level: item.level, values, isParagraph: true}
      : undefined
  }
  if (!isList(node) || state.foreign.has(node)) return undefined
  const items = elementsIn(node).filter((child) => child.tagName === 'li')
  const element = items.at(at)
  if (!element) return undefined
  const {id, level = 1} = state.listPlaces.get(element) ?? declaredPlace(element, state) ?? {}
  const value = Number(node.properties.start ?? 1) + items.indexOf(element)
  return {element, id, level, values: node.tagName === 'ol' ? [value] : [], isParagraph: false}
}

function goesOn(last: End, next: End): boolean {
  if (last.level !== next.level)
    return last.id === next.id && !(next.level < last.level && next.values[0] === 1)
  if (next.values.length > 0) return last.values.some((value) => next.values.includes(value + 1))
  return last.values.length === 0 && (last.id === next.id || last.isParagraph === next.isParagraph)
}

/**
 * After the last item, no later one vouches for what lies between. Part of it are the picture or
 * the listing that a colon announces or that other items have too, and text that is indented for it.
 */
function tailOf(item: Element, blocks: Element[], habits: Habits, state: State): Element[] {
  const textAt = marginOf(item, state) || (item.tagName === 'li' ? 36 : Infinity)
  const isIndented = (block: Element): boolean =>
    marginOf(block, state) > Math.max(textAt - 4, habits.margin + 4)
  const tail: Element[] = []
  let isAnnounced = blocks.length > 0 && (habits.hasExhibits || endsInColon(item, state))
  for (const block of blocks) {
    // An empty line ends a list, unless it sets off the last item too.
    if (habits.afterGap.has(block) && !habits.afterGap.has(item) && !isExhibit(block, state)) break
    if (block.tagName === 'table') break
    const isText = isPlainParagraph(block, state) && !isPictureOnly(block)
    const belongs = (isAnnounced && !isText) || ((isText || tail.length > 0) && isIndented(block))
    // A paragraph that starts in mid-sentence, or closes a bracket, goes with what is above it.
    const goesOn = isText && tail.length > 0 && /^[\p{Ll})\]}]/u.test(lookOf(block, state).text)
    if (!belongs && !goesOn) break
    if (isText) isAnnounced = endsInColon(block, state)
    tail.push(block)
  }
  return tail
}

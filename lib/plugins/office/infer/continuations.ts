import type {Element, Parents, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {ownText} from '../inline/runs.js'
import {declaredPlace, isList} from '../shape/lists/items.js'

import {itemOf} from '../shape/lists/paragraph-items.js'

import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, isContent} from '../tree.js'
import {isPictureOnly, isPlainParagraph, lookOf} from './look.js'

/** The first or the last item of a stretch of list. */
interface End {
  element: Element
  id: string | undefined
  /** The ways to read its number. None for a bullet. */
  values: number[]
  isParagraph: boolean
  level: number
}

interface Surroundings {
  /** The last paragraph before the list, which shows how far plain text is indented. */
  intro: Element | undefined
  /** The blocks that an empty line sets off. */
  afterGap: ReadonlySet<RootContent>
}

/** Notes the pictures, listings and indented paragraphs that would otherwise cut a list in two. */
export function findContinuations(state: State): void {
  eachParent(state, (parent, lineage) => {
    let last: End | undefined
    let around: Surroundings | undefined
    let intro: Element | undefined
    /** What has come since the last item. */
    let between: Element[] = []
    for (const node of [...filledChildren(parent), undefined]) {
      const next = endOf(node, 'first', state)
      if (!next && isElement(node) && mayBelong(node, state)) {
        between.push(node)
        continue
      }
      let joining: Element[] = []
      if (last && between.length > 0) {
        const {element} = last
        around = {intro, afterGap: around?.afterGap ?? blocksAfterGaps(parent)}
        const isInside =
          next &&
          goesOn(last, next) &&
          between.every((block) => mayContinueItem(block, element, state))
        joining = isInside ? between : tailOf(element, between, around, state)
        // That one introduces the next list.
        const end = joining.at(-1)
        if (!isInside && next && end && end === between.at(-1) && endsInColon(end, state))
          joining.pop()
      }
      for (const block of joining) {
        state.report('office-item-continued', block, lineage, {tag: block.tagName})
        noteFacts(block, {continuesItem: true}, state)
      }
      intro =
        between.slice(joining.length).findLast((block) => isPlainParagraph(block, state)) ?? intro
      last = endOf(node, 'last', state)
      between = []
    }
  })
}

function mayBelong(block: Element, state: State): boolean {
  return isPlainParagraph(block, state) || isExhibit(block, state)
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
  return facts.marginLeft > markerAt + 4 || (isSpacedIn(node) && !isSpacedIn(item))
}

function endOf(
  node: RootContent | undefined,
  side: 'first' | 'last',
  state: State
): End | undefined {
  if (isElement(node, 'p')) {
    const item = itemOf(node, state)
    const values = item?.readings.map(({value}) => value ?? NaN) ?? []
    return item && item.id !== 'contents'
      ? {element: node, id: item.id, level: item.level, values, isParagraph: true}
      : undefined
  }
  if (!isList(node) || state.foreign.has(node)) return undefined
  const items = elementsIn(node).filter((child) => child.tagName === 'li')
  const element = items.at(side === 'first' ? 0 : -1)
  if (!element) return undefined
  const {id, level = 1} = state.listPlaces.get(element) ?? declaredPlace(element, state) ?? {}
  const value = Number(node.properties.start ?? 1) + (side === 'first' ? 0 : items.length - 1)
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
 * the listing that a colon announces, the rest of that sentence, and text that is indented for it.
 */
function tailOf(
  item: Element,
  blocks: readonly Element[],
  {intro, afterGap}: Surroundings,
  state: State
): Element[] {
  const marginOf = (block: Element | undefined): number =>
    (block && state.blocks.get(block)?.marginLeft) ?? 0
  const textAt = marginOf(item) || (item.tagName === 'li' ? 36 : Infinity)
  const isIndented = (block: Element): boolean =>
    !afterGap.has(block) && marginOf(block) > Math.max(textAt - 4, marginOf(intro) + 4)
  const tail: Element[] = []
  let isAnnounced = blocks.length > 0 && endsInColon(item, state)
  for (const block of blocks) {
    const isText = isPlainParagraph(block, state) && !isPictureOnly(block)
    const belongs = isText
      ? isIndented(block)
      : isAnnounced || (tail.length > 0 && isIndented(block))
    if (!belongs && !(isText && tail.length > 0 && finishes(block, isAnnounced, state))) break
    if (isText) isAnnounced = endsInColon(block, state)
    tail.push(block)
  }
  return tail
}

function endsInColon(block: Element, state: State): boolean {
  return /[:：]$/.test(lookOf(block, state).text)
}

/** A closing bracket, or the "into:" between two listings, cannot stand by itself. */
function finishes(block: Element, isAnnounced: boolean, state: State): boolean {
  const {text} = lookOf(block, state)
  return /^[)\]}]+;?$/.test(text) || (isAnnounced && /^\p{Ll}[\p{L} ]{0,30}[:：]$/u.test(text))
}

function blocksAfterGaps(parent: Parents): Set<RootContent> {
  const blocks = elementsIn(parent).filter(isContent)
  const isGap = (block: Element | undefined): boolean =>
    isElement(block, 'p') && !block.children.some(isContent)
  return new Set(blocks.filter((_, index) => isGap(blocks[index - 1])))
}

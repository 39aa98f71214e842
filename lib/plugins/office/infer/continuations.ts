import type {Element, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {ownText} from '../inline/runs.js'
import {declaredPlace, isList} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, isContent} from '../tree.js'
import {isPictureOnly, isPlainParagraph, lookOf, marginOf} from './look.js'

/** The first or the last item of a stretch of list. */
interface End {
  element: Element
  id: string | undefined
  /** The ways to read its number. None for a bullet. */
  values: number[]
  isParagraph: boolean
  level: number
}

/** Notes the pictures, listings and indented paragraphs that would otherwise cut a list in two. */
export function findContinuations(state: State): void {
  eachParent(state, (parent, lineage) => {
    const isGap = (block?: Element): boolean =>
      isElement(block, 'p') && !block.children.some(isContent)
    const afterGap = new Set(elementsIn(parent).filter((_, index, all) => isGap(all[index - 1])))
    let last: End | undefined
    /** The last paragraph before the list, which shows how far plain text is indented. */
    let intro: Element | undefined
    /** What has come since the last item. */
    let between: Element[] = []
    for (const node of [...filledChildren(parent), undefined]) {
      const next = endOf(node, 'first', state)
      if (!next && isElement(node) && (isPlainParagraph(node, state) || isExhibit(node, state))) {
        between.push(node)
        continue
      }
      let joining: Element[] = []
      if (last && between.length > 0) {
        const {element} = last
        const isSetIn = (block: Element): boolean =>
          marginOf(block, state) > marginOf(intro, state) + 4
        const isInside =
          next &&
          goesOn(last, next) &&
          between.every((block) => isSetIn(block) || mayContinueItem(block, element, state))
        // An empty line ends a list, unless it sets off the last item too.
        const isCutOff = (block: Element): boolean =>
          afterGap.has(block) && !isExhibit(block, state)
        const gapAt = afterGap.has(element) ? -1 : between.findIndex(isCutOff)
        const near = gapAt === -1 ? between : between.slice(0, gapAt)
        joining = isInside ? between : tailOf(element, near, intro, state)
        // A paragraph that ends in a colon introduces the list below it.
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
 * the listing that a colon announces, and text that is indented for it.
 */
function tailOf(
  item: Element,
  blocks: readonly Element[],
  intro: Element | undefined,
  state: State
): Element[] {
  const textAt = marginOf(item, state) || (item.tagName === 'li' ? 36 : Infinity)
  const isIndented = (block: Element): boolean =>
    marginOf(block, state) > Math.max(textAt - 4, marginOf(intro, state) + 4)
  const tail: Element[] = []
  let isAnnounced = blocks.length > 0 && endsInColon(item, state)
  for (const block of blocks) {
    const isText = isPlainParagraph(block, state) && !isPictureOnly(block)
    const belongs = isText
      ? isIndented(block)
      : isAnnounced || (tail.length > 0 && isIndented(block))
    // A paragraph that starts in mid-sentence, or closes a bracket, goes with what is above it.
    const goesOn = isText && tail.length > 0 && /^[\p{Ll})\]}]/u.test(lookOf(block, state).text)
    if (!belongs && !goesOn) break
    if (isText) isAnnounced = endsInColon(block, state)
    tail.push(block)
  }
  return tail
}

function endsInColon(block: Element, state: State): boolean {
  return /[:：]$/.test(lookOf(block, state).text)
}

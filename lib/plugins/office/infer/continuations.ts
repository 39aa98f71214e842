import type {Element, RootContent} from 'hast'
import {isElement} from '../../../html/nodes.js'
import {ownText} from '../inline/runs.js'
import {declaredPlace, isList} from '../lists/items.js'

import {itemOf} from '../lists/paragraph-items.js'

import {filledChildren} from '../paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn} from '../tree.js'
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

/** Notes the pictures, listings and indented paragraphs that would otherwise cut a list in two. */
export function findContinuations(state: State): void {
  eachParent(state, (parent, lineage) => {
    let last: End | undefined
    let between: Element[] = []
    for (const node of [...filledChildren(parent), undefined]) {
      const next = endOf(node, 'first', state)
      if (!next && last && isElement(node) && mayContinueItem(node, last.element, state)) {
        between.push(node)
        continue
      }
      const joining =
        last && next && goesOn(last, next) ? between : announcedBy(last, between, state)
      for (const block of joining) {
        state.report('office-item-continued', block, lineage, {tag: block.tagName})
        noteFacts(block, {continuesItem: true}, state)
      }
      last = endOf(node, 'last', state)
      between = []
    }
  })
}

/** Whether a block could be part of an item, if the list goes on after it. */
export function mayContinueItem(node: RootContent, item: Element, state: State): boolean {
  const facts = isElement(node) ? state.blocks.get(node) : undefined
  if (!facts || !isElement(node)) return false
  if (isPictureOnly(node) || node.tagName === 'figure' || facts.wrapper === 'pre') return true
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

/** After the last item, only the picture or the listing that its colon announces is part of it. */
function announcedBy(last: End | undefined, blocks: readonly Element[], state: State): Element[] {
  if (!last || blocks.length === 0 || !/[:：]$/.test(lookOf(last.element, state).text)) return []
  const end = blocks.findIndex((block) => isPlainParagraph(block, state) && !isPictureOnly(block))
  return blocks.slice(0, end === -1 ? undefined : end)
}

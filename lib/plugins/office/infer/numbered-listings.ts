import type {Element, Parents, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {isList} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {inParagraphs, keptBookmarks} from '../shape/paragraphs.js'
import {hasCodeSigns} from './prose.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, isContent, rewriteElements} from '../tree.js'
import {lookOf} from './look.js'

/** Authors number the lines of a listing by making it a list. Its items become paragraphs again. */
export function freeNumberedListings(state: State): void {
  rewriteElements(state, (list, ancestors) => {
    const items = list.tagName === 'ol' ? elementsIn(list) : []
    const isFlat = items.every((item) => item.tagName === 'li' && !item.children.some(isList))
    if (!isFlat || items.length < list.children.filter(isContent).length || !areLines(items, state))
      return undefined
    const start = Number(list.properties.start ?? 1)
    const actual = `${start}–${start + items.length - 1}`
    state.report('office-print-number-removed', list, ancestors, {actual})
    const lines = items.flatMap((item) => [
      ...keptBookmarks(item, state),
      ...inParagraphs(item, state)
    ])
    for (const line of lines) if (isElement(line, 'p')) noteFacts(line, {list: undefined}, state)
    return [...keptBookmarks(list, state), ...lines]
  })
  eachParent(state, (parent, lineage) => freeListParagraphs(parent, lineage, state))
}

function freeListParagraphs(parent: Parents, lineage: readonly Parents[], state: State): void {
  const children: RootContent[] = parent.children
  let row: Element[] = []
  for (const node of [...children.filter(isContent), undefined]) {
    if (isElement(node, 'p') && itemOf(node, state)?.readings[0]?.type === '1') {
      row.push(node)
      continue
    }
    for (const line of areLines(row, state) ? row : []) {
      const marker = itemOf(line, state)?.marker
      if (marker) state.report('office-print-number-removed', line, lineage, {actual: marker.text})
      marker?.remove()
      noteFacts(line, {list: undefined}, state)
    }
    row = []
  }
}

function areLines(items: readonly Element[], state: State): boolean {
  if (items.length < 2) return false
  const looks = items.map((item) => lookOf(item, state)).filter(({text}) => /[^\d.\s]/.test(text))
  const code = looks.filter(({text}) => hasCodeSigns(text))
  return (
    looks.length > 1 &&
    looks.every(({monospaced}) => monospaced > 0.6) &&
    code.length * 3 >= looks.length
  )
}

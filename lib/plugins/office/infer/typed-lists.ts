import type {Element, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {ownText} from '../inline/runs.js'
import {isNextNumber} from '../shape/lists/items.js'
import {findMarker, isDash, type Marker} from '../shape/lists/markers.js'
import {itemOf, levelOfIndent} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {eachParent, isContent} from '../tree.js'
import {mayContinueItem} from './continuations.js'
import {endsInColon, isPlainParagraph} from './look.js'
import {splitLines} from './lines.js'

interface Typed {
  paragraph: Element
  marker: Marker
  level: number
  isItem: boolean
  /** The paragraph before the row of markers ends in a colon. */
  isAnnounced: boolean
}

/** With more blocks than this under it, a numbered paragraph opens a section and is no item. */
const longestGap = 3
/** Less than any indent gives, so that a real indent still nests deeper. */
const slightStep = 0.01

/** Notes which paragraphs are items because the author typed `-`, `1)` or `a.` before them. */
export function findTypedLists(state: State): void {
  eachParent(state, (parent) => {
    splitLines(parent, (lines) => markedLines(lines, state), state)
    let row: Typed[] = []
    let gap = 0
    let isAnnounced = false
    for (const node of [...filledChildren(parent), undefined]) {
      const typed = node && readTyped(node, isAnnounced, state)
      const last = row.at(-1)
      if (typed) row.push(typed)
      const isListing = isElement(node) && state.blocks.get(node)?.wrapper === 'pre'
      gap = typed ? 0 : gap + Number(!isListing)
      const isNear = node && last && gap <= longestGap
      if (typed || (isNear && mayContinueItem(node, last.paragraph, state))) continue
      settleRow(row, state)
      row = []
      isAnnounced = isElement(node, 'p') && /[:：]$/.test(ownText(node).trim())
    }
  })
}

/** Lines of one paragraph are a list if two of them have the same kind of marker. */
function markedLines(lines: readonly Element[], state: State): boolean[] | undefined {
  const isAnnounced = lines.slice(0, 1).some((line) => endsInColon(line, state))
  const kinds = lines.map((line) => {
    const marker = findMarker(line, state)
    if (!marker || (marker.text === '—' && !isAnnounced) || !isListMarker(marker)) return undefined
    return marker.readings.length === 0 ? marker.text : 'number'
  })
  const found = kinds.filter(Boolean)
  return new Set(found).size < found.length ? kinds.map(Boolean) : undefined
}

function readTyped(node: RootContent, isAnnounced: boolean, state: State): Typed | undefined {
  if (!isPlainParagraph(node, state)) return undefined
  const marker = findMarker(node, state)
  if (marker?.origin !== 'typed' || itemOf(node, state)) return undefined
  if (!isListMarker({...marker, isSetOff: marker.isSetOff || isAnnounced})) return undefined
  // A sign alone, as in the cell of a formula, marks nothing.
  if (node.children.filter(isContent).length === 1 && ownText(node).trim() === marker.text)
    return undefined
  const {marginLeft = 0, textIndent = 0} = state.blocks.get(node) ?? {}
  const spaces = /^\s*/.exec(ownText(node))?.[0].replace(/^[ \t\r\n]+/, '').length ?? 0
  const level = levelOfIndent(marginLeft + Math.max(textIndent, 0) + spaces * 4)
  const isItem = marker.readings.length === 0 && !isDash(marker)
  return {paragraph: node, marker, level, isAnnounced, isItem}
}

/** A list could not show `4.2` or `[3]`. `12` alone may be an amount, and `(1)` a reference. */
function isListMarker({text, readings, isSetOff}: Marker): boolean {
  if (/^\(\w+\)$/.test(text) && isSetOff) return true
  return readings.length === 0 || /^(?:\w+[.)、]|（\d+）)$/.test(text)
}

/** A number or a dash makes an item only together with its like. What stands between two is nested. */
function settleRow(row: readonly Typed[], state: State): void {
  const open: Typed[] = []
  for (const typed of row) {
    const depth = open.findLastIndex((other) => follows(other, typed))
    const previous = open[depth]
    if (previous) {
      previous.isItem = typed.isItem = true
      if (typed.marker.readings.length > 0) typed.level = previous.level
      open.length = depth
    }
    // Bullets or letters under a number are its points, even if they are not indented.
    const outer = open.at(-1)
    const [outerType, type] = [outer, typed].map((item) => item?.marker.readings[0]?.type)
    if (outer && outerType && outerType !== type)
      typed.level = Math.max(typed.level, outer.level + slightStep)
    if (open.push(typed) > 9) open.shift()
  }
  for (const {paragraph, level, isItem} of row) if (isItem) state.listPlaces.set(paragraph, {level})
}

function follows(first: Typed, second: Typed): boolean {
  const [before, after] = [first.marker, second.marker]
  // Long dashes are how many languages write dialogue.
  if (after.readings.length === 0)
    return before.text === after.text && (after.text !== '—' || first.isAnnounced)
  return isNextNumber(before, after)
}

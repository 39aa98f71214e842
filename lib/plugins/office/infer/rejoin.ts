import type {Element, Parents, RootContent} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, isElement} from '../../../tree/nodes.js'
import {plainFormat} from '../inline/format.js'
import {createRun, ownText, trimRuns} from '../inline/runs.js'
import {isList} from '../shape/lists/items.js'
import {findMarker} from '../shape/lists/markers.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren, isHeading, keptBookmarks} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {eachParent, isUnseen, removeChildren} from '../tree.js'
import {isPlainParagraph, lookOf} from './look.js'
import {endsSentence, hasCodeSigns} from './prose.js'

/** Puts together two neighbours that the printed page tore apart, and gives the one that is spent. */
type Join = (above: Element, below: Element, state: State, lineage: readonly Parents[]) => Spent
type Spent = Element | undefined

export function rejoin(join: Join, state: State): void {
  eachParent(state, (parent, lineage) => {
    const spent = new Set<RootContent>()
    let above: Element | undefined
    for (const node of filledChildren(parent)) {
      const below = isElement(node) && !state.foreign.has(node) ? node : undefined
      const part = above && below && join(above, below, state, lineage)
      if (part) spent.add(part)
      if (!part || part === above) above = below
    }
    removeChildren(parent, spent)
  })
}

/** `<p>W</p><p>inter is…</p>` */
export const dropCap: Join = (cap, rest, state, lineage) => {
  const actual = cap.tagName === 'p' && rest.tagName === 'p' ? ownText(cap).trim() : ''
  if (!/^\p{P}?\p{L}$/u.test(actual)) return undefined
  const [{size, hasPicture}, look] = [lookOf(cap, state), lookOf(rest, state)]
  // The large letters of an index are followed by whole words.
  const isLarge = size >= 2 * look.size && /^\p{Ll}.{40}/u.test(look.text)
  const isFramed = state.blocks.get(cap)?.frame?.startsWith('dropcap')
  if (hasPicture || !ownText(rest).trim() || !(isLarge || isFramed)) return undefined
  state.report('office-drop-cap-joined', cap, lineage, {actual})
  trimRuns(rest, 'start', /^[\t\r\n]*/.exec(ownText(rest))?.[0].length ?? 0)
  const first = rest.children.find((node) => node.type === 'text' && node.value !== '')
  if (first?.type === 'text') first.value = actual + first.value
  rest.children = [...cap.children.filter(isUnseen), ...rest.children]
  return cap
}

/** Some authors press Enter at the right margin, or at the foot of a page. */
export const brokenSentence: Join = (above, rest, state, lineage) => {
  const line = isList(above) ? above.children.findLast((node) => isElement(node)) : above
  const isItem = isElement(line, 'li') && !line.children.slice(-40).some(isBlock)
  if (!(isItem || isPlainParagraph(line, state)) || !isPlainParagraph(rest, state)) return undefined
  if (!/^\s*\p{Ll}+(?:[\s,.]|$)/u.test(ownText(rest))) return undefined
  // Only the end is read, as the paragraph grows with each line that joins it.
  const start = lookOf({...line, children: line.children.slice(-40)}, state)
  const {text, monospaced, isBold} = lookOf(rest, state)
  // A short line ended by choice, as in a poem. In a cell the margin is near.
  const isFull = isElement(lineage.at(-1), 'td')
    ? /^\p{Lu}.{15}/u.test(start.text) && !start.isBold && start.monospaced < 0.5
    : start.text.length >= 70 && /[\s,.]/.test(text)
  const isCut = /\s[\p{L}-]+,?$/u.test(start.text.slice(-40)) && start.breaks === 0
  // After several lines, only the end of a sentence shows that more than a full stop is missing.
  const goesOn = start.text.length <= 140 || endsSentence(text) || text.length >= 70
  const isCode = monospaced > 0.5 || [start.text.slice(-140), text].some(hasCodeSigns)
  const isApart = isCode || isBold > start.isBold || findMarker(rest, state) || itemOf(rest, state)
  if (!isFull || !isCut || !goesOn || isApart) return undefined
  state.report('office-sentence-joined', rest, lineage)
  append(rest, line, state)
  return rest
}

/** `Chapter 2` above its name, or a title that was broken where the line was full. */
export const brokenHeading: Join = (above, rest, state, lineage) => {
  const isLine = (block: Element): unknown =>
    isHeading(block) || (isPlainParagraph(block, state) && state.blocks.get(block)?.isCentered)
  if (!isLine(above) || !isLine(rest) || above.children.length > 40) return undefined
  const [start, end] = [lookOf(above, state), lookOf(rest, state)]
  if (!(isHeading(above) || (start.isBold && end.isBold)) || end.text.length > 150) return undefined
  const isLabel = /^\p{L}{3,12} (?:\d{1,2}|[IVX]{1,6})[.:]?$/u.test(start.text)
  const isRest =
    /^\p{Ll}+ |^\p{Ll}{5}/u.test(end.text) || (end.isInCapitals && start.text.length > 45)
  const isCut = isRest && /^\p{Lu}.{0,149}\p{L}$/u.test(start.text)
  const goesOn = isLabel ? end.size >= start.size : isCut && end.size === start.size
  if (!goesOn || above.tagName !== rest.tagName || !/^\p{L}/u.test(end.text)) return undefined
  state.report('office-sentence-joined', rest, lineage)
  above.children.push(createElement('br'))
  append(rest, above, state)
  return rest
}

function append(source: Element, target: Element, state: State): void {
  const seam = [createRun(' ', plainFormat, state), ...keptBookmarks(source, state)]
  for (const child of [...seam, ...source.children]) target.children.push(child)
}

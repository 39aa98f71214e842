import type {Element, Parents, RootContent} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, isElement} from '../../../tree/nodes.js'
import {isMonospace, plainFormat} from '../inline/format.js'
import {createRun, formatOf, ownText} from '../inline/runs.js'
import {isList} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {hasCodeSigns, readsAsProse} from './prose.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, isContent} from '../tree.js'
import type {BodyText} from './body-text.js'
import {isPlainParagraph, lookOf} from './look.js'
import {freeNumberedListings} from './numbered-listings.js'

/** Half an inch of margin is four spaces. */
const pointsPerSpace = 9

/** Marks each row of monospaced paragraphs as the lines of one `pre`. */
export function findCodeBlocks(body: BodyText, state: State): void {
  if (!body.isMonospaced) freeNumberedListings(state)
  eachParent(state, (parent, lineage) => {
    if (isElement(parent) && state.blocks.get(parent)?.format.isPreformatted) return
    const blocks = filledChildren(parent)
    const rows = findRows(blocks, state).filter(({lines}) => isListing(lines, parent, body, state))
    if (rows.length === 0) return
    const places = new Map(parent.children.map((node, index) => [node, index]))
    for (const {lines, before} of rows) {
      const [first, last = first] = [lines[0], lines.at(-1)]
      if (!first || !last) continue
      state.report('office-code-inferred', first, lineage, {expected: 'pre'})
      indentByMargins(lines, state)
      const continuesItem = startListingInItem(before, state)
      // The empty paragraphs in between are its blank lines.
      for (const line of parent.children.slice(places.get(first), (places.get(last) ?? 0) + 1))
        if (isElement(line, 'p')) markAsLine(line, continuesItem, state)
    }
  })
}

interface Row {
  lines: Element[]
  before: RootContent | undefined
}

function findRows(blocks: readonly RootContent[], state: State): Row[] {
  const kinds = blocks.map((node) => kindOfLine(node, state))
  const rows: Row[] = []
  let row: Row | undefined
  for (const [index, node] of blocks.entries()) {
    const [kind, next] = [kinds[index], kinds[index + 1]]
    const isLine =
      kind === 'code' ||
      (kind === 'mixed' && (row !== undefined || next === 'code')) ||
      (kind === 'other-font' && row !== undefined && (next === 'code' || next === 'mixed'))
    if (!isLine || !isElement(node)) row = undefined
    else if (row) row.lines.push(node)
    else rows.push((row = {lines: [node], before: blocks[index - 1]}))
  }
  return rows
}

/** A line that is partly or wholly in another font is code only beside lines that surely are. */
function kindOfLine(node: RootContent, state: State): 'code' | 'mixed' | 'other-font' | undefined {
  if (
    !isPlainParagraph(node, state) ||
    node.children.some((child) => isElement(child, 'img') || isElement(child, 'math'))
  )
    return undefined
  const {text, monospaced} = lookOf(node, state)
  if (!text || itemOf(node, state)) return undefined
  // A shell's prompt tells a command in any font.
  if (monospaced > 0.95 || /^\$ [a-z./]/.test(text)) return 'code'
  const first = node.children.find(isContent)
  const startsAsCode = first !== undefined && isMonospace(formatOf(first, state))
  if (readsAsProse(text) || (!startsAsCode && text.endsWith(':'))) return undefined
  if (startsAsCode && (monospaced > 0.7 || (monospaced > 0.3 && hasCodeSigns(text)))) return 'mixed'
  const isCodeLike =
    hasCodeSigns(text) || !/\p{L}/u.test(text) || /^[─-╿]/.test(text) || monospaced > 0.5
  return isCodeLike && text.length < 120 ? 'other-font' : undefined
}

function isListing(
  lines: readonly Element[],
  parent: Parents,
  body: BodyText,
  state: State
): boolean {
  const looks = lines.map((line) => lookOf(line, state))
  const share = (test: (text: string) => boolean): number =>
    looks.filter(({text}) => test(text)).length / looks.length
  // In a typewritten document the font says nothing, so the text itself must look like code.
  if (body.isMonospaced)
    return share(readsAsProse) < 0.2 && share(hasCodeSigns) > 0.3 && lines.length > 1
  if (looks.every(({text}) => text.length > 100 && readsAsProse(text))) return false
  // A cell or an item with one short line holds a name or a value, which is inline code.
  const isCompact =
    isElement(parent) &&
    /^(?:t[dh]|li)$/.test(parent.tagName) &&
    filledChildren(parent).length === 1
  return !isCompact || (looks[0]?.breaks ?? 0) > 0
}

function indentByMargins(lines: readonly Element[], state: State): void {
  const offsets = lines.map((line) => {
    const {marginLeft = 0, textIndent = 0} = state.blocks.get(line) ?? {}
    return marginLeft + textIndent
  })
  const least = offsets.reduce((left, right) => Math.min(left, right))
  for (const [index, line] of lines.entries()) {
    const spaces = Math.min(Math.floor(((offsets[index] ?? 0) - least + 1) / pointsPerSpace), 80)
    if (spaces > 0) line.children.unshift(createRun('\u00A0'.repeat(spaces), plainFormat, state))
  }
}

/** An item that is nothing but code is the first line of the listing that follows its list. */
function startListingInItem(list: RootContent | undefined, state: State): boolean {
  const item = isList(list) ? elementsIn(list).at(-1) : undefined
  if (!isElement(item, 'li') || item.children.some(isBlock)) return false
  if (lookOf(item, state).monospaced <= 0.95 || !ownText(item).trim()) return false
  const line = {...createElement('p', {}, item.children), position: item.position}
  item.children = [line]
  markAsLine(line, false, state)
  return true
}

function markAsLine(line: Element, continuesItem: boolean, state: State): void {
  const format = {...(state.blocks.get(line)?.format ?? plainFormat), isPreformatted: true}
  noteFacts(line, {wrapper: 'pre', format, ...(continuesItem && {continuesItem})}, state)
  for (const node of line.children)
    state.formats.set(node, {...formatOf(node, state), isPreformatted: true})
}

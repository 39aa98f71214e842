import type {Element, RootContent} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, isElement} from '../../../tree/nodes.js'
import {plainFormat} from '../inline/format.js'
import {createRun, formatOf} from '../inline/runs.js'
import {isList} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, elementsIn, removeChildren} from '../tree.js'
import type {Line, Looks} from './groups.js'
import {lookOf, shareOf} from './look.js'
import {command, hasCodeSigns, readsAsCode, readsAsProse} from './prose.js'

/** Half an inch of margin is four spaces. */
const pointsPerSpace = 9

/** Marks each row of paragraphs with a look of code as the lines of one `pre`. */
export function findCodeBlocks(looks: Looks, guesses: boolean, state: State): void {
  // Authors number the lines of a listing by making them a list.
  const numbered = new Set<Line>()
  for (const {role, lines} of looks.groups) {
    const items = lines.filter(({item}) => role === 'code' && item?.readings[0]?.type === '1')
    if (items.length > 1 && shareOf(items, ({text}) => hasCodeSigns(text)) >= 1 / 3)
      for (const item of items) numbered.add(item)
  }
  eachParent(state, (parent, lineage) => {
    if (isElement(parent) && state.blocks.get(parent)?.format.isPreformatted) return
    const rows = findRows(filledChildren(parent), looks, numbered, guesses)
    if (rows.length === 0) return
    const places = new Map(parent.children.map((node, index) => [node, index]))
    for (const row of rows) {
      const [first, last = first] = [row[0], row.at(-1)]
      if (!first || !last || !isListing(row, looks, state)) continue
      state.report('office-code-inferred', first.element, lineage, {expected: 'pre'})
      for (const {element, item} of row) {
        const actual = item?.marker?.text
        if (actual) state.report('office-print-number-removed', element, lineage, {actual})
        item?.marker?.remove()
      }
      indentByMargins(row, state)
      // The empty paragraphs in between are its blank lines.
      const [start, end = 0] = [places.get(first.element), places.get(last.element)]
      const lines = parent.children.slice(start, end + 1).filter((line) => isElement(line, 'p'))
      const continuesItem = guesses && takeFirstLine(first, state)
      for (const line of lines) markAsLine(line, continuesItem, state)
    }
  })
}

function findRows(
  blocks: readonly RootContent[],
  {lines, body}: Looks,
  numbered: ReadonlySet<Line>,
  guesses: boolean
): Line[][] {
  const lineAt = (index: number): Line | undefined => {
    const line = isElement(blocks[index], 'p') ? lines.get(blocks[index]) : undefined
    const isText = line?.element.children.every((node) => !isElement(node, 'math'))
    const isFree = line?.text && !line.hasPicture && (!line.item || numbered.has(line))
    return isText && isFree ? line : undefined
  }
  const isCode = (line: Line | undefined): boolean => {
    const role = line?.group.role
    if (!line || role || !guesses) return role === 'code'
    return (!line.isLarge && readsAsCode(line.text)) || (body.isMonospaced && line.monospaced > 0.7)
  }
  const rows: Line[][] = []
  let row: Line[] | undefined
  for (const index of blocks.keys()) {
    const line = lineAt(index)
    const isAboveCode = (): boolean => isCode(lineAt(index + 1)) || isCode(lineAt(index + 2))
    const isAmidCode = guesses && row && line && isStray(line, isAboveCode())
    if (!line || !(isAmidCode || isCode(line))) row = undefined
    else if (row) row.push(line)
    else rows.push((row = [line]))
  }
  return rows
}

/** A line that was retyped in another font is code between lines that surely are, or if it closes them. */
function isStray({text, monospaced}: Line, isAboveCode: boolean): boolean {
  if (!isAboveCode) return /^[)\]}]+;?$/.test(text)
  if (readsAsProse(text) || text.endsWith(':') || text.length > 120) return false
  if (/^\p{Lu}\p{Ll}+(?: \p{Ll}+){2}/u.test(text) && monospaced < 0.3) return false
  return hasCodeSigns(text) || /^\P{L}|^\S+;$/u.test(text) || monospaced > 0.3
}

function isListing(row: readonly Line[], {body}: Looks, state: State): boolean {
  const [first] = row
  if (!first || state.blocks.get(first.element)?.isMappedByUser) return true
  // In a typewritten document the font says nothing, so the text itself must look like code.
  if (body.isMonospaced && !first.group.role) {
    const share = (test: (text: string) => boolean): number => shareOf(row, ({text}) => test(text))
    return row.length > 1 && share(readsAsProse) < 0.2 && share(hasCodeSigns) > 0.3
  }
  // One line of markup or one formula, in the font of the text, is only being talked about.
  if (row.length + first.breaks === 1 && !first.group.role) return command.test(first.text)
  // A cell or an item with one short line holds a name or a value, which is inline code.
  return !/^(?:t[dh]|li)$/.test(first.holder ?? '') || first.blocks.length > 1 || first.breaks > 0
}

/** An item that is all code, right above a listing, is its first line. */
function takeFirstLine({element, blocks, index}: Line, state: State): boolean {
  const above = blocks[index - 1]
  const item = isList(above) ? elementsIn(above).at(-1) : isElement(above, 'p') && above
  if (!item || (item === above && itemOf(item, state)?.marker?.origin !== 'declared')) return false
  const {text, monospaced} = lookOf(item, state)
  if (item.children.some(isBlock) || (monospaced < 0.95 && !readsAsCode(text))) return false
  const code = item.children.filter((node) => !formatOf(node, state).isMarker)
  removeChildren(item, new Set(code))
  element.children = [...code, createElement('br'), ...element.children]
  return true
}

function indentByMargins(row: readonly Line[], state: State): void {
  const offsets = row.map(({element}) => {
    const {marginLeft = 0, textIndent = 0} = state.blocks.get(element) ?? {}
    return marginLeft + textIndent
  })
  const least = offsets.reduce((left, right) => Math.min(left, right))
  for (const [index, {element}] of row.entries()) {
    const spaces = Math.min(Math.floor(((offsets[index] ?? 0) - least + 1) / pointsPerSpace), 80)
    if (spaces > 0) element.children.unshift(createRun('\u00A0'.repeat(spaces), plainFormat, state))
  }
}

function markAsLine(line: Element, continuesItem: boolean, state: State): void {
  const format = {...(state.blocks.get(line)?.format ?? plainFormat), isPreformatted: true}
  noteFacts(line, {wrapper: 'pre', format, continuesItem}, state)
  for (const node of line.children)
    state.formats.set(node, {...formatOf(node, state), isPreformatted: true})
}

import type {Nodes} from 'hast'
import type {Inference} from '../../../options/office.js'
import {isSymbolFont} from '../inline/symbols.js'
import type {State} from '../state.js'
import {measureBodyText} from './body-text.js'
import {writeCapitals} from './capitals.js'
import {tieCaptions} from './captions.js'
import {findCodeBlocks} from './code-blocks.js'
import {findContents} from './contents.js'
import {findContinuations} from './continuations.js'
import {readCover} from './cover.js'
import {groupByLook, reportLooks} from './groups.js'
import {settleHeadingLevels} from './heading-levels.js'
import {findCandidates, findHeadings} from './headings.js'
import {removeIndents} from './indents.js'
import {findInlineCode} from './inline-code.js'
import {unwrapLayoutTables} from './layout-tables.js'
import {brokenHeading, brokenSentence, dropCap, rejoin} from './rejoin.js'
import {applyChosenLooks, demoteFalseHeadings, isCaptionLook, isCodeLook} from './roles.js'
import {removeRunningText} from './running-text.js'
import {trimSheets} from './sheet-margins.js'
import {findTableHeaders} from './table-headers.js'
import {findTypedLists} from './typed-lists.js'

/**
 * Recovers the structure that an author showed by formatting alone. The order matters: what an
 * earlier step has recognised, such as a caption or a line of code, a later one leaves alone.
 */
export function inferStructure(state: State): void {
  const {infer} = state.settings
  const hasLooks = isFormatted(state)
  const isOn = (kind: Inference): boolean =>
    (hasLooks || kind === 'lists') && (typeof infer === 'boolean' ? infer : infer[kind] !== false)
  if ((!hasLooks || !infer) && Object.keys(state.settings.looks).length === 0) {
    if (isOn('lists')) findTypedLists(state)
    return
  }

  if (isOn('capitals')) writeCapitals(state)
  if (isOn('layout')) {
    removeRunningText(state)
    trimSheets(state)
    unwrapLayoutTables(state)
    removeIndents(state)
    rejoin(dropCap, state)
  }
  const body = measureBodyText(state)
  const listed = isOn('contents') ? findContents(state) : new Map<Nodes, number>()
  if (isOn('headings')) rejoin(brokenHeading, state)

  const looks = groupByLook(body, state)
  applyChosenLooks(looks, state)
  for (const group of looks.groups) {
    if (isOn('code') && isCodeLook(group, body)) group.role ??= 'code'
    if (isOn('captions') && isCaptionLook(group, body)) group.role ??= 'caption'
  }
  const candidates = isOn('headings') ? findCandidates(looks) : undefined
  const {title, rest} = candidates ? readCover(looks, candidates, state) : {rest: []}
  for (const line of [...rest, ...(title ? [title] : [])]) candidates?.delete(line)
  if (candidates) demoteFalseHeadings(looks, new Set(rest), state)
  findCodeBlocks(looks, isOn('code'), state)
  tieCaptions(looks, isOn('captions'), state)
  const headings = candidates && findHeadings(looks, candidates, listed, state)
  if (title) headings?.add(title)
  settleHeadingLevels(looks, {headings, title, listed}, state)

  if (isOn('layout')) rejoin(brokenSentence, state)
  if (isOn('lists')) findTypedLists(state)
  if (isOn('lists') && hasLooks) findContinuations(state)
  if (isOn('code')) findInlineCode(body, state)
  if (isOn('tableHeaders')) findTableHeaders(state)
  reportLooks(looks, state)
}

/** Plain HTML, such as our own output under `force`, has no look to infer anything from. */
function isFormatted({producers, formats}: State): boolean {
  if (producers.length > 0) return true
  for (const {font} of formats.values()) if (font && !isSymbolFont({font})) return true
  return false
}

import type {Inference} from '../../../options/office.js'
import {isSymbolFont} from '../inline/symbols.js'
import type {State} from '../state.js'
import {measureBodyText} from './body-text.js'
import {joinBrokenSentences} from './broken-sentences.js'
import {writeCapitals} from './capitals.js'
import {tieCaptions} from './captions.js'
import {findCodeBlocks} from './code-blocks.js'
import {findContents} from './contents.js'
import {findContinuations} from './continuations.js'
import {demoteFalseHeadings} from './false-headings.js'
import {settleHeadingLevels} from './heading-levels.js'
import {findHeadings} from './headings.js'
import {removeIndents} from './indents.js'
import {findInlineCode} from './inline-code.js'
import {unwrapLayoutTables} from './layout-tables.js'
import {joinDropCaps, removeRunningText} from './page-design.js'
import {trimSheets} from './sheet-margins.js'
import {joinSplitTables} from './split-tables.js'
import {findTableHeaders} from './table-headers.js'
import {findTypedLists} from './typed-lists.js'

/**
 * Recovers the structure that an author showed by formatting alone. The order matters: what an
 * earlier step has recognised, such as a caption or a line of code, a later one leaves alone.
 */
export function inferStructure(state: State): void {
  const {infer} = state.settings
  const isOn = (kind: Inference): boolean =>
    typeof infer === 'boolean' ? infer : infer[kind] !== false
  if (isOn('lists') && !isFormatted(state)) findTypedLists(state)
  if (infer === false || !isFormatted(state)) return

  if (isOn('capitals')) writeCapitals(state)
  if (isOn('layout')) {
    removeRunningText(state)
    trimSheets(state)
    unwrapLayoutTables(state)
    joinSplitTables(state)
    removeIndents(state)
    joinDropCaps(state)
  }
  const body = measureBodyText(state)
  const listed = isOn('contents') ? findContents(state) : new Map<never, never>()
  if (isOn('headings')) demoteFalseHeadings(body, state)
  if (isOn('code')) findCodeBlocks(body, state)
  if (isOn('captions')) tieCaptions(state)
  if (isOn('headings')) settleHeadingLevels(findHeadings(body, listed, state), listed, state)
  if (isOn('layout')) joinBrokenSentences(state)
  if (isOn('lists')) {
    findTypedLists(state)
    findContinuations(state)
  }
  if (isOn('code')) findInlineCode(body, state)
  if (isOn('tableHeaders')) findTableHeaders(state)
}

/** Plain HTML, such as our own output under `force`, has no look to infer anything from. */
function isFormatted({producers, formats}: State): boolean {
  if (producers.length > 0) return true
  for (const {font} of formats.values()) if (font && !isSymbolFont({font})) return true
  return false
}

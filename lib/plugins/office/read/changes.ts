import type {Element, Parents} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {nameSet} from '../../../standard/elements.js'
import {spanOf} from '../../../standard/table-grid.js'
import {isElement, textOf} from '../../../tree/nodes.js'
import {walk, type Verdict} from '../../../tree/walk.js'
import type {State} from '../state.js'
import {elementsIn, isContent, rewriteElements} from '../tree.js'

/** A change stands in a few spans, in a paragraph, in a cell. */
const nearAncestors = 12
const exhibits = nameSet('img svg math hr input select textarea object embed iframe video audio')

/** Accepts, rejects or keeps an element that a producer knows for a tracked change. */
export function settleChange(
  element: Element,
  kind: 'ins' | 'del',
  ancestors: readonly Parents[],
  {settings: {trackedChanges}, report, dropped}: State
): Verdict {
  if (trackedChanges === 'keep') {
    // The rest only colours and strikes the change.
    const {cite, dateTime} = element.properties
    element.tagName = kind
    element.properties = {cite, dateTime}
    return undefined
  }
  const stays = (kind === 'ins') === (trackedChanges === 'accept')
  const actual = stays ? firstText(element) : textOf(element)
  report(stays ? 'office-change-applied' : 'office-change-dropped', element, ancestors, {actual})
  if (stays) return 'unwrap'
  dropped.changes.push(element)
  for (const holder of ancestors.slice(-nearAncestors))
    if (isElement(holder) && /^(?:tr|li|p|h\d)$/.test(holder.tagName)) dropped.holders.add(holder)
  return 'remove'
}

/** A row or an item whose whole text was deleted is deleted too, but Word marks only the text. */
export function removeEmptiedHolders(state: State): void {
  if (state.dropped.holders.size === 0) return
  rewriteElements(state, (holder, ancestors) => {
    if (!state.dropped.holders.has(holder) || showsAnything(holder)) return undefined
    if (holder.tagName === 'li') {
      state.report('office-spacer-removed', holder, ancestors, {tag: 'li'})
      return 'remove'
    }
    // Later steps remove what is empty, and mend the spans that reach over a row.
    if (!elementsIn(holder).some((cell) => spanOf(cell, 'rowSpan') > 1)) holder.children = []
    return undefined
  })
}

function showsAnything(holder: Element): boolean {
  let shows = false
  walk(holder, (node) => {
    if (shows || (isElement(node) && ownStyle(node, 'mso-list')?.toLowerCase() === 'ignore'))
      return 'skip'
    shows = isElement(node) ? exhibits.has(node.tagName) : isContent(node)
    return undefined
  })
  return shows
}

/** Changes can nest, so reading all the text of each would take quadratic time. */
function firstText(element: Element): string {
  let node = element.children[0]
  for (let depth = 0; depth < 10 && node?.type === 'element'; depth++) node = node.children[0]
  return node?.type === 'text' ? node.value : ''
}

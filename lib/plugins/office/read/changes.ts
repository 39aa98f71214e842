import type {Element, Parents} from 'hast'
import {textOf} from '../../../tree/nodes.js'
import type {Verdict} from '../../../tree/walk.js'
import type {State} from '../state.js'

/** Accepts, rejects or keeps an element that a producer knows for a tracked change. */
export function settleChange(
  element: Element,
  kind: 'ins' | 'del',
  ancestors: readonly Parents[],
  {settings: {trackedChanges}, report}: State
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
  return stays ? 'unwrap' : 'remove'
}

/** Changes can nest, so reading all the text of each would take quadratic time. */
function firstText(element: Element): string {
  let node = element.children[0]
  for (let depth = 0; depth < 10 && node?.type === 'element'; depth++) node = node.children[0]
  return node?.type === 'text' ? node.value : ''
}

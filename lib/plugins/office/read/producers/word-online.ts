import type {Element, Parents} from 'hast'
import {getAttribute} from '../../../../standard/attributes.js'
import {isElement, textOf} from '../../../../tree/nodes.js'
import type {Verdict} from '../../../../tree/walk.js'
import {settleChange} from '../changes.js'
import type {State} from '../../state.js'
import {hasClass, hasInk} from '../../tree.js'
import {discard, type Producer} from './producer.js'

export const wordOnline: Producer = {
  signsPart: (element) => hasClass(element, /^(?:SCX[WO]?\d+|NormalTextRun|OutlineElement)$/),
  prepare,
  hardensEdgeSpaces: true
}

function prepare(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  const attribute = (name: string): string | undefined => getAttribute(element, name)
  if (hasClass(element, /^TrackChangeTextInsertion$/))
    return settleChange(element, 'ins', ancestors, state)
  if (hasClass(element, /^TrackChangeTextDeletion/))
    return settleChange(element, 'del', ancestors, state)
  // The end-of-paragraph mark.
  if (hasClass(element, /^EOP$/) && !hasInk(textOf(element)))
    return discard(element, ancestors, state)

  // Each item has a list of its own.
  const level = Number(attribute('data-aria-level'))
  if (element.tagName === 'li' && level > 0)
    state.listPlaces.set(element, {
      id: attribute('data-listid'),
      level,
      pattern: attribute('data-leveltext')
    })

  const headingLevel = attribute('role') === 'heading' && attribute('aria-level')
  if (headingLevel) state.styleNames.set(element, `heading ${headingLevel}`)
  const characterStyle = attribute('data-ccp-charstyle')
  if (characterStyle) state.styleNames.set(element, characterStyle)
  // A paragraph's style is written on the runs, two spans below it.
  const paragraphStyle = attribute('data-ccp-parastyle')
  const paragraph = paragraphStyle && ancestors.slice(-5).findLast((node) => isElement(node, 'p'))
  if (paragraph && !state.styleNames.has(paragraph)) state.styleNames.set(paragraph, paragraphStyle)
  return undefined
}

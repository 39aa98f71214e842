import type {Element, Parents} from 'hast'
import {getAttribute} from '../../../../standard/attributes.js'
import {textOf} from '../../../../tree/nodes.js'
import type {Verdict} from '../../../../tree/walk.js'
import type {State} from '../../state.js'
import type {Habits} from './habits.js'

/** A program that writes HTML: how to know it, and what it does that the others do not. */
export interface Producer extends Habits {
  /** Whether the element shows that this program wrote the whole page. */
  signsPage?: (element: Element) => boolean
  /** Whether this program wrote the element, which may have been pasted into another page. */
  signsPart?: (element: Element) => boolean
  /** Signs that pages written by hand have too. It takes two different ones to tell. */
  hints?: ((element: Element) => boolean)[]
  /** Turns a quirk into what the shared steps understand. */
  prepare?: (element: Element, ancestors: readonly Parents[], state: State) => Verdict
}

export function namesGenerator(element: Element, pattern: RegExp): boolean {
  return (
    element.tagName === 'meta' &&
    /^(?:generator|progid|originator)$/i.test(getAttribute(element, 'name') ?? '') &&
    pattern.test(getAttribute(element, 'content') ?? '')
  )
}

/** Whether the `style` attribute has a telltale piece of text. */
export function styleShows({properties: {style}}: Element, pattern: RegExp): boolean {
  return typeof style === 'string' && pattern.test(style)
}

/** Whether the element is a style sheet with a telltale piece of text. */
export function sheetShows(element: Element, pattern: RegExp): boolean {
  return element.tagName === 'style' && pattern.test(textOf(element))
}

export function discard(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  state.report('office-markup-removed', element, ancestors, {actual: `<${element.tagName}>`})
  return 'remove'
}

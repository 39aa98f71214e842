import type {Element, Parents} from 'hast'
import {getAttribute} from '../../../html/attributes.js'
import type {Verdict} from '../../../html/walk.js'
import type {State} from '../state.js'

/** The two links of a note. Each pattern matches an `href`, and captures the note's number. */
export interface NoteLinks {
  reference: RegExp
  back: RegExp
  isComment?: boolean
}

/** A program that writes HTML: how to know it, and what it does that the others do not. */
export interface Producer {
  /** Whether the element shows that this program wrote the whole page. */
  signsPage?: (element: Element) => boolean
  /** Whether this program wrote the element, which may have been pasted into another page. */
  signsPart?: (element: Element) => boolean
  /** Turns a quirk into what the shared steps understand. */
  prepare?: (element: Element, ancestors: readonly Parents[], state: State) => Verdict
  notes?: NoteLinks[]
  /** It writes an ordinary space at either end of a run as a non-breaking one. */
  hardensEdgeSpaces?: boolean
  /** It writes each line of preformatted text as a `pre` of its own. */
  splitsPre?: boolean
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

export function discard(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  state.report('office-markup-removed', element, ancestors, {actual: `<${element.tagName}>`})
  return 'remove'
}

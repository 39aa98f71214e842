import type {Element, Root} from 'hast'
import {createMark} from './mark.js'

// What rehypeTidyParse saw and hast has no field for. It is hidden, so that the tree stays
// equal to rehype-parse's; a copy of the tree simply has no notes.

/** Trees whose syntax faults the parser has reported already. */
export const checkedTrees = new WeakSet<Root>()

/** Elements that no start tag opened, such as most `tbody`. */
export const impliedStarts = createMark<Element>()

/** Elements that no end tag closed. */
export const impliedEnds = createMark<Element>()

/** Trees that the allowlist has filtered: no text in them may be printed so that it reads as code. */
export const codeFreeTrees = new WeakSet<Root>()

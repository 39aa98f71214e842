import {hasClass} from '../../tree.js'
import {namesGenerator, type Producer} from './producer.js'

/** TextEdit, Pages, Notes and whatever else writes with the text system of macOS. */
export const cocoa: Producer = {
  signsPage: (element) => namesGenerator(element, /^Cocoa HTML Writer/i),
  signsPart: (element) => hasClass(element, /^Apple-(?:converted-space|tab-span|style-span)$/),
  prepare(element) {
    const [text] = element.children
    if (text?.type !== 'text') return undefined
    if (hasClass(element, /^Apple-converted-space$/) && text.value === '\u00A0') text.value = ' '
    // The sheet that keeps these tabs goes, and in code they are the indentation.
    if (hasClass(element, /^Apple-tab-span$/))
      text.value = text.value.replaceAll('\t', '\u00A0'.repeat(4))
    return undefined
  }
}

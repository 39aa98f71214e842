import {isHeading} from '../shape/paragraphs.js'
import {endsSentence, hasCodeSigns, readsAsProse} from './prose.js'
import {noteFacts, type State} from '../state.js'
import {rewriteElements} from '../tree.js'
import type {BodyText} from './body-text.js'
import {lookOf, type Look} from './look.js'

/** Authors type on in a heading's style, and format the text back to look like the body. */
export function demoteFalseHeadings(body: BodyText, state: State): void {
  rewriteElements(state, (element, ancestors) => {
    if (!isHeading(element) || state.blocks.get(element)?.isMappedByUser) return undefined
    if (!isBodyText(lookOf(element, state), body)) return undefined
    state.report('office-heading-demoted', element, ancestors, {tag: element.tagName})
    Object.assign(element, {tagName: 'p'})
    noteFacts(element, {outlineLevel: undefined}, state)
    return undefined
  })
}

function isBodyText(look: Look, body: BodyText): boolean {
  const {text} = look
  // No title runs to several long sentences, however it is set.
  if (text.length > 300 && endsSentence(text)) return true
  if (look.isBold || look.size > body.size + 0.5) return false
  if (look.monospaced > 0.9 && !body.isMonospaced) return hasCodeSigns(text) || look.breaks > 0
  const isSentence = endsSentence(text) && (readsAsProse(text) || text.length > 60)
  return look.color === body.color && (isSentence || text.length > 150)
}

import type {Element} from 'hast'
import {isHidden} from '../../css/own-style.js'
import {explicitRole} from '../../standard/aria/vocabulary.js'
import {getAttribute, hasAttribute, keywordOf} from '../../standard/attributes.js'
import {inputTypeOf} from '../../standard/controls.js'
import {nameSet} from '../../standard/elements.js'
import {isElement} from '../../tree/nodes.js'
import {anyKind, type Inherited} from '../check.js'
import {advisesAt} from '../page.js'

const neverShown = nameSet('script style noembed noframes datalist')
const controls = nameSet('button input select textarea')

/** Nobody meets this, with or without a screen reader. */
export const isUnrendered: Inherited<boolean> = (outer, node) =>
  outer || (isElement(node) && hidesItself(node))

/** A screen reader is not told of this. */
export const isUnperceived: Inherited<boolean> = (outer, node) =>
  outer || (isElement(node) && (hidesItself(node) || keywordOf(node, 'aria-hidden') === 'true'))

/** What most advice has in common: it is of level A, and on all that people can meet. */
export const advice = {when: advisesAt(1), kinds: anyKind, skips: isUnperceived}

/** An attribute's text without the whitespace around it. Empty if there is none. */
export function trimmedText(element: Element, name: string): string {
  return getAttribute(element, name)?.trim() ?? ''
}

export function isPresentational(element: Element): boolean {
  return /^(?:none|presentation)$/.test(explicitRole(element) ?? '')
}

/** Whether attributes give the element a name, whatever its content. */
export function hasOwnName(element: Element): boolean {
  return ['aria-label', 'aria-labelledby', 'title'].some(
    (name) => trimmedText(element, name) !== ''
  )
}

export function isPicture(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'input') return inputTypeOf(element) === 'image'
  return tagName === 'img' || (tagName === 'area' && hasAttribute(element, 'href'))
}

/** Whether a picture depends on its `alt` for a name. */
export function needsAlt(picture: Element): boolean {
  return !hasOwnName(picture) && !isPresentational(picture)
}

function hidesItself(element: Element): boolean {
  if (hasAttribute(element, 'inert')) return true
  // Frameworks mark a closed dialog so, and hide it with CSS.
  if (explicitRole(element)?.endsWith('dialog') && keywordOf(element, 'aria-hidden') === 'true')
    return true
  // A page that hides all of itself does so only until it has loaded.
  if (element.tagName === 'html' || element.tagName === 'body') return false
  // Scripts fill in a template before anyone meets it, but a shadow root is shown as it is.
  if (element.tagName === 'template') return !hasAttribute(element, 'shadowrootmode')
  return neverShown.has(element.tagName) || isHidden(element)
}

/** Whether the Tab key stops here. */
export function isFocusable(element: Element, isInDisabledGroup: boolean): boolean {
  const {tagName} = element
  const isDisabled = isInDisabledGroup || hasAttribute(element, 'disabled')
  if (controls.has(tagName) && (isDisabled || keywordOf(element, 'type') === 'hidden')) return false
  if (hasAttribute(element, 'tabindex')) return !trimmedText(element, 'tabindex').startsWith('-')
  return isNativeControl(element)
}

/** Whether the browser lets a keyboard work this element. */
export function isNativeControl(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'a' || tagName === 'area') return hasAttribute(element, 'href')
  return controls.has(tagName) || tagName === 'summary'
}

export function headingLevel(element: Element): number | undefined {
  const role = explicitRole(element)
  const native = /^h([1-6])$/.exec(element.tagName)?.[1]
  if (role ? role !== 'heading' : !native) return undefined
  return Number(trimmedText(element, 'aria-level')) || Number(native ?? 2)
}

import type {Element} from 'hast'
import {nameSet} from '../../standard/elements.js'
import {attribute, has, keyword} from './audit.js'

const neverShown = nameSet('script style noembed noframes datalist')
const controls = nameSet('button input select textarea')

export function roleOf(element: Element): string {
  return keyword(element, 'role').split(/\s/, 1)[0] ?? ''
}

export function isPresentational(element: Element): boolean {
  return /^(?:none|presentation)$/.test(roleOf(element))
}

/** Whether attributes give the element a name, whatever its content. */
export function hasOwnName(element: Element): boolean {
  return ['aria-label', 'aria-labelledby', 'title'].some((name) => attribute(element, name) !== '')
}

/** Whether nobody meets this element, with or without a screen reader. */
export function isUnrendered(element: Element): boolean {
  // A page that hides all of itself does so only until it has loaded.
  if (element.tagName === 'html' || element.tagName === 'body') return false
  // Scripts fill in a template before anyone meets it, but a shadow root is shown as it is.
  if (element.tagName === 'template') return !has(element, 'shadowrootmode')
  return (
    neverShown.has(element.tagName) ||
    has(element, 'hidden') ||
    /display\s*:\s*none|visibility\s*:\s*hidden/.test(keyword(element, 'style'))
  )
}

/** Whether the Tab key stops here. */
export function isFocusable(element: Element, isInDisabledGroup: boolean): boolean {
  const {tagName} = element
  const isDisabled = isInDisabledGroup || has(element, 'disabled')
  if (controls.has(tagName) && (isDisabled || keyword(element, 'type') === 'hidden')) return false
  if (has(element, 'tabindex')) return !attribute(element, 'tabindex').startsWith('-')
  return isNativeControl(element)
}

/** Whether the browser lets a keyboard work this element. */
export function isNativeControl(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'a' || tagName === 'area') return has(element, 'href')
  return controls.has(tagName) || tagName === 'summary'
}

export function headingLevel(element: Element): number | undefined {
  const role = roleOf(element)
  const native = /^h([1-6])$/.exec(element.tagName)?.[1]
  if (role ? role !== 'heading' : !native) return undefined
  return Number(attribute(element, 'aria-level')) || Number(native ?? 2)
}

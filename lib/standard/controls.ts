import type {Element} from 'hast'
import {getAttribute} from './attributes.js'
import {nameSet} from './elements.js'

export const labelableElements = nameSet('button input meter output progress select textarea')
export const interactiveElements = nameSet(
  'a button details embed iframe input label select textarea'
)

export function inputTypeOf(input: Element): string {
  return getAttribute(input, 'type')?.toLowerCase() || 'text'
}

function isHiddenInput(element: Element): boolean {
  return element.tagName === 'input' && inputTypeOf(element) === 'hidden'
}

/** Whether a `label` can name this element. */
export function isLabelable(element: Element): boolean {
  return labelableElements.has(element.tagName) && !isHiddenInput(element)
}

/** Whether this kind of element is one that a link or a button may not hold. */
export function isInteractive(element: Element): boolean {
  return interactiveElements.has(element.tagName) && !isHiddenInput(element)
}

/** The attribute that makes an element interactive although its kind is not. */
export function interactiveAttributeOf({tagName, properties}: Element): string | undefined {
  if (properties.tabIndex !== undefined) return 'tabindex'
  if (properties.controls && /^(?:audio|video|img)$/.test(tagName)) return 'controls'
  return tagName === 'img' && properties.useMap ? 'usemap' : undefined
}

/** Whether a `select` drops down, rather than showing a list. */
export function showsOneOption(select: Element): boolean {
  const size = getAttribute(select, 'size')
  return size === undefined ? getAttribute(select, 'multiple') === undefined : Number(size) <= 1
}

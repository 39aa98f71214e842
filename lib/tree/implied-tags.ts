import type {Element} from 'hast'
import {isWrittenAsTag} from './source.js'

export function hasImpliedStart(element: Element): boolean {
  return element.data?.impliedStart === true
}

export function hasImpliedEnd(element: Element): boolean {
  return element.data?.impliedEnd === true
}

/** Has both tags of an element printed, whatever the input left out. */
export function forgetImpliedTags({data}: Element): void {
  delete data?.impliedStart
  delete data?.impliedEnd
}

/** Whether an element is known to have had no end tag, also after a parser that does not note that. */
export function lacksEndTag(element: Element, source: string): boolean {
  const end = element.position?.end.offset ?? 0
  if (hasImpliedEnd(element)) return true
  if (!isWrittenAsTag(element, source) || end === element.position?.start.offset) return false
  const last = source.slice(Math.max(0, end - element.tagName.length - 50), end).toLowerCase()
  return !last.replace(/\s*>$/, '').endsWith(`</${element.tagName.toLowerCase()}`)
}

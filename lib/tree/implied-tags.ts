import type {Element} from 'hast'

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

import type {Element} from 'hast'

declare module 'hast' {
  interface ElementData {
    /** No start tag opened the element, as with the `tbody` of `<table><tr>`. */
    impliedStart?: true
    /** No end tag closed the element, as with each `li` of `<li>a<li>b`. */
    impliedEnd?: true
  }
}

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

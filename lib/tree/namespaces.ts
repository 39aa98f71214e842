import type {Element} from 'hast'
import {getAttribute} from '../standard/attributes.js'
import {htmlIntegrationPoints} from '../standard/elements.js'
import {findChild} from './nodes.js'

export type Vocabulary = 'html' | 'svg' | 'math'

export const namespaces = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML'
}

/** The vocabulary of an element that stands where `outer` is read. */
export function vocabularyOf(element: Element, outer: Vocabulary): Vocabulary {
  const {tagName} = element
  // In `<math><svg>`, the `svg` is an unknown element of MathML.
  return (tagName === 'svg' || tagName === 'math') && outer === 'html' ? tagName : outer
}

/** The vocabulary that is read inside an element whose own is `own`. */
export function vocabularyInside(element: Element, own: Vocabulary): Vocabulary {
  if (own === 'html') return own
  if (element.tagName === 'annotation-xml' && own === 'math') {
    // An `svg` starts SVG here as it does in HTML.
    const isOpen =
      /html/i.test(getAttribute(element, 'encoding') ?? '') || findChild(element, 'svg')
    return isOpen ? 'html' : own
  }
  const isOwnPoint = element.tagName.startsWith('m') === (own === 'math')
  return isOwnPoint && htmlIntegrationPoints.has(element.tagName) ? 'html' : own
}

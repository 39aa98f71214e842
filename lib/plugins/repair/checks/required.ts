import type {Element, Parents} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {findChild, isElement} from '../../../tree/nodes.js'
import type {Page} from '../page.js'

/** An element needs one attribute of each group. The first is the one to ask for. */
const required = new Map(
  Object.entries({
    base: [['href', 'target']],
    bdo: [['dir']],
    data: [['value']],
    img: [['src', 'srcset']],
    link: [
      ['href', 'imagesrcset', 'resource'],
      ['rel', 'itemprop', 'property', 'rev']
    ],
    map: [['name', 'id']],
    meta: [['content', 'charset']],
    meter: [['value']],
    param: [['name']],
    source: [['src', 'srcset']],
    track: [['src']]
  })
)

function has(element: Element, name: string): boolean {
  return getAttribute(element, name) !== undefined
}

export function hasRequiredAttributes(tagName: string): boolean {
  return required.has(tagName) || /^(?:area|input|optgroup)$/.test(tagName)
}

export function checkRequired(element: Element, ancestors: readonly Parents[], page: Page): void {
  const {tagName} = element
  const groups = required.get(tagName)
  if (groups) {
    for (const group of groups) {
      if (group.some((name) => has(element, name))) continue
      page.complain('missing-attribute', element, ancestors, {expected: group[0] ?? ''})
    }
  }
  if (tagName === 'optgroup' && !has(element, 'label') && !findChild(element, 'legend'))
    page.complain('missing-attribute', element, ancestors, {expected: 'label'})
  if (!isPicture(element) || has(element, 'alt')) return

  const {altText} = page.settings
  if (tagName === 'img' && altText !== undefined && page.mayChange) {
    page.report('alt-text-added', element, ancestors, {expected: altText})
    element.properties.alt = altText
  } else if (tagName !== 'img' || !isDescribedOtherwise(element, ancestors)) {
    page.complain('missing-attribute', element, ancestors, {expected: 'alt'})
  }
}

function isPicture(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'input') return getAttribute(element, 'type')?.toLowerCase() === 'image'
  return tagName === 'img' || (tagName === 'area' && has(element, 'href'))
}

/** https://html.spec.whatwg.org/#guidance-for-conformance-checkers */
function isDescribedOtherwise(image: Element, ancestors: readonly Parents[]): boolean {
  if (['title', 'aria-label', 'aria-labelledby'].some((name) => getAttribute(image, name)))
    return true
  const figure = ancestors.slice(-3).find((node) => isElement(node, 'figure'))
  if (!figure) return false
  // A caption is the first or the last thing in its figure.
  const ends = [...figure.children.slice(0, 4), ...figure.children.slice(-4)]
  return ends.some((node) => isElement(node, 'figcaption'))
}

import type {Element, Parents} from 'hast'
import {mayBeFaulty, nameFaultOf, reportNameFault} from '../../../rules/html/attributes.js'
import {attributeName, getAttribute, hasAttribute} from '../../../standard/attributes.js'
import {fix, type RepairPage} from '../page.js'

/** Mends `missing-attribute` for `alt`. */
export const addAltText = fix({
  when: ({settings}) => settings.altText !== undefined,
  tags: 'img',
  element(image, {page, ancestors}) {
    if (hasAttribute(image, 'alt')) return
    const expected = page.settings.altText ?? ''
    page.report('alt-text-added', image, ancestors, {expected})
    image.properties.alt = expected
  }
})

/**
 * Mends `unknown-attribute`, `misspelled-attribute` and `misplaced-attribute`. With
 * `strictTagsAttributes`, also the rules on attributes that the page's version lacks.
 */
export const dropProprietary = fix({
  when: ({settings}) => settings.dropProprietaryAttributes,
  attributes: mayBeFaulty,
  evenIfDynamic: true,
  attributeInPlace(element, visit, {name, property}) {
    const fault = nameFaultOf(element, name, visit)
    if (!fault || !(fault.isProprietary || visit.page.settings.strictTagsAttributes)) return
    reportNameFault(element, fault, visit)
    changeAttribute(element, property, undefined, visit)
  }
})

/** Gives an attribute another value, or without one removes it, and says so. */
export function changeAttribute(
  element: Element,
  property: string,
  expected: string | undefined,
  {page, ancestors}: {page: RepairPage; ancestors: readonly Parents[]}
): void {
  const attribute = attributeName(property)
  if (expected === undefined) {
    page.report('attribute-removed', element, ancestors, {attribute, tag: element.tagName})
    delete element.properties[property]
  } else {
    const actual = getAttribute(element, attribute) ?? ''
    page.report('attribute-changed', element, ancestors, {attribute, actual, expected})
    element.properties[property] = expected
  }
}

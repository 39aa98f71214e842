import type {Element, Parents} from 'hast'
import {isCustomElement} from '../../../html/elements.js'
import type {Page} from '../page.js'
import {currentElements, isNewerThan, isObsoleteIn, obsoleteElements} from '../standard/elements.js'

export function checkKnownName(element: Element, ancestors: readonly Parents[], page: Page): void {
  const {tagName} = element
  if (isObsoleteIn(page.version, tagName) && !page.kindOf(tagName)) {
    const expected = obsoleteElements.get(tagName)
    if (expected) page.complain('obsolete-element', element, ancestors, {expected})
    else page.complain('discontinued-element', element, ancestors)
  } else if (page.settings.strictTagsAttributes && isNewerThan(page.version, tagName)) {
    page.complain('newer-than-doctype', element, ancestors, {actual: `<${tagName}>`})
  }
}

export function checkUnknownName(
  element: Element,
  ancestors: readonly Parents[],
  page: Page
): void {
  const {tagName} = element
  if (isCustomElement(tagName) || page.kindOf(tagName)) return
  const hasPrefix = tagName.includes(':')
  // XHTML may mix in other vocabularies, and template code may compute a name.
  if ((hasPrefix && page.tree.data?.syntax) || (element.data?.template && /[^\w:]/.test(tagName)))
    return
  const expected = hasPrefix ? undefined : page.guess(tagName, '', () => currentElements)
  if (expected) page.complain('misspelled-element', element, ancestors, {actual: tagName, expected})
  else page.complain('unknown-element', element, ancestors)
}

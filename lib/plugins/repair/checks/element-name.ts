import type {Element, Parents} from 'hast'
import {isCustomElement} from '../../../standard/elements.js'
import {isElement} from '../../../tree/nodes.js'
import type {Page} from '../page.js'
import {currentElements, isNewerThan, isObsoleteIn, obsoleteElements} from '../standard/elements.js'

/** Checks that the page's version of HTML has an element. */
export class NameCheck {
  private readonly newer = new Set<string>()

  constructor(private readonly page: Page) {}

  known(element: Element, ancestors: readonly Parents[]): void {
    const {tagName} = element
    const {version, kindOf, complain} = this.page
    if (isObsoleteIn(version, tagName) && !kindOf(tagName)) {
      const expected = obsoleteElements.get(tagName)
      if (expected) complain('obsolete-element', element, ancestors, {expected})
      else complain('discontinued-element', element, ancestors)
    } else if (version !== 'living') {
      if (isNewerThan(version, tagName)) this.noteNewer(`<${tagName}>`, element, ancestors)
      else if (tagName === 'div' && isElement(ancestors.at(-1), 'dl'))
        this.noteNewer('<dl><div>', element, ancestors)
    }
  }

  unknown(element: Element, ancestors: readonly Parents[]): void {
    const {tagName} = element
    const {version, kindOf, complain, guess, tree} = this.page
    if (kindOf(tagName)) return
    // The name of a custom element may hold a colon, so long as it has a hyphen.
    if (isCustomElement(tagName.replaceAll(':', ''))) {
      if (version !== 'living') this.noteNewer(`<${tagName}>`, element, ancestors)
      return
    }
    const hasPrefix = tagName.includes(':')
    // XHTML may mix in other vocabularies, and template code may compute a name.
    if (
      hasPrefix
        ? (tree.data?.syntax ?? tree.data?.template === 'logic')
        : element.data?.template && /[\WA-Z]/.test(tagName)
    )
      return
    const expected = hasPrefix ? undefined : guess(tagName, '', () => currentElements)
    if (expected) complain('misspelled-element', element, ancestors, {actual: tagName, expected})
    else complain('unknown-element', element, ancestors)
  }

  /** Browsers do not mind, so unless the user does, once for each name is enough. */
  private noteNewer(actual: string, element: Element, ancestors: readonly Parents[]): void {
    const {settings, complain} = this.page
    if (settings.strictTagsAttributes) complain('not-in-doctype', element, ancestors, {actual})
    else if (!this.newer.has(actual)) complain('newer-than-doctype', element, ancestors, {actual})
    this.newer.add(actual)
  }
}

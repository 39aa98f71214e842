import type {Element, Parents} from 'hast'
import {headings} from '../../../standard/elements.js'
import {hasImpliedStart} from '../../../tree/implied-tags.js'
import {textOf} from '../../../tree/nodes.js'
import {isContent} from '../fixes/bare.js'
import type {Page} from '../page.js'
import {formattingElements} from '../standard/content-model.js'
import {checkFallback} from './leftovers.js'

export function hasContentCheck(tagName: string): boolean {
  return (
    formattingElements.has(tagName) ||
    headings.has(tagName) ||
    tagName === 'script' ||
    tagName === 'noframes'
  )
}

/** Checks what an element holds. */
export function checkContent(element: Element, ancestors: readonly Parents[], page: Page): void {
  const {tagName, properties, children} = element
  if (hasImpliedStart(element) && formattingElements.has(tagName)) {
    const first = page.mayChange ? children.find(isContent) : undefined
    if (first)
      page.report('element-reopened', {position: first.position}, ancestors, {tag: tagName})
  } else if (tagName === 'a' || headings.has(tagName)) {
    if (children.some(isContent) || (tagName === 'a' && properties.href === undefined)) return
    if (properties.ariaLabel || properties.ariaLabelledBy || properties.title) return
    page.complain(tagName === 'a' ? 'empty-link' : 'empty-heading', element, ancestors)
  } else if (tagName === 'script' && properties.src && children.length > 0) {
    const code = textOf(element).replace(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|<!--|-->).*/g, '')
    if (code.trim()) page.complain('ignored-script-content', element, ancestors)
  } else if (tagName === 'noframes') {
    checkFallback(element, ancestors, page)
  }
}

import type {Element, Parents} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import type {Page} from '../page.js'
import type {Faults} from './faults.js'

/** What each check of the validation is given. */
export interface Context {
  page: Page
  faults: Faults
  /** Those of the element in hand. */
  ancestors: readonly Parents[]
  /** By depth: the role that each open element was given. */
  givenRoles: readonly (string | undefined)[]
}

export type Check = (element: Element, context: Context) => void

export function has(element: Element, name: string): boolean {
  return getAttribute(element, name) !== undefined
}

/** An attribute's text in lower case, without the whitespace around it. Empty if there is none. */
export function keywordOf(element: Element, name: string): string {
  return getAttribute(element, name)?.trim().toLowerCase() ?? ''
}

/** The tag of the parent, or of one further up. Empty if that is no element. */
export function outerTag({ancestors}: Context, levels = 1): string {
  const node = ancestors[ancestors.length - levels]
  return node?.type === 'element' ? node.tagName : ''
}

/** Names as a list for a message: `` `<dt>`, `<dd>` ``. */
export function tagList(names: Iterable<string>): string {
  return [...names].map((name) => `\`<${name}>\``).join(', ')
}

/** As many of some words as fit in a message. */
export function shortList(words: Iterable<string>): string {
  const all = [...words]
  const shown = all.filter((_, index) => all.slice(0, index + 1).join(', ').length <= 52)
  return shown.join(', ') + (shown.length < all.length ? ', …' : '')
}

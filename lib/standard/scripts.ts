import type {Element} from 'hast'
import {getAttribute} from './attributes.js'

export type Language = 'javascript' | 'json' | 'css' | 'other'

/** What the text of a `script` or `style` is written in. */
export function languageOf(element: Element): Language {
  if (element.tagName === 'style') return 'css'
  if (element.tagName !== 'script') return 'other'
  const type = (getAttribute(element, 'type') ?? getAttribute(element, 'language') ?? '')
    .trim()
    .toLowerCase()
  if (/json|^importmap$|^speculationrules$/.test(type)) return 'json'
  return /^$|^module$|(?:java|ecma|j|live)script/.test(type) ? 'javascript' : 'other'
}

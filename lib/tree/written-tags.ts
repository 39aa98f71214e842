import type {Element} from 'hast'
import type {WrittenTags} from './data.js'

/** Tells whether an element's attributes have been changed since some earlier time. */
export function fingerprint({properties}: Element): string {
  return JSON.stringify(properties)
}

/** The written tags of an element, unless its name or attributes have been changed since. */
export function unchangedTags(element: Element): WrittenTags | undefined {
  const tags = element.data?.tags
  return tags?.tagName === element.tagName && tags.read === fingerprint(element) ? tags : undefined
}

import type {Element} from 'hast'

/** The tags of an element as they stand in the source. */
export interface WrittenTags {
  /** The start tag, cut at the line breaks between its attributes. */
  start: string[]
  /** Empty for `<br>` and `<x-badge />`; not set if the source leaves it out. */
  end?: string
  /** The fingerprint of the element when it was read. */
  read: string
  /** A line break follows the start tag, which HTML drops: `<pre>⏎`. */
  dropsNewline?: true
}

declare module 'hast' {
  interface ElementData {
    tags?: WrittenTags
  }
}

export function fingerprint({tagName, properties}: Element): string {
  return tagName + JSON.stringify(properties)
}

/** The written tags of an element, unless its name or attributes have been changed since. */
export function unchangedTags(element: Element): WrittenTags | undefined {
  const tags = element.data?.tags
  return tags && tags.read === fingerprint(element) ? tags : undefined
}

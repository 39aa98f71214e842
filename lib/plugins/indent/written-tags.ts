// The lines within tags that are printed as they were written. Only our own parser notes those.
import type {Element} from 'hast'
import {languageOf} from '../../standard/scripts.js'
import type {WrittenTags} from '../../tree/data.js'

/** Indents the lines of a start tag that has several. Both margins start with a line break. */
export function indentAttributeLines(tags: WrittenTags, outer: string, inner: string): void {
  if (tags.start.length < 2) return
  tags.start = tags.start.map((line, index) => {
    const text = line.replace(/^[ \t]+/, '')
    return index === 0 ? line : (/^\/?>$/.test(text) ? outer : inner).slice(1) + text
  })
}

/** Gives the end tag of a script or style its margin, if it starts a line. */
export function alignEndOfScript(element: Element, margin: string): void {
  const [text] = element.children
  if (text?.type === 'text' && languageOf(element) !== 'other')
    text.value = text.value.replace(/\n[ \t]*$/, margin)
}

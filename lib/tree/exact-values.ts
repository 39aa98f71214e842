// hast keeps `class="a  b "` as a list and `checked="checked"` as `true`, which print as `class="a b"`
// and `checked`. A selector such as `[checked=checked]` can tell, so the parser notes the exact text.
import type {Element} from 'hast'
import {addProperty, infoOf, valueText, type Space} from '../standard/attributes.js'

/** Gives an element an attribute from the source. */
export function addAttribute(element: Element, name: string, text: string, space: Space): void {
  const info = addProperty(element.properties, name, text, space)
  // `data40` in the source is not the `data-40` that hast means by it.
  if (info.attribute.length !== name.length)
    ((element.data ??= {}).writtenNames ??= {})[info.key] = name
  if (info.kind === 'text') return
  const read = valueText(element.properties[info.key], info) ?? text
  if (read !== text) ((element.data ??= {}).exactValues ??= {})[info.key] = {read, written: text}
}

/** The text of a property as it was written, if that differs from `read` and has not been changed since. */
export function exactValue({data}: Element, property: string, read: string): string | undefined {
  const exact = data?.exactValues?.[property]
  return exact?.read === read ? exact.written : undefined
}

/** An attribute's text as a selector sees it. */
export function exactAttribute(element: Element, name: string): string | undefined {
  const info = infoOf(name)
  const read = valueText(element.properties[info.property], info)
  return read === undefined ? undefined : (exactValue(element, info.property, read) ?? read)
}

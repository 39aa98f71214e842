import type {Element} from 'hast'
import {getAttribute} from '../standard/attributes.js'
import {parseDeclarations} from './syntax.js'

/**
 * The value that an element's `style` attribute gives to one of the properties: the last, unless an
 * earlier one is `!important`. Name a shorthand together with its longhand. The value is in lower
 * case, unless it holds a quoted string.
 */
export function ownStyle(element: Element, ...properties: string[]): string | undefined {
  const {style} = element.properties
  if (typeof style !== 'string') return undefined
  const lowerCase = style.toLowerCase()
  // Most styles need no parsing. An escape, as in `displ\61y`, can spell any name.
  if (!properties.some((name) => lowerCase.includes(name)) && !style.includes('\\'))
    return undefined
  const own = parseDeclarations(style).filter(({property}) => properties.includes(property))
  const value = (own.findLast(({important}) => important) ?? own.at(-1))?.value
  return value && /["']/.test(value) ? value : value?.toLowerCase()
}

type StyleOf = (property: string) => string | undefined

/**
 * What keeps an element's text from being seen, if anything. Under `visibility`, a descendant can
 * show itself again. `styleOf` gives the CSS to go by, in lower case.
 */
export function hiddenBy(
  element: Element,
  styleOf: StyleOf = (property) => ownStyle(element, property)
): 'display' | 'visibility' | undefined {
  const hidden = getAttribute(element, 'hidden')?.toLowerCase()
  // The attribute is only a default for `display`. A search of the page opens `until-found`.
  const usual = hidden === undefined || hidden === 'until-found' ? undefined : 'none'
  if ((styleOf('display') || usual) === 'none') return 'display'
  return /^(?:hidden|collapse)$/.test(styleOf('visibility') ?? '') ? 'visibility' : undefined
}

/** Whether an element's own attributes hide it. */
export function isHidden(element: Element): boolean {
  return hiddenBy(element) !== undefined
}

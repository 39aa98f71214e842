import type {Element} from 'hast'

/** A declaration that an attribute or a tag stood for. Without a value it is left out. */
export type Hint = readonly [property: string, value: string | undefined]

/** What an attribute's text means on an element. */
export type Translate = (text: string, element: Element) => Hint[]

export function each(properties: string, value: string | undefined): Hint[] {
  return properties.split(' ').map((property) => [property, value])
}

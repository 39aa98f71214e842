import type {Element} from 'hast'
import type {Declaration} from '../../css/syntax.js'

/** A declaration that an attribute or a tag stood for. Without a value it is left out. */
export type Hint = readonly [property: string, value: string | undefined]

/** What an attribute's text means on an element. */
export type Translate = (text: string, element: Element) => Hint[]

/** Of two hints for one property the last wins; the one before stays only as a prefixed one's fallback. */
export function toDeclarations(hints: readonly Hint[]): Declaration[] {
  const all = hints.flatMap(([property, value]) =>
    value ? [{property, value, important: false}] : []
  )
  return all.filter(
    ({property}, index) =>
      !all
        .slice(index + 1)
        .some((later) => later.property === property && !/^-(?:moz|webkit)-/.test(later.value))
  )
}

export function each(properties: string, value: string | undefined): Hint[] {
  return properties.split(' ').map((property) => [property, value])
}

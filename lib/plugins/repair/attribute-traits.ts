import type {Element} from 'hast'
import {onceByName} from '../../standard/name-tables.js'
import {mayBeIdle} from './fixes/attributes.js'
import {isDirective} from './standard/attributes.js'

// Elements have their attributes in countless combinations, so engines are slow to answer for one by
// name. One look through those that an element has tells which checks need to ask at all.

/** The kinds of attribute that an element has, as bits. */
export type Traits = number

export const trait = {
  /** `id` or `name`. */
  identifies: 1,
  /** Any but `class`, `style` and `data-*`, which take every value on every element. */
  hasRules: 2,
  /** One of those that `attributeFixes` may remove. */
  mayBeIdle: 4,
  /** A framework's, such as `v-if`. */
  directs: 8,
  /** `role` or `aria-*`. */
  hasAria: 16,
  /** `itemscope` or `popover`. */
  opensScope: 32,
  /** One of those that `interactiveAttributeOf` looks for. */
  interacts: 64
} as const

const traitsOfProperty = onceByName((property): Traits => {
  if (/^(?:className|style|data[A-Z][a-zA-Z\d]*)$/.test(property)) return 0
  return (
    trait.hasRules |
    (property === 'id' || property === 'name' ? trait.identifies : 0) |
    (mayBeIdle(property) ? trait.mayBeIdle : 0) |
    (isDirective(property) ? trait.directs : 0) |
    (property === 'role' || property.startsWith('aria') ? trait.hasAria : 0) |
    (property === 'itemScope' || property === 'popover' ? trait.opensScope : 0) |
    (/^(?:tabIndex|controls|useMap)$/.test(property) ? trait.interacts : 0)
  )
})

export function traitsOf({properties}: Element): Traits {
  let traits = 0
  for (const property in properties)
    if (property !== 'className') traits |= traitsOfProperty(property)
  return traits
}

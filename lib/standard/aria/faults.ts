import type {Element} from 'hast'
import {attributeName, getAttribute} from '../attributes.js'
import {ariaAttributes, requiredStates, roles, type AriaValue} from './vocabulary.js'

export type AriaFaultId =
  'invalid-role' | 'missing-aria-state' | 'unknown-aria-attribute' | 'invalid-aria-value'

type OnFault = (id: AriaFaultId, args: Record<string, string>) => void

const withNativeState = /^(?:input|select|meter|progress|h[1-6])$/

/** The role that `role` gives an element. Browsers take the first that they know. */
export function explicitRole(element: Element): string | undefined {
  if (element.properties.role === undefined) return undefined
  const written = getAttribute(element, 'role')?.toLowerCase() ?? ''
  return roles.has(written) ? written : written.split(/\s+/).find((name) => roles.has(name))
}

/** The names of an element's `aria-*` attributes. */
export function ariaAttributesOf({properties}: Element): string[] {
  const names: string[] = []
  for (const property in properties) {
    const name = property.startsWith('aria') ? attributeName(property) : ''
    if (name.startsWith('aria-') && (properties[property] ?? null) !== null) names.push(name)
  }
  return names
}

/** Finds the roles, attributes and values that ARIA does not have, and the states that a role lacks. */
export function findAriaFaults(element: Element, names: readonly string[], onFault: OnFault): void {
  const role = explicitRole(element)
  if (role) {
    const expected = requiredStates.get(role)
    if (expected && !names.includes(expected) && !withNativeState.test(element.tagName))
      onFault('missing-aria-state', {role, expected})
  } else {
    const actual = getAttribute(element, 'role')?.trim().toLowerCase()
    if (actual) onFault('invalid-role', {attribute: 'role', actual})
  }
  for (const attribute of names) {
    const value = ariaAttributes.get(attribute)
    const actual = getAttribute(element, attribute)?.trim()
    if (!value) onFault('unknown-aria-attribute', {attribute})
    else if (actual) {
      const expected = expectedInstead(actual.toLowerCase(), value)
      if (expected) onFault('invalid-aria-value', {attribute, actual, expected})
    }
  }
}

/** Examples of what is allowed, if `actual` is not. */
function expectedInstead(actual: string, value: AriaValue): string | undefined {
  if (value === 'integer') return /^-?\d+$/.test(actual) ? undefined : '1, 2, 3'
  if (value === 'number') return Number.isFinite(Number(actual)) ? undefined : '0, 0.5, 100'
  if (typeof value === 'string') return undefined
  const words = value.isList ? actual.split(/\s+/) : [actual]
  return words.every((word) => value.keywords.includes(word))
    ? undefined
    : value.keywords.join(', ')
}

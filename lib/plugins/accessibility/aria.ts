import type {Element, Parents} from 'hast'
import {attributeName} from '../../html/attributes.js'
import {ariaAttributes, requiredStates, roles, type AriaValue} from './aria-vocabulary.js'
import {attribute, has, keyword, type Audit, type Check} from './audit.js'

const withNativeState = /^(?:input|select|meter|progress|h[1-6])$/

export const checkAria: Check = (element, ancestors, audit) => {
  checkRole(element, ancestors, audit)
  for (const property in element.properties) {
    const name = property.startsWith('aria') ? attributeName(property) : ''
    if (!name.startsWith('aria-')) continue
    const value = ariaAttributes.get(name)
    const actual = attribute(element, name)
    if (!value) audit.advise('unknown-aria-attribute', element, ancestors, {attribute: name})
    else if (value === 'ids') checkReferences(element, name, ancestors, audit)
    else if (actual) {
      const expected = expectedInstead(actual.toLowerCase(), value)
      if (expected)
        audit.advise('invalid-aria-value', element, ancestors, {attribute: name, actual, expected})
    }
  }
  if (element.tagName === 'label') checkReferences(element, 'for', ancestors, audit)
  else if (/^t[dh]$/.test(element.tagName)) checkReferences(element, 'headers', ancestors, audit)
}

const checkRole: Check = (element, ancestors, {advise}) => {
  const actual = keyword(element, 'role')
  if (!actual) return
  // Browsers take the first role that they know.
  const role = actual.split(/\s+/).find((name) => roles.has(name))
  if (!role) return advise('invalid-role', element, ancestors, {attribute: 'role', actual})
  const expected = requiredStates.get(role)
  if (expected && !has(element, expected) && !withNativeState.test(element.tagName))
    advise('missing-aria-state', element, ancestors, {role, expected})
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

function checkReferences(
  element: Element,
  name: string,
  ancestors: readonly Parents[],
  audit: Audit
): void {
  // What a closed menu controls is often only made when it opens.
  if (
    !audit.isComplete ||
    (name === 'aria-controls' && keyword(element, 'aria-expanded') === 'false')
  )
    return
  const text = attribute(element, name)
  const actual = (name === 'for' ? [text] : text.split(/\s+/)).find((id) => !audit.ids.has(id))
  if (actual) audit.advise('broken-id-reference', element, ancestors, {attribute: name, actual})
}

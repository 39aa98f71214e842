import {
  ariaAttributes,
  explicitRole,
  requiredStates,
  type AriaValue
} from '../../standard/aria/vocabulary.js'
import {hasAttribute} from '../../standard/attributes.js'
import {isDynamic} from '../../tree/dynamic.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {anyKind, check} from '../check.js'
import {validates} from '../page.js'
import {warning} from '../texts.js'

export const vocabularyRules = {
  'invalid-role': warning(
    'ARIA has no role `{actual}` for pages to use; correct or remove it (WCAG 4.1.2)',
    'ARIA n’a pas de rôle `{actual}` utilisable dans une page ; corrigez-le ou supprimez-le (WCAG 4.1.2)'
  ),
  'missing-aria-state': warning(
    'The role `{role}` needs a state; add `{expected}` (WCAG 4.1.2)',
    'Le rôle `{role}` exige un état ; ajoutez `{expected}` (WCAG 4.1.2)'
  ),
  'unknown-aria-attribute': warning(
    'ARIA has no attribute `{attribute}`; correct or remove it (WCAG 4.1.2)',
    'ARIA n’a pas d’attribut `{attribute}` ; corrigez-le ou supprimez-le (WCAG 4.1.2)'
  ),
  'invalid-aria-value': warning(
    'Unexpected value `{actual}` for `{attribute}`; use one such as: {expected} (WCAG 4.1.2)',
    'Valeur `{actual}` inattendue pour `{attribute}` ; utilisez par exemple : {expected} (WCAG 4.1.2)'
  )
}

const withNativeState = /^(?:input|select|meter|progress|h[1-6])$/

/** The roles, attributes and values that ARIA does not have, and the states that a role lacks. */
export const ariaVocabularyCheck = check({
  rules: vocabularyRules,
  when: validates,
  kinds: anyKind,
  attributes: (name) => name === 'role' || name.startsWith('aria-'),
  evenIfDynamic: true,
  attribute(element, {report}, {name: attribute, text}) {
    const actual = text.trim()
    if (attribute !== 'role') {
      const value = ariaAttributes.get(attribute)
      const expected = value && actual && expectedInstead(actual.toLowerCase(), value)
      if (!value) report('unknown-aria-attribute', element, {attribute})
      else if (expected && !holdsPlaceholder(text))
        report('invalid-aria-value', element, {attribute, actual, expected})
    } else if (actual && !holdsPlaceholder(text)) {
      const role = explicitRole(element)
      if (!role) return report('invalid-role', element, {attribute, actual: actual.toLowerCase()})
      const expected = withNativeState.test(element.tagName) ? undefined : requiredStates.get(role)
      if (expected && !hasAttribute(element, expected) && !isDynamic(element))
        report('missing-aria-state', element, {role, expected})
    }
  }
})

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

import type {Element} from 'hast'
import {ariaAttributesOf, explicitRole, findAriaFaults} from '../../../standard/aria/faults.js'
import {ariaAttributes, roles} from '../../../standard/aria/vocabulary.js'
import {getAttribute} from '../../../standard/attributes.js'
import {isElement} from '../../../tree/nodes.js'
import {
  ariaUseOf,
  mirroredStates,
  nativeStates,
  statesOnInputs,
  type AriaUse
} from '../standard/aria-elements.js'
import * as facts from '../standard/aria-roles.js'
import {inputTypeOf, isInteractive} from '../standard/controls.js'
import {tokensOf} from '../standard/syntax/flaw.js'
import {has, keywordOf, outerTag, shortList, type Context} from './context.js'
import {isPlaceholder, type Objection} from './faults.js'
import type {Place} from './place.js'

/** Checks an element's role and `aria-*` attributes. `isHtml` is false for custom elements and SVG. */
export function checkAria(
  element: Element,
  names: readonly string[],
  isHtml: boolean,
  place: Place,
  context: Context
): void {
  const {faults} = context
  const written = keywordOf(element, 'role')
  if (isPlaceholder(written)) return
  findAriaFaults(element, names, (id, args) => {
    if (!isPlaceholder(args.actual ?? '')) faults.add(element, id, args)
  })
  const role = explicitRole(element)
  const parentRole = parentRoleOf(context)
  const surroundings = {
    parent: outerTag(context),
    // A list inside a menu or the like may well hold the items of that.
    isInList: parentRole === 'list' && !isInContext(role, place),
    isInLayoutTable: place.isInLayoutTable === true || place.isOpen
  }
  const use = isHtml ? ariaUseOf(element, surroundings) : undefined

  if (role) {
    const actual = tokensOf(written).find((word) => !roles.has(word))
    if (actual) faults.add(element, 'invalid-role', {attribute: 'role', actual})
    const objection =
      (use && roleObjection(element, role, use)) ?? placeObjection(element, role, parentRole, place)
    if (objection) faults.addMisuse(element, 'role', objection)
    else checkContext(element, role, place, context)
  } else if (written || !use) return

  for (const attribute of names) {
    if (!ariaAttributes.has(attribute)) continue
    const objection =
      stateObjection(attribute, role, use ?? {}) ?? nativeObjection(element, attribute)
    const least = facts.leastValues.get(attribute)
    const text = keywordOf(element, attribute)
    if (least !== undefined && Number.parseInt(text, 10) < least)
      faults.addFlaw(element, attribute, text, {expected: 'at-least', detail: String(least)})
    if (objection) faults.addMisuse(element, attribute, objection)
  }
}

/** For an element whose attributes code may add to: what is written can be wrong, but not missing. */
export function checkAriaWords(element: Element, {faults}: Context): void {
  if (element.data?.template) return
  findAriaFaults(element, ariaAttributesOf(element), (id, args) => {
    if (id !== 'missing-aria-state' && !isPlaceholder(args.actual ?? ''))
      faults.add(element, id, args)
  })
}

function parentRoleOf({ancestors, givenRoles}: Context): string | undefined {
  const parent = ancestors.at(-1)
  if (!isElement(parent)) return undefined
  return (
    givenRoles[ancestors.length - 1] ??
    (/^(?:ul|ol|menu)$/.test(parent.tagName) ? 'list' : undefined)
  )
}

function roleObjection(
  element: Element,
  role: string,
  {implicit, allowed}: AriaUse
): Objection | undefined {
  if (role === implicit) return undefined
  if (allowed && !allowed.has(role))
    return allowed.size > 0 ? ['other-roles', shortList(allowed)] : ['no-role']
  const state = statesOnInputs.get(`${implicit} ${role}`)
  return state && element.tagName === 'input' && !has(element, state)
    ? ['role-needs', state]
    : undefined
}

function placeObjection(
  element: Element,
  role: string,
  parentRole: string | undefined,
  place: Place
): Objection | undefined {
  const siblings = facts.childRoles.get(parentRole ?? '')
  // Other containers often hold a button or a status beside their items, to no harm.
  const isStrict =
    element.tagName === 'li' || /^(?:list|row|rowgroup|table|grid|treegrid)$/.test(parentRole ?? '')
  const isOfOuter = parentRole === 'list' && isInContext(role, place)
  if (
    isStrict &&
    !isOfOuter &&
    siblings &&
    !siblings.includes(role) &&
    !facts.meaninglessRoles.has(role)
  )
    return ['parent-takes', shortList(siblings)]
  if (place.heading && facts.regionRoles.has(role)) return ['not-inside', place.heading]
  if (place.control && facts.widgetRoles.has(role) && !isInteractive(element))
    return ['not-inside', place.control]
  return undefined
}

function isInContext(role: string | undefined, place: Place): boolean {
  return facts.requiredContexts.get(role ?? '')?.some((other) => place.roles.has(other)) ?? false
}

function checkContext(element: Element, role: string, place: Place, {faults}: Context): void {
  const contexts = facts.requiredContexts.get(role)
  if (!contexts || place.isOpen || isInContext(role, place)) return
  faults.addMisuse(element, 'role', ['needs-context', contexts.join(', ')], 'aria-owns')
}

function stateObjection(
  attribute: string,
  role: string | undefined,
  use: AriaUse
): Objection | undefined {
  const {only, extra} = use
  if (only && !only.has(attribute))
    return only.size > 0 ? ['only-state', shortList(only)] : ['no-states']
  const effective = role ?? use.implicit ?? ''
  if (facts.namingAttributes.has(attribute)) {
    const isNameless = effective ? facts.namelessRoles.has(effective) : use.isNameless
    return isNameless ? ['cannot-be-named'] : undefined
  }
  const owners = facts.rolesWithState.get(attribute)
  if (!owners || owners.includes(effective) || extra?.has(attribute)) return undefined
  return ['needs-role', shortList(owners)]
}

/** Where HTML says the same thing, ARIA must not be able to say otherwise. */
function nativeObjection(element: Element, attribute: string): Objection | undefined {
  const {tagName} = element
  const value = keywordOf(element, attribute)
  const twin = attribute.slice('aria-'.length)
  const native = nativeStates.get(attribute)?.find((name) => has(element, name))
  if (native && !getAttribute(element, native)?.startsWith('--')) return ['native-state', native]
  if (value === 'false' && mirroredStates.has(attribute) && has(element, twin))
    return ['contradicts', twin]
  if (
    attribute === 'aria-checked' &&
    tagName === 'input' &&
    /^(?:checkbox|radio)$/.test(inputTypeOf(element))
  )
    return ['native-state', 'checked']
  if (attribute !== 'aria-hidden' || value !== 'true') return undefined
  if (tagName === 'body') return ['hides-page']
  return keywordOf(element, 'hidden') === 'until-found'
    ? ['contradicts', 'hidden="until-found"']
    : undefined
}

import type {Element} from 'hast'
import {
  ariaUseOf,
  mirroredStates,
  nativeStates,
  statesOnInputs,
  type AriaUse
} from '../../standard/aria/elements.js'
import {
  childRoles,
  contextRoles,
  flatRoles,
  leastValues,
  meaninglessRoles,
  namelessRoles,
  namingAttributes,
  regionRoles,
  requiredContexts,
  rolesWithState,
  widgetRoles
} from '../../standard/aria/roles.js'
import {ariaAttributes, explicitRole, roles} from '../../standard/aria/vocabulary.js'
import {getAttribute, hasAttribute, keywordOf, tokensOf} from '../../standard/attributes.js'
import {inputTypeOf, isInteractive} from '../../standard/controls.js'
import {headings} from '../../standard/elements.js'
import {isElement} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {anyKind, check, type Context, type Inherited, type Visit} from '../check.js'
import type {commonRules} from '../common.js'
import {adoptedBy, gathering, isComplete} from '../ids.js'
import {validates, validatesStructure} from '../page.js'
import {closest, linkOrButton, mayHaveOtherAncestors, outerTag} from '../place.js'
import {reason, shortList} from '../texts.js'
import {reportFlaw} from '../values/report.js'
import {ariaVocabularyCheck, vocabularyRules} from './aria-vocabulary.js'

const rules = {
  ...vocabularyRules,
  'misused-aria/other-roles': reason(
    'this element takes only these roles here: {detail}',
    'cet élément n’accepte ici que ces rôles : {detail}'
  ),
  'misused-aria/list-item': reason(
    'an item of a list keeps its role; remove `role`, or give the list one too',
    'un élément de liste garde son rôle ; retirez `role`, ou donnez-en un à la liste aussi'
  ),
  'misused-aria/role-needs': reason(
    'on this element it needs `{detail}`',
    'sur cet élément, il exige `{detail}`'
  ),
  'misused-aria/parent-takes': reason(
    'its parent holds only these roles: {detail}',
    'son parent ne contient que ces rôles : {detail}'
  ),
  'misused-aria/not-inside': reason(
    'it is not allowed inside `<{detail}>`',
    'il n’est pas permis dans `<{detail}>`'
  ),
  'misused-aria/needs-context': reason(
    'it has to be inside one of these roles: {detail}',
    'il doit se trouver dans l’un de ces rôles : {detail}'
  ),
  'misused-aria/needs-panel': reason(
    'a selected tab needs an element with `role="tabpanel"`',
    'un onglet sélectionné exige un élément avec `role="tabpanel"`'
  ),
  'misused-aria/lost-in-role': reason(
    'inside the role `{detail}`, screen readers take it for plain text',
    'dans le rôle `{detail}`, les lecteurs d’écran n’y voient que du texte'
  ),
  'misused-aria/only-state': reason(
    'this element takes only `{detail}`',
    'cet élément n’accepte que `{detail}`'
  ),
  'misused-aria/no-states': reason(
    'this element takes no `aria-*` attributes',
    'cet élément n’accepte aucun attribut `aria-*`'
  ),
  'misused-aria/needs-role': reason(
    'it needs one of these roles: {detail}',
    'il exige l’un de ces rôles : {detail}'
  ),
  'misused-aria/native-state': reason(
    '`{detail}` gives that state already',
    '`{detail}` donne déjà cet état'
  ),
  'misused-aria/contradicts': reason('it contradicts `{detail}`', 'il contredit `{detail}`'),
  'misused-aria/hides-page': reason('it hides the whole page', 'il masque toute la page')
}

type Misuse<Id = keyof typeof rules> = [id: Id | keyof typeof commonRules, detail?: string]

const heading = closest('h1 h2 h3 h4 h5 h6')
const table = closest('table')
const flatElement = closest((element) => flatRoles.has(explicitRole(element) ?? ''))
const isOwned = adoptedBy('aria-owns')
const rolesInPage = gathering((element) => [explicitRole(element) ?? ''])

/** The roles of the ancestors, as far as other roles need to be inside them. */
const rolesAround: Inherited<readonly string[]> = (outer = [], node) => {
  if (!isElement(node)) return []
  const own = [contextRoles.get(node.tagName), explicitRole(node)].filter(
    (role) => role !== undefined
  )
  return own.length > 0 ? [...new Set([...outer, ...own])] : outer
}

/** Whether roles and states suit their element and its place: https://www.w3.org/TR/html-aria/ */
export const ariaChecks = [
  ariaVocabularyCheck,

  check({
    rules,
    when: validates,
    kinds: anyKind,
    attributes: 'role',
    attributeInPlace(element, visit, {name: attribute, text}) {
      const role = explicitRole(element)
      if (!role || holdsPlaceholder(text)) return
      const actual = tokensOf(text.toLowerCase()).find((word) => !roles.has(word))
      if (actual) visit.report('invalid-role', element, {attribute, actual})
      const misuse =
        roleMisuse(element, role, useOf(element, role, visit)) ?? placeMisuse(element, role, visit)
      reportMisuse(visit, element, attribute, misuse)

      if (
        role !== 'tab' ||
        keywordOf(element, 'aria-selected') !== 'true' ||
        mayHaveOtherAncestors(visit)
      )
        return
      if (
        !visit.isRepeated('selected tab') &&
        !visit.once(rolesInPage).has('tabpanel') &&
        visit.once(isComplete)
      )
        reportMisuse(visit, element, attribute, ['misused-aria/needs-panel'])
    }
  }),

  check({
    rules,
    when: validates,
    kinds: anyKind,
    attributes: (name) => ariaAttributes.has(name),
    attributeInPlace(element, visit, {name, text}) {
      const [role, written] = [explicitRole(element), keywordOf(element, 'role')]
      // The role is unknown, or a script may give one.
      if (role ? holdsPlaceholder(written) : written || visit.kind !== 'html') return
      const least = leastValues.get(name)
      if (least !== undefined && Number.parseInt(text, 10) < least)
        reportFlaw(visit, element, name, text.trim(), {expected: 'at-least', detail: String(least)})
      reportMisuse(
        visit,
        element,
        name,
        stateMisuse(name, role, useOf(element, role, visit)) ?? nativeMisuse(element, name)
      )
    }
  }),

  check({
    rules,
    when: validatesStructure,
    tags: headings,
    element(element, visit) {
      const flat = !hasAttribute(element, 'role') && visit.around(flatElement)
      if (flat) reportMisuse(visit, element, '', ['misused-aria/lost-in-role', explicitRole(flat)])
    }
  })
]

/** The fault is in the role, in one `aria-*` attribute, or without `attribute` in the element. */
export function reportMisuse<Id extends string>(
  {report}: Context<Id>,
  element: Element,
  attribute: string,
  misuse: Misuse<NoInfer<Id>> | undefined
): void {
  if (!misuse) return
  const [id, detail = ''] = misuse
  const value = attribute === 'role' ? `="${getAttribute(element, 'role')}"` : ''
  const markup = `\`<${element.tagName}${attribute && ` ${attribute}${value}`}>\``
  report(id, element, attribute ? {attribute, markup, detail} : {markup, detail})
}

/** What ARIA may do on an element. HTML has no say on custom elements and SVG. */
function useOf(element: Element, role: string | undefined, visit: Visit): AriaUse {
  if (visit.kind !== 'html') return {}
  const outerTable = visit.around(table)
  return ariaUseOf(element, {
    parent: outerTag(visit),
    // A list inside a menu or the like may well hold the items of that.
    isInList: parentRoleOf(visit) === 'list' && !isInContext(role, visit),
    isInLayoutTable:
      !/^(?:table|grid|treegrid)$/.test((outerTable && explicitRole(outerTable)) ?? 'table') ||
      mayHaveOtherAncestors(visit)
  })
}

function parentRoleOf({ancestors}: Visit): string | undefined {
  const parent = ancestors.at(-1)
  if (!isElement(parent)) return undefined
  return explicitRole(parent) ?? (/^(?:ul|ol|menu)$/.test(parent.tagName) ? 'list' : undefined)
}

function isInContext(role: string | undefined, {around}: Visit): boolean {
  return (
    requiredContexts.get(role ?? '')?.some((other) => around(rolesAround)?.includes(other)) ?? false
  )
}

function roleMisuse(
  element: Element,
  role: string,
  {implicit, allowed}: AriaUse
): Misuse | undefined {
  if (role === implicit) return undefined
  // The two roles that an item may take instead are deprecated, so they are no advice.
  if (implicit === 'listitem' && allowed?.has(role) === false) return ['misused-aria/list-item']
  if (allowed && !allowed.has(role))
    return allowed.size > 0
      ? ['misused-aria/other-roles', shortList(allowed)]
      : ['misused-aria/no-role']
  const state = statesOnInputs.get(`${implicit} ${role}`)
  return state && element.tagName === 'input' && !hasAttribute(element, state)
    ? ['misused-aria/role-needs', state]
    : undefined
}

function placeMisuse(element: Element, role: string, visit: Visit): Misuse | undefined {
  const parentRole = parentRoleOf(visit) ?? ''
  const siblings = childRoles.get(parentRole)
  // Other containers often hold a button or a status beside their items, to no harm.
  const isStrict =
    element.tagName === 'li' || /^(?:list|row|rowgroup|table|grid|treegrid)$/.test(parentRole)
  const isOfOuter = parentRole === 'list' && isInContext(role, visit)
  if (isStrict && !isOfOuter && siblings?.includes(role) === false && !meaninglessRoles.has(role))
    return ['misused-aria/parent-takes', shortList(siblings)]
  const forbidder =
    (regionRoles.has(role) && visit.around(heading)) ||
    (widgetRoles.has(role) && !isInteractive(element) && visit.around(linkOrButton))
  if (forbidder) return ['misused-aria/not-inside', forbidder.tagName]
  const contexts = requiredContexts.get(role)
  if (
    !contexts ||
    mayHaveOtherAncestors(visit) ||
    isInContext(role, visit) ||
    visit.inside(isOwned)
  )
    return undefined
  return ['misused-aria/needs-context', contexts.join(', ')]
}

function stateMisuse(
  attribute: string,
  role: string | undefined,
  use: AriaUse
): Misuse | undefined {
  const {only, extra} = use
  if (only && !only.has(attribute))
    return only.size > 0 ? ['misused-aria/only-state', shortList(only)] : ['misused-aria/no-states']
  const effective = role ?? use.implicit ?? ''
  if (namingAttributes.has(attribute)) {
    const isNameless = effective ? namelessRoles.has(effective) : use.isNameless
    return isNameless ? ['misused-aria/cannot-be-named'] : undefined
  }
  const owners = rolesWithState.get(attribute)
  if (!owners || owners.includes(effective) || extra?.has(attribute)) return undefined
  return ['misused-aria/needs-role', shortList(owners)]
}

/** Where HTML says the same thing, ARIA must not be able to say otherwise. */
function nativeMisuse(element: Element, attribute: string): Misuse | undefined {
  const {tagName} = element
  const value = keywordOf(element, attribute)
  const twin = attribute.slice('aria-'.length)
  const native = nativeStates.get(attribute)?.find((name) => hasAttribute(element, name))
  if (native && !getAttribute(element, native)?.startsWith('--'))
    return ['misused-aria/native-state', native]
  if (value === 'false' && mirroredStates.has(attribute) && hasAttribute(element, twin))
    return ['misused-aria/contradicts', twin]
  if (
    attribute === 'aria-checked' &&
    tagName === 'input' &&
    /^(?:checkbox|radio)$/.test(inputTypeOf(element))
  )
    return ['misused-aria/native-state', 'checked']
  if (attribute !== 'aria-hidden' || value !== 'true') return undefined
  if (tagName === 'body') return ['misused-aria/hides-page']
  return keywordOf(element, 'hidden') === 'until-found'
    ? ['misused-aria/contradicts', 'hidden="until-found"']
    : undefined
}

import type {Element} from 'hast'
import {headings} from '../../../standard/elements.js'
import {flatRoles} from '../standard/aria-roles.js'
import {forbiddenDescendants, mainHolders} from '../standard/content-model.js'

/**
 * What the ancestors of an element mean for it. Most elements change none of this, and hand their
 * own place on to their children, so no check has to search upwards.
 */
export interface Place {
  /** Each element that may not stand here, with the ancestor that forbids it. */
  forbidden: ReadonlyMap<string, string>
  /** An ancestor that `main` may not have. */
  barsMain?: string
  /** The roles around that others need to be inside. */
  roles: ReadonlySet<string>
  /** The page around is out of sight, or a component may put this content anywhere. */
  isOpen: boolean
  isInTemplate?: boolean
  isInItem?: boolean
  isInMap?: boolean
  isInLink?: boolean
  isInLayoutTable?: boolean
  heading?: string
  /** The link or button around. */
  control?: string
  /** The role around that hides the meaning of all that it holds. */
  flatRole?: string
  /** The dialog or popover around. */
  focusScope?: Element
  /** The label around, and whether a control has been met in it. */
  label?: {element: Element; hasControl: boolean}
}

// Pages start from the same two places, so they share what `remembered` has worked out.
const outermostPlaces = [newPlace(false), newPlace(true)] as const

export function outermostPlace(isOpen: boolean): Place {
  return outermostPlaces[isOpen ? 1 : 0]
}

function newPlace(
  isOpen: boolean,
  forbidden: Place['forbidden'] = new Map(),
  roles: Place['roles'] = new Set()
): Place {
  // With every field set, all places have one shape, which engines copy and read far faster.
  return {
    forbidden,
    barsMain: undefined,
    roles,
    isOpen,
    isInTemplate: false,
    isInItem: false,
    isInMap: false,
    isInLink: false,
    isInLayoutTable: false,
    heading: undefined,
    control: undefined,
    flatRole: undefined,
    focusScope: undefined,
    label: undefined
  }
}

/** A spread would give each copy a shape of its own. */
export function changed(place: Place, change: Partial<Place>): Place {
  return Object.assign(newPlace(false, place.forbidden, place.roles), place, change)
}

/** The role that elements give to what they hold, without being told. */
const contextRoles = new Map(
  Object.entries({
    datalist: 'listbox',
    menu: 'list',
    ol: 'list',
    select: 'listbox',
    table: 'table',
    tbody: 'rowgroup',
    tfoot: 'rowgroup',
    thead: 'rowgroup',
    tr: 'row',
    ul: 'list'
  })
)

export type Step = (place: Place, element: Element) => Place

/** How an element of this name changes the place of its content. */
export function stepsOf(tagName: string): Step[] {
  const steps: Step[] = []
  const barred = forbiddenDescendants.get(tagName)
  const role = contextRoles.get(tagName)
  if (!mainHolders.has(tagName)) {
    const barMain = remembered((place) => changed(place, {barsMain: tagName}))
    steps.push((place, element) => (place.barsMain ? place : barMain(place, element)))
  }
  if (barred) steps.push(remembered((place) => forbidding(place, barred, tagName)))
  if (role) steps.push(remembered((place) => withRole(place, role)))
  if (headings.has(tagName)) steps.push(remembered((place) => changed(place, {heading: tagName})))
  const own = ownSteps.get(tagName)
  return own ? [...steps, own] : steps
}

const mostRemembered = 200

/** Siblings, such as the terms of a list, come with the same place and can leave with the same. */
function remembered(change: (place: Place) => Place): Step {
  const results = new Map<Place, Place>()
  return (place) => {
    // Such a place holds an element, which must not outlive its page.
    if (place.label ?? place.focusScope) return change(place)
    let result = results.get(place)
    if (!result) {
      if (results.size >= mostRemembered) results.clear()
      results.set(place, (result = change(place)))
    }
    return result
  }
}

function forbidding(place: Place, barred: readonly string[], tagName: string): Place {
  if (barred.every((name) => place.forbidden.has(name))) return place
  const forbidden = new Map(place.forbidden)
  for (const name of barred) forbidden.set(name, tagName)
  return changed(place, {forbidden})
}

const insideLink = remembered((place) => changed(place, {control: 'a', isInLink: true}))
const insideButton = remembered((place) => changed(place, {control: 'button'}))
const insideTemplate: Place = changed(outermostPlace(true), {isInTemplate: true})
const insideAnchor = remembered((place) => changed(place, {control: 'a'}))

const ownSteps = new Map<string, Step>([
  [
    'a',
    (place, link) => (link.properties.href === undefined ? insideAnchor : insideLink)(place, link)
  ],
  ['button', insideButton],
  ['dialog', (place, focusScope) => changed(place, {focusScope})],
  ['label', (place, element) => changed(place, {label: {element, hasControl: false}})],
  ['map', (place) => changed(place, {isInMap: true})],
  // The button of a `select` is a part of it, and no second control.
  ['select', (place) => (place.label ? changed(place, {label: undefined}) : place)],
  ['table', (place) => (place.isInLayoutTable ? changed(place, {isInLayoutTable: false}) : place)],
  ['template', () => insideTemplate]
])

function withRole(place: Place, role: string): Place {
  return place.roles.has(role) ? place : changed(place, {roles: new Set(place.roles).add(role)})
}

/** The place inside an element that was given a role. */
export function insideRole(place: Place, {tagName}: Element, role: string): Place {
  const inside = changed(withRole(place, role), {})
  if (flatRoles.has(role)) inside.flatRole = role
  if (tagName === 'table') inside.isInLayoutTable = !/^(?:table|grid|treegrid)$/.test(role)
  return inside
}

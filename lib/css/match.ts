import type {Element, Parents, RootContent} from 'hast'
import {classesOf, getAttribute} from '../standard/attributes.js'
import {exactAttribute} from '../tree/exact-values.js'
import {walk} from '../tree/walk.js'
import type {Compound, Selector, Test} from './selectors.js'

/** State such as `:hover` is not in a tree, so a selector may match only `maybe`. */
export const [no, maybe, yes] = [0, 1, 2]

/** `no`, `maybe` or `yes`. "And" is the least of two, and "or" the most. */
export type Match = number

/** A node, and the way up from it. */
export interface Place {
  node: Parents
  outer: Place | undefined
}

/** Past this many steps the answer is `maybe`, which keeps deep and wide pages linear. */
const longestSearch = 500

interface Siblings {
  elements: Element[]
  indexes: Map<Parents, number>
  /** Code or a component among them may put any elements there. */
  isOpen: boolean
}

/** Tells whether selectors match the elements of one tree. */
export class Matcher {
  /** The tree is a part of a page, so that any elements may stand around it. */
  isPart = false
  private steps = 0
  private anchor: Parents | undefined
  private readonly siblings = new Map<Parents, Siblings>()
  private readonly hasResults = new Map<Test, Map<Parents, Match>>()

  matches(selector: Selector, place: Place): Match {
    this.steps = 0
    return this.from(selector.compounds, 0, place)
  }

  test(test: Test, element: Element, place: Place): Match {
    switch (test.type) {
      case 'tag':
        return test.name === element.tagName || test.name === element.tagName.toLowerCase()
          ? yes
          : no
      case 'class':
        return matchName(classesOf(element), test.name)
      case 'id':
        return matchName([getAttribute(element, 'id') ?? ''], test.name)
      case 'attribute':
        return matchAttribute(test, element)
      case 'is':
        return this.any(test.list, place)
      case 'not':
        return yes - this.any(test.list, place)
      case 'has':
        return this.has(test, place)
      case 'nth':
        return this.nth(test, element, place)
      case 'root':
        return element.tagName === 'html' ? yes : no
      case 'anchor':
        return element === this.anchor ? yes : no
      case 'empty':
        return matchEmpty(element.children)
      default:
        return maybe
    }
  }

  private from(compounds: Compound[], index: number, place: Place): Match {
    if (++this.steps > longestSearch) return maybe
    const {node} = place
    if (node.type !== 'element') return node.type === 'root' && !this.isPart ? no : maybe
    const {tests, combinator} = compounds[index] as Compound
    let own = yes
    for (const test of tests) {
      own = Math.min(own, this.test(test, node, place))
      if (own === no) return no
    }
    if (index === compounds.length - 1) return own
    if (combinator === 'adjacent' || combinator === 'sibling')
      return Math.min(own, this.before(compounds, index + 1, place, combinator === 'adjacent'))
    let best = no
    for (let above = place.outer; above && best < own; above = above.outer) {
      best = Math.max(best, this.from(compounds, index + 1, above))
      if (combinator === 'child') break
      if (this.steps > longestSearch) return Math.min(own, Math.max(best, maybe))
    }
    return Math.min(own, best)
  }

  private before(
    compounds: Compound[],
    index: number,
    {node, outer}: Place,
    isAdjacent: boolean
  ): Match {
    const {elements, indexes, isOpen} = this.siblingsIn(outer)
    const position = indexes.get(node)
    if (position === undefined || isOpen) return maybe
    let best = no
    for (let at = position - 1; at >= 0 && best < yes; at--) {
      best = Math.max(best, this.from(compounds, index, {node: elements[at] as Element, outer}))
      if (isAdjacent) break
      if (this.steps > longestSearch) return Math.max(best, maybe)
    }
    return best
  }

  private any(list: Selector[], place: Place): Match {
    let best = no
    for (const {compounds} of list)
      if (best < yes) best = Math.max(best, this.from(compounds, 0, place))
    return best
  }

  /** `body:has(.a) p` asks the same of the body for every paragraph, so answers are kept. */
  private has(test: Test & {list: Selector[]}, place: Place): Match {
    const results = this.hasResults.get(test) ?? new Map<Parents, Match>()
    this.hasResults.set(test, results)
    let best = results.get(place.node)
    if (best !== undefined) return best
    const {steps, anchor, isPart} = this
    const looksBeside = test.list.some(({compounds}) =>
      /^(?:adjacent|sibling)$/.test(compounds.at(-2)?.combinator ?? '')
    )
    const {places, isComplete} = placesBelow((looksBeside && place.outer) || place)
    // What `:has()` looks for lies in the tree, whatever stands around that.
    Object.assign(this, {anchor: place.node, isPart: false})
    best = isComplete ? no : maybe
    for (const below of places) {
      this.steps = 0
      if (best < yes) best = Math.max(best, this.any(test.list, below))
    }
    Object.assign(this, {steps, anchor, isPart})
    results.set(place.node, best)
    return best
  }

  private nth(
    {step, offset, isFromEnd, isOfType}: Test & {type: 'nth'},
    element: Element,
    {outer}: Place
  ): Match {
    const {elements, indexes, isOpen} = this.siblingsIn(outer)
    const index = indexes.get(element)
    if (index === undefined || isOpen || (isOfType && elements.length > longestSearch)) return maybe
    let count = isFromEnd ? elements.length - index : index + 1
    if (isOfType) {
      const passed = isFromEnd ? elements.slice(index) : elements.slice(0, index + 1)
      count = passed.filter(({tagName}) => tagName === element.tagName).length
    }
    const turns = step === 0 ? (count === offset ? 0 : -1) : (count - offset) / step
    return Number.isInteger(turns) && turns >= 0 ? yes : no
  }

  private siblingsIn(place: Place | undefined): Siblings {
    const parent = place?.node ?? {type: 'root', children: []}
    let found = this.siblings.get(parent)
    if (!found) {
      const children: RootContent[] = parent.children
      const elements = children.filter((child) => child.type === 'element')
      const indexes = new Map<Parents, number>(elements.map((element, index) => [element, index]))
      this.siblings.set(parent, (found = {elements, indexes, isOpen: children.some(isUnknown)}))
    }
    return this.isPart && parent.type === 'root' ? {...found, isOpen: true} : found
  }
}

function isUnknown({type}: RootContent): boolean {
  return type !== 'element' && type !== 'text' && type !== 'comment' && type !== 'doctype'
}

function placesBelow(top: Place): {places: Place[]; isComplete: boolean} {
  const places: Place[] = []
  const path = [top]
  let isComplete = true
  walk(top.node, (node, ancestors) => {
    if (isUnknown(node) || places.length > longestSearch * 4) isComplete = false
    if (node.type !== 'element' || !isComplete) return 'skip'
    places.push((path[ancestors.length] = {node, outer: path[ancestors.length - 1]}))
    return node.content ? 'skip' : undefined
  })
  return {places, isComplete}
}

/** The indenter may add or remove whitespace, so an element that holds only that may be empty. */
function matchEmpty(children: RootContent[]): Match {
  if (
    children.some((node) => node.type === 'element' || (node.type === 'text' && node.value.trim()))
  )
    return no
  return children.every(({type}) => type === 'comment') ? yes : maybe
}

/** Letter case matters or not by attribute and rendering mode, so a match but for case is `maybe`. */
function matchName(names: string[], wanted: string): Match {
  if (names.includes(wanted)) return yes
  return names.some(
    (name) => name.length === wanted.length && name.toLowerCase() === wanted.toLowerCase()
  )
    ? maybe
    : no
}

function matchAttribute(
  {name, action, value, ignoresCase}: Test & {type: 'attribute'},
  element: Element
): Match {
  const actual = exactAttribute(element, name)
  if (actual === undefined) return no
  if (compare(action, actual, value)) return yes
  if (!compare(action, actual.toLowerCase(), value.toLowerCase())) return no
  return ignoresCase ? yes : maybe
}

function compare(action: string, actual: string, wanted: string): boolean {
  switch (action) {
    case 'exists':
      return true
    case 'start':
      return wanted !== '' && actual.startsWith(wanted)
    case 'end':
      return wanted !== '' && actual.endsWith(wanted)
    case 'any':
      return wanted !== '' && actual.includes(wanted)
    case 'element':
      return wanted !== '' && actual.split(/\s+/).includes(wanted)
    case 'hyphen':
      return actual === wanted || actual.startsWith(`${wanted}-`)
    default:
      return actual === wanted
  }
}

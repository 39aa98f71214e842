import {parse, type AttributeSelector, type Selector} from 'css-what'
import type {Element, Parents} from 'hast'
import {classesOf, getAttribute} from '../html/attributes.js'

/** State such as `:hover` is not in a tree, so a selector may match only `maybe`. */
export type Match = 'no' | 'maybe' | 'yes'

/** The simple selectors that one element must meet, and how it relates to the one before. */
export interface Compound {
  tests: Selector[]
  combinator: 'descendant' | 'child' | 'sibling'
}

export interface ComplexSelector {
  /** From the subject outwards. */
  compounds: Compound[]
  /** `before` for `p::before`. */
  pseudoElement?: string
  specificity: number
}

/** Past this many steps up the tree the answer is `maybe`, which keeps deep pages linear. */
const longestSearch = 200

const combinators = new Map<string, Compound['combinator']>([
  ['descendant', 'descendant'],
  ['child', 'child'],
  ['adjacent', 'sibling'],
  ['sibling', 'sibling']
])

/** The selectors of a list. None if it is malformed, as browsers then drop the rule. */
export function parseSelectors(list: string): ComplexSelector[] {
  try {
    return parse(list).map(toComplex)
  } catch {
    return []
  }
}

function toComplex(tokens: Selector[]): ComplexSelector {
  let current: Compound = {tests: [], combinator: 'descendant'}
  const selector: ComplexSelector = {compounds: [current], specificity: 0}
  for (const token of tokens) {
    const combinator = combinators.get(token.type)
    if (combinator) {
      current = {tests: [], combinator}
      selector.compounds.push(current)
    } else if (token.type === 'pseudo-element') {
      selector.pseudoElement = token.name
    } else if (token.type !== 'universal') {
      current.tests.push(token.type === 'tag' ? {...token, name: token.name.toLowerCase()} : token)
      if (token.type === 'tag') selector.specificity += 1
      else selector.specificity += token.type === 'attribute' && token.name === 'id' ? 1e6 : 1e3
    }
  }
  selector.compounds.reverse()
  return selector
}

/** `ancestors` runs from the root to the element's parent. */
export function matchSelector(
  {compounds}: ComplexSelector,
  element: Element,
  ancestors: readonly Parents[]
): Match {
  let steps = 0

  function from(index: number, candidate: Parents | undefined, depth: number): Match {
    const compound = compounds[index]
    if (!compound) return 'yes'
    if (++steps > longestSearch) return 'maybe'
    if (candidate?.type !== 'element') return 'no'
    const own = matchCompound(compound, candidate)
    if (own === 'no' || index === compounds.length - 1) return own
    if (compound.combinator === 'sibling') return 'maybe'
    for (let above = depth - 1; above >= 0; above--) {
      const outer = from(index + 1, ancestors[above], above)
      if (outer !== 'no') return own === 'yes' ? outer : 'maybe'
      if (compound.combinator === 'child') break
    }
    return 'no'
  }

  return from(0, element, ancestors.length)
}

export function matchCompound({tests}: Compound, element: Element): Match {
  let result: Match = 'yes'
  for (const test of tests) {
    let match: Match = 'maybe'
    if (test.type === 'tag') match = test.name === element.tagName.toLowerCase() ? 'yes' : 'no'
    else if (test.type === 'attribute') match = matchAttribute(test, element)
    else if (test.type === 'pseudo' && test.name === 'root')
      match = element.tagName === 'html' ? 'yes' : 'no'
    if (match === 'no') return match
    if (match === 'maybe') result = match
  }
  return result
}

/** Letter case matters or not by attribute and rendering mode, so a match but for case is `maybe`. */
function matchAttribute({name, action, value}: AttributeSelector, element: Element): Match {
  if (name === 'class' && action === 'element') {
    const classes = classesOf(element)
    if (classes.includes(value)) return 'yes'
    const isAlike = (other: string): boolean =>
      other.length === value.length && other.toLowerCase() === value.toLowerCase()
    return classes.some(isAlike) ? 'maybe' : 'no'
  }
  const actual = getAttribute(element, name.toLowerCase())
  if (actual === undefined) return 'no'
  if (compare(action, actual, value)) return 'yes'
  return compare(action, actual.toLowerCase(), value.toLowerCase()) ? 'maybe' : 'no'
}

function compare(action: string, actual: string, wanted: string): boolean {
  switch (action) {
    case 'exists':
      return true
    case 'start':
      return actual.startsWith(wanted)
    case 'end':
      return actual.endsWith(wanted)
    case 'any':
      return actual.includes(wanted)
    case 'element':
      return actual.split(/\s+/).includes(wanted)
    case 'hyphen':
      return actual === wanted || actual.startsWith(`${wanted}-`)
    default:
      return actual === wanted
  }
}

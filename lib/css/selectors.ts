import {parse, type AttributeSelector, type Selector as Token} from 'css-what'
import {nameSet} from '../standard/elements.js'
import {followsGrammar} from './selector-grammar.js'

/** What one element must be: `a`, `[href]`, `:not(.b)`, `:nth-child(2)`. */
export type Test =
  | {type: 'tag'; name: string}
  | {type: 'class' | 'id'; name: string}
  | {type: 'attribute'; name: string; action: string; value: string; ignoresCase: boolean}
  | {type: 'is' | 'not' | 'has'; list: Selector[]}
  /** It is among the `step * n + offset`th of its siblings. */
  | {type: 'nth'; step: number; offset: number; isFromEnd: boolean; isOfType: boolean}
  /** `anchor` is the element that `:has()` is asked of. */
  | {type: 'root' | 'empty' | 'anchor' | 'unknown'}
  /** `:checked` and its like. Some, such as `:hover`, hold only after the reader has acted. */
  | {type: 'state'; needsReader?: boolean}

/** The tests for one element, and how it relates to the element of the next compound. */
export interface Compound {
  tests: Test[]
  combinator: 'descendant' | 'child' | 'adjacent' | 'sibling'
}

export interface Selector {
  /** From the subject outwards. */
  compounds: Compound[]
  /** `before` for `p::before`. */
  pseudoElement: string | undefined
  specificity: number
}

const [idWeight, classWeight] = [1e6, 1e3]
const deepestArguments = 20

/** What the reader does, or the element's state decides. None of them counts other elements. */
const states = nameSet(`
  active any-link checked default defined disabled enabled focus focus-visible focus-within hover
  in-range indeterminate invalid lang link open optional out-of-range placeholder-shown read-only
  read-write required target valid visited`)

const commonPseudoElements = nameSet(
  'after backdrop before first-letter first-line marker placeholder selection'
)

const quoted = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g
const ampersand = new RegExp(`${quoted.source}|&`, 'g')

/** It stands for any selector that we cannot read, and that a browser may. */
const unreadable: Selector = {
  compounds: [{tests: [{type: 'unknown'}], combinator: 'descendant'}],
  pseudoElement: undefined,
  specificity: idWeight * 100
}

/**
 * The selectors of a list; none if it is malformed, as browsers then drop the rule. One part that a
 * browser does not know does the same, so then none of them is certain.
 *
 * `outer` is what `&` stands for in a nested rule.
 */
export function parseSelectors(list: string, outer?: Selector[]): Selector[] {
  const spelt = list.includes('&')
    ? list.replace(ampersand, (found) => (found === '&' ? ':scope' : found))
    : list
  try {
    const reader = new SelectorReader(outer)
    const selectors = parse(spelt).map((tokens) => reader.readNested(tokens))
    const isDoubtful = reader.isDoubtful || !followsGrammar(list)
    if (isDoubtful) for (const {compounds} of selectors) compounds[0]?.tests.push({type: 'state'})
    return selectors
  } catch {
    // These two forgive a malformed argument.
    return /:(?:is|where)\(/i.test(list) ? [unreadable] : []
  }
}

class SelectorReader {
  isDoubtful = false
  private depth = 0
  private hasScope = false
  private isInHas = false

  constructor(private readonly outer: Selector[] | undefined) {}

  /** In a nested rule, `a` means `& a`, and `> a` means `& > a`. */
  readNested(tokens: Token[]): Selector {
    this.hasScope = false
    const selector = this.read(tokens)
    if (isCombinator(tokens[0]) && !this.outer) this.isDoubtful = true
    if (!this.outer || (this.hasScope && !isCombinator(tokens[0]))) return selector
    selector.specificity += highest(this.outer)
    return startingAt({type: 'is', list: this.outer}, selector, tokens)
  }

  private read(tokens: Token[]): Selector {
    if (++this.depth > deepestArguments) throw new RangeError('The selector is nested too deeply')
    let current: Compound = {tests: [], combinator: 'descendant'}
    const selector: Selector = {compounds: [current], pseudoElement: undefined, specificity: 0}
    for (const token of tokens) {
      // Little may follow a pseudo-element, and none may stand in an argument: `:not(::before)`.
      this.isDoubtful ||= selector.pseudoElement !== undefined
      if (isCombinator(token)) {
        selector.compounds.push(
          (current = {tests: [], combinator: token.type as Compound['combinator']})
        )
      } else if (token.type === 'pseudo-element') {
        selector.pseudoElement = token.name
        this.isDoubtful ||=
          !commonPseudoElements.has(token.name) || token.data !== null || this.depth > 1
      } else if (token.type !== 'universal') {
        current.tests.push(...this.testsFor(token, selector))
      }
    }
    selector.compounds.reverse()
    this.depth--
    return selector
  }

  /** Also adds the token's weight to the selector. */
  private testsFor(token: Token, selector: Selector): Test[] {
    if (token.type === 'tag') {
      selector.specificity++
      const test: Test = {type: 'tag', name: token.name.toLowerCase()}
      return token.namespace ? [test, this.unknown()] : [test]
    }
    if (token.type === 'attribute') {
      const test = attributeTest(token)
      // Not every browser knows the flag in `[a=b s]`.
      this.isDoubtful ||= token.ignoreCase === false
      selector.specificity += test.type === 'id' ? idWeight : classWeight
      return token.namespace || token.action === 'not' ? [this.unknown()] : [test]
    }
    if (token.type !== 'pseudo') return [this.unknown()]
    const {name, data} = token
    if (name === 'scope' && this.outer) {
      this.hasScope = true
      selector.specificity += highest(this.outer)
      return [{type: 'is', list: this.outer}]
    }
    if (Array.isArray(data) && /^(?:is|where|not|has)$/.test(name)) {
      this.isDoubtful ||= name === 'has' && this.isInHas
      const wasInHas = this.isInHas
      this.isInHas ||= name === 'has'
      const list = data.map((tokens) =>
        name === 'has' ? startingAt({type: 'anchor'}, this.read(tokens), tokens) : this.read(tokens)
      )
      this.isDoubtful ||= name !== 'has' && data.some(([first]) => isCombinator(first))
      this.isInHas = wasInHas
      if (name !== 'where') selector.specificity += highest(list)
      return [{type: name === 'not' || name === 'has' ? name : 'is', list}]
    }
    // The weight of an argument that is not read is not known, so it counts as the most.
    selector.specificity +=
      Array.isArray(data) || data?.includes(' of ') ? unreadable.specificity : classWeight
    this.isDoubtful ||= (data !== null) !== /^(?:nth-.*|lang)$/.test(name)
    if (name === 'root' || name === 'scope') return [{type: 'root'}]
    if (name === 'empty') return [{type: 'empty'}]
    if (states.has(name))
      return [{type: 'state', needsReader: /^(?:active|focus|hover|target|visited)/.test(name)}]
    return (
      positionTests(name, typeof data === 'string' ? data : '') ?? [
        this.unknown(name.startsWith('-'))
      ]
    )
  }

  private unknown(isState = false): Test {
    this.isDoubtful = true
    return {type: isState ? 'state' : 'unknown'}
  }
}

function isCombinator(token: Token | undefined): boolean {
  const type: string | undefined = token?.type
  return type === 'descendant' || type === 'child' || type === 'adjacent' || type === 'sibling'
}

function highest(list: Selector[]): number {
  return list.reduce((most, {specificity}) => Math.max(most, specificity), 0)
}

/** Puts a test at the start of a relative selector. One such as `> a` has an empty compound there. */
function startingAt(test: Test, selector: Selector, tokens: Token[]): Selector {
  if (isCombinator(tokens[0])) selector.compounds.pop()
  selector.compounds.push({tests: [test], combinator: 'descendant'})
  return selector
}

function attributeTest({name, action, value, ignoreCase}: AttributeSelector): Test {
  // css-what marks `.a` and `#a` so, and not `[class~=a]` or `[id=a]`.
  if (ignoreCase === 'quirks') return {type: name === 'id' ? 'id' : 'class', name: value}
  return {
    type: 'attribute',
    name: name.toLowerCase(),
    action,
    value,
    ignoresCase: ignoreCase === true
  }
}

/** `:first-child`, `:only-of-type`, `:nth-last-child(2n + 1)` and their like. */
function positionTests(name: string, argument: string): Test[] | undefined {
  const [, which, kind] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? []
  if (!which) return undefined
  const formula = which.startsWith('nth')
    ? argument
        .toLowerCase()
        .trim()
        .replace(/(?<=n)\s*([-+])\s*/, '$1')
        .replace(/^odd$/, '2n+1')
        .replace(/^even$/, '2n')
    : '1'
  const [found, sign, size, offset = '0'] =
    /^(?:([-+]?)(\d*)n(?!\d))?([-+]?\d+)?$/.exec(formula) ?? []
  if (!found) return undefined
  const step = size === undefined ? 0 : Number(`${sign}${size || 1}`)
  const ends = which === 'only' ? [false, true] : [which.endsWith('last')]
  return ends.map((isFromEnd) => ({
    type: 'nth',
    step,
    offset: Number(offset),
    isFromEnd,
    isOfType: kind === 'of-type'
  }))
}

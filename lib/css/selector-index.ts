import type {Element, Parents} from 'hast'
import {attributeName, classesIn} from '../standard/attributes.js'
import {onceByName} from '../standard/name-tables.js'
import {exactAttribute} from '../tree/exact-values.js'
import type {Place} from './match.js'
import type {Selector, Test} from './selectors.js'

export interface Entry<Value> {
  selector: Selector
  value: Value
  /** A name that some ancestor must have: `menu` for `.menu a`. */
  ancestorName: string | undefined
}

/**
 * Files selectors by a name that their subject must have, so that most are never tried. A name is a
 * tag, class or id, an attribute (`[data-v-1`) or one with its value (`[type=radio`), in lower case:
 * in quirks mode case does not count.
 */
export class SelectorIndex<Value> {
  size = 0
  /** The attributes that some name stands for. */
  readonly attributes = new Set<string>()
  private readonly byName = new Map<string, Entry<Value>[]>()
  private readonly useCounts = new Map<string, number>()

  add(selector: Selector, value: Value): void {
    const [subject = {tests: []}, ...outer] = selector.compounds
    const ancestors = outer.filter((_, index) =>
      /^(?:child|descendant)$/.test(selector.compounds[index]?.combinator ?? '')
    )
    const ancestorName = this.rarestName(ancestors.flatMap(({tests}) => requiredTests(tests)))
    const tests = requiredTests(subject.tests)
    const name = this.rarestName(tests) ?? tests.find((test) => test.type === 'tag')?.name ?? '*'
    const entries = this.byName.get(name) ?? []
    entries.push({selector, value, ancestorName})
    this.byName.set(name, entries)
    this.size++
  }

  /** `*` gives those that ask for no name. */
  entriesFor(name: string): Entry<Value>[] | undefined {
    return this.byName.get(name)
  }

  /** Scoped rules, such as `.item[data-v-1]` and `.item[data-v-2]`, share all names but one. */
  private rarestName(tests: Test[]): string | undefined {
    let best: {test: Test; name: string; count: number} | undefined
    for (const test of tests) {
      const name = nameFor(test)
      const count = name === undefined ? Infinity : (this.useCounts.get(name) ?? 0)
      if (name !== undefined && count < (best?.count ?? Infinity)) best = {test, name, count}
    }
    if (!best) return undefined
    this.useCounts.set(best.name, best.count + 1)
    if (best.test.type === 'attribute') this.attributes.add(best.test.name)
    return best.name
  }
}

/** The tests that an element has to pass: its own, and those in `:where(.a)`. */
function requiredTests(tests: Test[], depth = 0): Test[] {
  return tests.flatMap((test) =>
    test.type === 'is' && test.list.length === 1 && depth < 8
      ? requiredTests(test.list[0]?.compounds[0]?.tests ?? [], depth + 1)
      : [test]
  )
}

function nameFor(test: Test): string | undefined {
  if (test.type === 'class' || test.type === 'id') return test.name.toLowerCase()
  if (test.type !== 'attribute') return undefined
  return test.action === 'equals' ? `[${test.name}=${test.value.toLowerCase()}` : `[${test.name}`
}

/** The names of an element other than its tag. */
export type NamesOf = (element: Element) => string[]

/** Gives the names under which these indexes may have selectors for an element. */
export function namesFiledIn(indexes: readonly SelectorIndex<unknown>[]): NamesOf {
  const filesAttributes = indexes.some(({attributes}) => attributes.size > 0)
  const filedAttribute = onceByName((property) => {
    const name = attributeName(property).toLowerCase()
    return indexes.some(({attributes}) => attributes.has(name)) && name
  })
  return (element) => {
    const names: string[] = []
    const {properties} = element
    for (const property in properties) {
      if (property === 'className' || property === 'class')
        for (const name of classesIn(properties[property])) names.push(String(name))
      else if (property === 'id') names.push(String(properties[property]))
      const attribute = filesAttributes && filedAttribute(property)
      if (attribute)
        names.push(`[${attribute}`, `[${attribute}=${exactAttribute(element, attribute)}`)
    }
    return names
  }
}

type Step = Place & {names: string[]}

/** The ancestors of the element that was last asked about, and the names that they have. */
export class Path {
  private readonly steps: Step[] = []
  private readonly counts = new Map<string, number>()
  /** How many ancestors are components, which may render any elements. */
  private unknownCount = 0

  constructor(private readonly namesOf: NamesOf = () => []) {}

  /** Elements mostly come in document order, so only the end of the path has changed. */
  moveTo(element: Element, ancestors: readonly Parents[]): Place {
    const {steps} = this
    let shared = Math.min(steps.length, ancestors.length)
    while (shared > 0 && steps[shared - 1]?.node !== ancestors[shared - 1]) shared--
    while (steps.length > shared) this.count(steps.pop() as Step, -1)
    for (let depth = shared; depth < ancestors.length; depth++) {
      const node = ancestors[depth] as Parents
      const step = {
        node,
        outer: steps[depth - 1],
        names: node.type === 'element' ? this.namesOf(node).map((name) => name.toLowerCase()) : []
      }
      steps.push(step)
      this.count(step, 1)
    }
    return {node: element, outer: steps[steps.length - 1]}
  }

  /** What is filed under the names that some ancestor may have. It goes through the shorter list. */
  select<Value>(byName: ReadonlyMap<string, Value>): Value[] {
    const {counts} = this
    if (this.unknownCount > 0) return [...byName.values()]
    const [few, many] = counts.size < byName.size ? [counts, byName] : [byName, counts]
    const found: Value[] = []
    for (const name of few.keys()) if (many.has(name)) found.push(byName.get(name) as Value)
    return found
  }

  private count({node, names}: Step, change: number): void {
    if (node.type !== 'element' && node.type !== 'root') this.unknownCount += change
    for (const name of names) {
      const count = (this.counts.get(name) ?? 0) + change
      if (count > 0) this.counts.set(name, count)
      else this.counts.delete(name)
    }
  }
}

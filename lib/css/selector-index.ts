import type {Element, Parents} from 'hast'
import {classesIn, classesOf, type PropertyValue} from '../standard/attributes.js'
import type {Place} from './match.js'
import type {Compound, Selector} from './selectors.js'

export interface Entry<Value> {
  selector: Selector
  value: Value
  /** A name that some ancestor must have: `menu` for `.menu a`. */
  ancestorName: string | undefined
}

/** Files selectors by a name that their subject must have, so that most are never tried. */
export class SelectorIndex<Value> {
  size = 0
  private readonly byName = new Map<string, Entry<Value>[]>()

  add(selector: Selector, value: Value): void {
    const [subject, ...outer] = selector.compounds
    const ancestors = outer.filter((_, index) =>
      /^(?:child|descendant)$/.test(selector.compounds[index]?.combinator ?? '')
    )
    const ancestorName = ancestors.map((compound) => nameOf(compound, false)).find(Boolean)
    const name = (subject && nameOf(subject, true)) ?? '*'
    const entries = this.byName.get(name) ?? []
    entries.push({selector, value, ancestorName})
    this.byName.set(name, entries)
    this.size++
  }

  /** `name` is a tag, class or id in lower case, or `*`. */
  entriesFor(name: string): Entry<Value>[] | undefined {
    return this.byName.get(name)
  }
}

/** An id or class that a compound asks for, or else its tag. In quirks mode their case does not count. */
function nameOf({tests}: Compound, mayBeTag: boolean, depth = 0): string | undefined {
  let found: string | undefined
  for (const test of tests) {
    if (test.type === 'class' || test.type === 'id') return test.name.toLowerCase()
    if (test.type === 'tag' && mayBeTag) found = test.name
    const only =
      test.type === 'is' && test.list.length === 1 && depth < 8
        ? test.list[0]?.compounds[0]
        : undefined
    found = (only && nameOf(only, mayBeTag, depth + 1)) ?? found
  }
  return found
}

/** The names in the `id` or the classes of an element, under which selectors for it are filed. */
export function namesIn(property: string, value: PropertyValue): readonly string[] {
  if (property === 'id') return value ? [String(value)] : []
  return classesIn(value)
}

function namesOf(element: Element): string[] {
  return [...classesOf(element), ...namesIn('id', element.properties.id)].map((name) =>
    String(name).toLowerCase()
  )
}

type Step = Place & {names: string[]}

/** The ancestors of the element that was last asked about, and the names that they have. */
export class Path {
  private readonly steps: Step[] = []
  private readonly counts = new Map<string, number>()
  /** How many ancestors are components, which may render any elements. */
  private unknownCount = 0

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
        names: node.type === 'element' ? namesOf(node) : []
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

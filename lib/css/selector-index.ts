import type {Element, Parents} from 'hast'
import {classesOf} from '../html/attributes.js'
import {matchSelector, type ComplexSelector, type Compound} from './selectors.js'

interface Entry<Value> {
  selector: ComplexSelector
  value: Value
}

/** Selectors by what their subject must have: `#id`, `.class`, a tag, or `*`. */
type Buckets<Value> = Map<string, Entry<Value>[]>

const none: readonly never[] = []

/**
 * Finds the selectors for an element without trying each. They are filed by their subject; and
 * those such as `.menu a` first by the ancestor, so that they are only tried below it.
 */
export class SelectorIndex<Value> {
  private readonly anywhere: Buckets<Value> = new Map()
  private readonly belowAncestor = new Map<string, Buckets<Value>>()
  /** For each ancestor of the last element, the buckets that apply below it. */
  private readonly path: {node: Parents; active: Buckets<Value>[]}[] = []

  add(selector: ComplexSelector, value: Value): void {
    const {compounds} = selector
    const key = keyOf(compounds[0])
    const firstSibling = compounds.findIndex(({combinator}) => combinator === 'sibling')
    const ancestors = isName(key)
      ? []
      : compounds.slice(1, firstSibling === -1 ? undefined : firstSibling + 1)
    const ancestorKey = ancestors.map(keyOf).find(isName)
    const buckets = ancestorKey
      ? (this.belowAncestor.get(ancestorKey) ?? new Map<string, Entry<Value>[]>())
      : this.anywhere
    if (ancestorKey) this.belowAncestor.set(ancestorKey, buckets)
    const bucket = buckets.get(key) ?? []
    bucket.push({selector, value})
    buckets.set(key, bucket)
  }

  /** The values of the selectors that match. Those that only may match go through `doubt`. */
  matching(
    element: Element,
    ancestors: readonly Parents[],
    doubt: (value: Value) => Value = (value) => value
  ): readonly Value[] {
    if (this.anywhere.size === 0 && this.belowAncestor.size === 0) return none
    let found: Value[] | undefined
    const tryAll = (entries: Entry<Value>[] | undefined): void => {
      if (!entries) return
      for (const {selector, value} of entries) {
        const match = matchSelector(selector, element, ancestors)
        if (match !== 'no') (found ??= []).push(match === 'yes' ? value : doubt(value))
      }
    }
    for (const buckets of this.activeBelow(ancestors)) {
      tryAll(buckets.get('*'))
      tryAll(buckets.get(element.tagName))
    }
    for (const name of namesOf(element)) tryAll(this.anywhere.get(name))
    return found ?? none
  }

  /** Elements mostly come in document order, so only the end of the path has changed. */
  private activeBelow(ancestors: readonly Parents[]): Buckets<Value>[] {
    const {path} = this
    let shared = Math.min(path.length, ancestors.length)
    while (shared > 0 && path[shared - 1]?.node !== ancestors[shared - 1]) shared--
    if (path.length > shared) path.length = shared
    let active = path[shared - 1]?.active ?? [this.anywhere]
    for (let depth = shared; depth < ancestors.length; depth++) {
      const node = ancestors[depth] as Parents
      for (const name of node.type === 'element' && this.belowAncestor.size > 0
        ? namesOf(node)
        : none) {
        const buckets = this.belowAncestor.get(name)
        if (buckets && !active.includes(buckets)) active = [...active, buckets]
      }
      path.push({node, active})
    }
    return active
  }
}

function isName(key: string): boolean {
  return key.startsWith('.') || key.startsWith('#')
}

/** In quirks mode the case of ids and classes does not count, so keys are in lower case. */
function keyOf(compound: Compound | undefined): string {
  let key = '*'
  for (const test of compound?.tests ?? []) {
    if (test.type === 'tag' && key === '*') key = test.name
    if (test.type !== 'attribute') continue
    if (test.name === 'id' && test.action === 'equals') key = `#${test.value}`
    if (test.name === 'class' && test.action === 'element') key = `.${test.value}`
  }
  return key.toLowerCase()
}

function namesOf(element: Element): readonly string[] {
  const {id} = element.properties
  const classes = classesOf(element)
  if (!id && classes.length === 0) return none
  const names = classes.map((name) => `.${String(name).toLowerCase()}`)
  if (id) names.push(`#${String(id).toLowerCase()}`)
  return names
}

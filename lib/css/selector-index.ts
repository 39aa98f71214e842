import type {Element, Parents} from 'hast'
import {classesOf} from '../html/attributes.js'
import {matchSelector, type ComplexSelector} from './selectors.js'

interface Entry<Value> {
  selector: ComplexSelector
  value: Value
}

const none: readonly never[] = []

/** Finds the selectors for an element without trying each: they are filed by id, class or tag. */
export class SelectorIndex<Value> {
  private readonly byId = new Map<string, Entry<Value>[]>()
  private readonly byClass = new Map<string, Entry<Value>[]>()
  private readonly byTag = new Map<string, Entry<Value>[]>()
  private readonly forAny: Entry<Value>[] = []
  private isEmpty = true

  add(selector: ComplexSelector, value: Value): void {
    this.isEmpty = false
    this.bucketOf(selector).push({selector, value})
  }

  /** The values of the selectors that match. Those that only may match go through `doubt`. */
  matching(
    element: Element,
    ancestors: readonly Parents[],
    doubt: (value: Value) => Value = (value) => value
  ): readonly Value[] {
    if (this.isEmpty) return none
    let found: Value[] | undefined
    const tryAll = (entries: Entry<Value>[] | undefined): void => {
      if (!entries) return
      for (const {selector, value} of entries) {
        const match = matchSelector(selector, element, ancestors)
        if (match !== 'no') (found ??= []).push(match === 'yes' ? value : doubt(value))
      }
    }
    tryAll(this.forAny)
    tryAll(this.byTag.get(element.tagName))
    const {id} = element.properties
    if (id && this.byId.size > 0) tryAll(this.byId.get(String(id).toLowerCase()))
    if (this.byClass.size > 0) {
      for (const name of classesOf(element)) tryAll(this.byClass.get(String(name).toLowerCase()))
    }
    return found ?? none
  }

  private bucketOf({compounds}: ComplexSelector): Entry<Value>[] {
    let best: [Map<string, Entry<Value>[]>, string] | undefined
    for (const test of compounds[0]?.tests ?? []) {
      if (test.type === 'tag') best ??= [this.byTag, test.name]
      if (test.type !== 'attribute') continue
      if (test.name === 'id' && test.action === 'equals') best = [this.byId, test.value]
      if (test.name === 'class' && test.action === 'element') best = [this.byClass, test.value]
    }
    if (!best) return this.forAny
    const [buckets, key] = [best[0], best[1].toLowerCase()]
    const bucket = buckets.get(key) ?? []
    buckets.set(key, bucket)
    return bucket
  }
}

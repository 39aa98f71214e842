import type {Element, Parents} from 'hast'
import type {Page} from '../page.js'

interface Scope {
  ids: Map<string, Element>
  /** The `name`s of `a` elements. */
  anchors: Set<string>
}

/** Finds ids and anchors that are used twice. The content of each `template` has its own. */
export class IdCheck {
  private readonly outer: Scope[] = []
  private scope: Scope = {ids: new Map(), anchors: new Set()}

  constructor(private readonly page: Page) {}

  /** The first element with each id, in the page or template that the walk is in. */
  get elements(): ReadonlyMap<string, Element> {
    return this.scope.ids
  }

  enterTemplate(): void {
    this.outer.push(this.scope)
    this.scope = {ids: new Map(), anchors: new Set()}
  }

  exitTemplate(): void {
    this.scope = this.outer.pop() ?? this.scope
  }

  element(element: Element, ancestors: readonly Parents[]): void {
    const {id} = element.properties
    const name = element.tagName === 'a' ? element.properties.name : undefined
    // The branches of a template may well use one id each.
    if ((!id && !name) || element.data?.template || this.page.tree.data?.template === 'logic')
      return
    const {ids, anchors} = this.scope
    const {complain} = this.page
    if (id) {
      const actual = String(id)
      if (ids.has(actual)) complain('duplicate-id', element, ancestors, {attribute: 'id', actual})
      else if (anchors.has(actual))
        complain('duplicate-anchor', element, ancestors, {attribute: 'id', actual})
      if (!ids.has(actual)) ids.set(actual, element)
    }
    if (name && name !== id) {
      const actual = String(name)
      if (ids.has(actual) || anchors.has(actual))
        complain('duplicate-anchor', element, ancestors, {attribute: 'name', actual})
      anchors.add(actual)
    }
  }
}

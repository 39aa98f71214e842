import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {has, keywordOf} from './context.js'
import type {Faults} from './faults.js'

/** Browsers look no further into a file for its encoding. */
const encodingReach = 1024

/** Finds the second of what a page may have only one of, and what comes too late in it. */
export class Singletons {
  private readonly seen = new Set<string | Element>()
  private hasFetched = false

  constructor(private readonly faults: Faults) {}

  element(element: Element): void {
    const {faults} = this
    switch (element.tagName) {
      case 'base':
        if (this.hasFetched && has(element, 'href'))
          faults.explain(element, 'invalid-content', {}, 'base-too-late')
        break
      case 'link':
      case 'script':
        this.hasFetched = true
        break
      case 'main':
        if (!has(element, 'hidden')) this.once(element, '<main>')
        break
      case 'details':
        if (has(element, 'name') && has(element, 'open'))
          this.once(element, `<details name="${getAttribute(element, 'name')}" open>`)
        break
      case 'meta':
        this.meta(element)
    }
  }

  /** `scope` is the dialog or popover around, each of which may have its own. */
  autofocus(element: Element, scope: Element | undefined): void {
    if (this.isRepeated(scope ?? 'autofocus'))
      this.faults.explain(element, 'attribute-conflict', {attribute: 'autofocus'}, 'one-autofocus')
  }

  private meta(meta: Element): void {
    const name = keywordOf(meta, 'name')
    if ((name === 'description' || name === 'color-scheme') && keywordOf(meta, 'content'))
      this.once(meta, `<meta name="${name}">`)
    if (!has(meta, 'charset') && keywordOf(meta, 'http-equiv') !== 'content-type') return
    if (this.isRepeated('encoding'))
      this.faults.explain(meta, 'invalid-content', {}, 'one-encoding')
    else if ((meta.position?.end.offset ?? 0) > encodingReach)
      this.faults.explain(meta, 'invalid-content', {}, 'encoding-too-late')
  }

  private once(element: Element, markup: string): void {
    if (this.isRepeated(markup))
      this.faults.explain(element, 'invalid-content', {}, 'only-one', markup)
  }

  private isRepeated(key: string | Element): boolean {
    return this.seen.size === this.seen.add(key).size
  }
}

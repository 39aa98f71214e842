import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {isCustomElement} from '../../../standard/elements.js'
import {byEachName} from '../../../standard/name-tables.js'
import {isLabelable} from '../standard/controls.js'
import {tokensOf} from '../standard/syntax/flaw.js'
import {has} from './context.js'
import {isPlaceholder, type Faults} from './faults.js'

/** What an attribute that holds ids has to point to. */
export interface Target {
  isList?: boolean
  fits?: (target: Element) => boolean
  /** The markup that would fit, for a message. */
  expected?: string
}

function tag(name: string): Target {
  return {fits: ({tagName}) => tagName === name, expected: `\`<${name}>\``}
}

const targets = byEachName<Target>({
  commandfor: {},
  itemref: {isList: true},
  form: tag('form'),
  headers: {...tag('th'), isList: true},
  'label.for': {
    // A custom element may be a control too.
    fits: (target) => isLabelable(target) || isCustomElement(target.tagName),
    expected: '`<input>`, `<select>`, `<textarea>`, `<button>`, …'
  },
  list: tag('datalist'),
  popovertarget: {fits: (target) => has(target, 'popover'), expected: '`popover`'}
})

export function targetOf(tagName: string, name: string): Target | undefined {
  return targets.get(`${tagName}.${name}`) ?? targets.get(name)
}

/** Gathers the attributes that point to other elements, to follow them once all ids are known. */
export class References {
  private readonly pending: {element: Element; attribute: string; target: Target}[] = []
  private readonly mapNames = new Set<string>()
  private readonly mapUsers: Element[] = []

  constructor(private readonly faults: Faults) {}

  add(element: Element, attribute: string, target: Target): void {
    this.pending.push({element, attribute, target})
    this.faults.expect()
  }

  addMap(map: Element): void {
    for (const name of ['name', 'id']) this.mapNames.add(`#${getAttribute(map, name) ?? ''}`)
  }

  addMapUser(image: Element): void {
    this.mapUsers.push(image)
    this.faults.expect()
  }

  /** Older HTML was laxer about what a reference may point to, so there `isStrict` is false. */
  follow(ids: ReadonlyMap<string, Element>, isStrict: boolean): void {
    const {faults} = this
    for (const {element, attribute, target} of this.pending) {
      const text = getAttribute(element, attribute)
      if (text === undefined || isPlaceholder(text)) continue
      for (const actual of target.isList ? tokensOf(text) : [text]) {
        const found = ids.get(actual)
        // ARIA takes an empty value for none.
        if (actual === '' && attribute.startsWith('aria-')) continue
        if (!found) faults.add(element, 'broken-id-reference', {attribute, actual})
        else if (isStrict && target.fits?.(found) === false) {
          const detail = target.expected
          faults.explain(element, 'wrong-reference', {attribute, actual}, 'wrong-target', detail)
        }
      }
    }
    for (const image of this.mapUsers) {
      const actual = getAttribute(image, 'usemap') ?? ''
      if (/^#./.test(actual) && !this.mapNames.has(actual) && !isPlaceholder(actual))
        faults.explain(image, 'wrong-reference', {attribute: 'usemap', actual}, 'no-map')
    }
  }
}

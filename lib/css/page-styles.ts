import type {Element, Parents, Root} from 'hast'
import {classesOf, getAttribute} from '../html/attributes.js'
import {textOf} from '../html/nodes.js'
import {walk} from '../html/walk.js'
import {matchSelector, parseSelectors, type ComplexSelector} from './selectors.js'
import {parseDeclarations, parseRules, type Declaration, type StyleRule} from './syntax.js'

/** A rule of the page that applies to an element, or might. */
export interface MatchedRule {
  declarations: Declaration[]
  /** It applies whatever the medium and the state of the page. */
  isCertain: boolean
  pseudoElement: string | undefined
  specificity: number
  order: number
}

interface Entry {
  selector: ComplexSelector
  rule: MatchedRule
}

const none: readonly MatchedRule[] = []

/** The rules of every `<style>` in a tree, in order. */
export function pageRules(tree: Root): StyleRule[] {
  const sheets: StyleRule[][] = []
  walk(tree, (node) => {
    if (node.type !== 'element' || node.tagName !== 'style') return
    const rules = parseRules(textOf(node))
    if (!/^(?:all|screen)?$/i.test(getAttribute(node, 'media') ?? '')) {
      for (const rule of rules) rule.isConditional = true
    }
    sheets.push(rules)
  })
  return sheets.flat()
}

/** Finds the rules for an element without trying each: they are filed by id, class or tag. */
export class PageStyles {
  private readonly byId = new Map<string, Entry[]>()
  private readonly byClass = new Map<string, Entry[]>()
  private readonly byTag = new Map<string, Entry[]>()
  private readonly forAny: Entry[] = []
  private readonly inline = new Map<string, Declaration[]>()

  /** Only the properties that `isWanted` accepts are kept. */
  constructor(
    rules: readonly StyleRule[],
    private readonly isWanted: (property: string) => boolean = () => true
  ) {
    for (const [order, {prelude, declarations: all, isConditional, isNested}] of rules.entries()) {
      const declarations = all.filter(({property}) => isWanted(property))
      if (declarations.length === 0 || (prelude.startsWith('@') && !isNested)) continue
      // Of a nested rule only its own part is known, so it may match more than it does.
      const list = isNested ? prelude.replace(/^@.*/s, '*').replaceAll('&', ':scope') : prelude
      for (const selector of parseSelectors(list)) {
        const {pseudoElement, specificity} = selector
        const rule = {declarations, isCertain: !isConditional, pseudoElement, specificity, order}
        this.bucketOf(selector).push({selector, rule})
      }
    }
  }

  /** The rules that may apply to an element or its pseudo-elements, in no order. */
  matching(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    let found: MatchedRule[] | undefined
    const tryAll = (entries: Entry[] | undefined): void => {
      if (!entries) return
      for (const {selector, rule} of entries) {
        const match = matchSelector(selector, element, ancestors)
        if (match !== 'no')
          (found ??= []).push(match === 'yes' ? rule : {...rule, isCertain: false})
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

  /** The wanted declarations of an element's `style` attribute. Do not change the result. */
  inlineStyle(element: Element): readonly Declaration[] {
    const {style} = element.properties
    if (typeof style !== 'string') return []
    let declarations = this.inline.get(style)
    if (!declarations) {
      declarations = parseDeclarations(style).filter(({property}) => this.isWanted(property))
      this.inline.set(style, declarations)
    }
    return declarations
  }

  /** The values that win the cascade on the element itself, of the rules that are certain. */
  cascade(element: Element, ancestors: readonly Parents[]): Map<string, string> {
    const declarations = this.matching(element, ancestors)
      .filter((rule) => rule.isCertain && !rule.pseudoElement)
      .sort((left, right) => left.specificity - right.specificity || left.order - right.order)
      .flatMap((rule) => rule.declarations)
      .concat(this.inlineStyle(element))
    const values = new Map<string, string>()
    for (const {property, value} of declarations) values.set(property, value)
    for (const {property, value, important} of declarations)
      if (important) values.set(property, value)
    return values
  }

  private bucketOf({compounds}: ComplexSelector): Entry[] {
    let best: [Map<string, Entry[]>, string] | undefined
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

import type {Element, Parents, Root} from 'hast'
import {getAttribute} from '../html/attributes.js'
import {isElement, textOf} from '../html/nodes.js'
import {walk} from '../html/walk.js'
import {SelectorIndex} from './selector-index.js'
import {parseSelectors} from './selectors.js'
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

/** One selector that a browser does not know makes it drop the whole list; css-what is laxer. */
const mayBeInvalid = /:-|[.#]-?\d|[;&{}!<@/]|^[>+~]|[>+~]\s*(?:,|$)/

/** The rules of every `<style>` in a tree, in order. */
export function pageRules(tree: Root): StyleRule[] {
  const sheets: StyleRule[][] = []
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element' || node.tagName !== 'style') return
    const rules = parseRules(textOf(node))
    const isAlwaysOn =
      /^(?:all|screen)?$/i.test(getAttribute(node, 'media') ?? '') &&
      /^(?:text\/css)?$/i.test(getAttribute(node, 'type') ?? '') &&
      !ancestors
        .slice(-8)
        .some((outer) => isElement(outer, 'noscript') || isElement(outer, 'template'))
    if (!isAlwaysOn) {
      for (const rule of rules) rule.isConditional = true
    }
    sheets.push(rules)
  })
  return sheets.flat()
}

/** The page's rules and `style` attributes, as they apply to its elements. */
export class PageStyles {
  private readonly index = new SelectorIndex<MatchedRule>()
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
        const rule = {
          declarations,
          isCertain: !isConditional && !mayBeInvalid.test(list),
          pseudoElement,
          specificity,
          order
        }
        this.index.add(selector, rule)
      }
    }
  }

  /** The rules that may apply to an element or its pseudo-elements, in no order. */
  matching(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    return this.index.matching(element, ancestors, (rule) => ({...rule, isCertain: false}))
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
}

import type {Element, Parents} from 'hast'
import {Matcher, no, yes, type Place} from './match.js'
import type {PageCss, SheetUse} from './page-css.js'
import {contenders, rankLayers, winners, type MatchedRule} from './ranking.js'
import {namesOf, Path, type SelectorIndex} from './selector-index.js'
import {joinLayers, type IndexedRule, type View} from './sheet.js'
import {parseDeclarations, type Declaration} from './syntax.js'

/** Stands for a value that may be anything. */
export const unknownValue = '?'

const none: readonly never[] = []
const rulesPerSheet = 2 ** 24
const deepestVariables = 4

/** The page's rules and `style` attributes, as they apply to its elements. */
export class Cascade {
  private readonly indexes: {use: SheetUse; index: SelectorIndex<IndexedRule>; order: number}[]
  private readonly layerRanks: Map<string, number>
  private readonly inline = new Map<string, Declaration[]>()
  private readonly variables = new Map<string, Cascade>()
  private readonly matcher = new Matcher()
  private readonly path = new Path()

  constructor(
    readonly css: PageCss,
    private readonly view: View
  ) {
    this.indexes = css.uses
      .map((use, position) => ({
        use,
        index: use.sheet.indexFor(view),
        order: position * rulesPerSheet
      }))
      .filter(({index}) => index.size > 0)
    this.layerRanks = rankLayers(css)
  }

  /** The rules that may apply to an element or its pseudo-elements, in no order. */
  matching(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    if (this.indexes.length === 0) return none
    const {matcher, path} = this
    const names = namesOf(element)
    let place: Place | undefined
    let found: MatchedRule[] | undefined
    for (const {use, index, order} of this.indexes) {
      for (const name of names) {
        const entries = index.entriesFor(name)
        if (!entries) continue
        place ??= path.moveTo(element, ancestors)
        matcher.isPart = use.isForPart
        for (const {selector, value, ancestorName} of entries) {
          if (ancestorName && !use.isForPart && !path.mayHave(ancestorName)) continue
          const match = matcher.matches(selector, place)
          if (match === no) continue
          const {rule, declarations} = value
          const layer = rule.isUnranked
            ? Number.NaN
            : (this.layerRanks.get(joinLayers(use.layer, rule.layer)) ?? Number.NaN)
          const isCertain =
            match === yes && !rule.isConditional && !use.isConditional && !Number.isNaN(layer)
          const {pseudoElement, specificity} = selector
          ;(found ??= []).push({
            declarations,
            isCertain,
            pseudoElement,
            layer,
            specificity,
            order: order + value.order
          })
        }
      }
    }
    return found ?? none
  }

  /** The declarations of an element's `style` attribute that are in view. Do not change the result. */
  inlineStyle(element: Element): readonly Declaration[] {
    const {style} = element.properties
    if (typeof style !== 'string' || this.view.mayRead?.(style) === false) return none
    let declarations = this.inline.get(style)
    if (!declarations) {
      declarations = parseDeclarations(style).flatMap((declaration) => this.view.read(declaration))
      this.inline.set(style, declarations)
    }
    return declarations
  }

  /** `matching`, and the `style` attribute as one more rule. */
  applying(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    const rules = this.matching(element, ancestors)
    const declarations = this.inlineStyle(element)
    if (declarations.length === 0) return rules
    return [
      ...rules,
      {
        declarations,
        isCertain: true,
        pseudoElement: undefined,
        layer: Infinity,
        specificity: 0,
        order: 0
      }
    ]
  }

  /** The values that win on the element itself, of the rules that are certain. */
  cascade(element: Element, ancestors: readonly Parents[]): Map<string, string> {
    return winners(this.applying(element, ancestors))
  }

  /**
   * Every value that a property may get from `rules`, with `var()` filled in. `undefined` among them
   * means that it may be left to the browser.
   */
  possibleValues(
    property: string,
    rules: readonly MatchedRule[],
    element: Element,
    ancestors: readonly Parents[]
  ): (string | undefined)[] {
    return contenders(property, rules).flatMap((value) =>
      value === undefined
        ? [value]
        : this.substitute(value, element, ancestors, 0).map((filled) => filled ?? 'unset')
    )
  }

  /** `undefined` among the results means that the variable may not be set, and has no fallback. */
  private substitute(
    value: string,
    element: Element,
    ancestors: readonly Parents[],
    depth: number
  ): (string | undefined)[] {
    if (!/var\(/i.test(value)) return [value]
    const [, name, fallback] =
      /^var\(\s*(--[^\s,()]+)\s*(?:,([^()]*|\s*var\(.*\)\s*))?\)$/is.exec(value) ?? []
    if (!name || depth > deepestVariables || ancestors.length > 100) return [unknownValue]
    const cascade = this.variables.get(name) ?? new Cascade(this.css, variableView(name))
    this.variables.set(name, cascade)

    // Variables are inherited, so the search goes up until one element is sure to set it.
    const found = new Set<string | undefined>()
    for (let level = ancestors.length; level >= 0; level--) {
      const node = ancestors[level] ?? element
      if (node.type !== 'element') continue
      const above = ancestors.slice(0, level)
      const values = contenders(name, cascade.applying(node, above))
      for (const own of new Set(values)) {
        if (own === undefined) continue
        const isKeyword = /^(?:initial|inherit|unset|revert.*|)$/i.test(own)
        for (const filled of isKeyword
          ? [unknownValue]
          : this.substitute(own, node, above, depth + 1))
          found.add(filled ?? unknownValue)
      }
      if (!values.includes(undefined) || found.has(unknownValue)) return [...found]
    }
    if (this.css.isPart || this.css.hasUnread) found.add(unknownValue)
    return [
      ...found,
      ...(fallback ? this.substitute(fallback.trim(), element, ancestors, depth + 1) : [undefined])
    ]
  }
}

const variableViews = new Map<string, View>()

function variableView(name: string): View {
  if (variableViews.size > 1000) variableViews.clear()
  const view = variableViews.get(name) ?? {
    read: (declaration) => (declaration.property === name ? [declaration] : none)
  }
  variableViews.set(name, view)
  return view
}

/** A view of the properties that a pattern matches, as they are written. */
export function viewOf(properties: RegExp): View {
  return {read: (declaration) => (properties.test(declaration.property) ? [declaration] : none)}
}

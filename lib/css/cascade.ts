import type {Element, Parents} from 'hast'
import {Matcher, no, yes, type Place} from './match.js'
import type {PageCss, SheetUse} from './page-css.js'
import {contenders, rankLayers, winners, type MatchedRule} from './ranking.js'
import {namesIn, Path, type Entry, type SelectorIndex} from './selector-index.js'
import {joinLayers, type IndexedRule, type View} from './sheet.js'
import {parseDeclarations, type Declaration} from './syntax.js'

/** Stands for a value that may be anything. */
export const unknownValue = '?'

const none: readonly never[] = []
const rulesPerSheet = 2 ** 24
const deepestVariables = 4

/** A sheet as this page uses it. */
interface IndexedUse {
  use: SheetUse
  index: SelectorIndex<IndexedRule>
  order: number
}

/** A selector that is worth trying on the elements with some name. */
interface Candidate {
  entry: Entry<IndexedRule>
  sheet: IndexedUse
  /** What it gives when it matches for sure, and when it may. */
  certain: MatchedRule | undefined
  doubtful: MatchedRule | undefined
}

/** The candidates for one name. A sheet may have thousands that differ in the ancestor: `.a b`, `.c b`. */
interface Candidates {
  anywhere: Candidate[]
  byAncestor: Map<string, Candidate[]> | undefined
}

const noCandidates: Candidates = {anywhere: [], byAncestor: undefined}

/**
 * The page's rules and `style` attributes, as they apply to its elements. Elements that match alike
 * get the very same objects, so that what is worked out from them can be kept. Do not change them.
 */
export class Cascade {
  private readonly sheets: IndexedUse[]
  private readonly layerRanks: Map<string, number>
  private readonly candidates = new Map<string, Candidates>()
  private readonly universal: Candidates
  private readonly inline = new Map<string, MatchedRule>()
  private readonly variables = new Map<string, Cascade>()
  private readonly matcher = new Matcher()
  private readonly path = new Path()

  constructor(
    readonly css: PageCss,
    private readonly view: View
  ) {
    this.sheets = css.uses
      .map((use, position) => ({
        use,
        index: use.sheet.indexFor(view),
        order: position * rulesPerSheet
      }))
      .filter(({index}) => index.size > 0)
    this.layerRanks = rankLayers(css)
    this.universal = this.candidatesFor('*')
  }

  /** The rules that may apply to an element or its pseudo-elements, in no order. */
  matching(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    return this.sheets.length === 0 ? none : this.rulesFor(element, ancestors, false)
  }

  /** The declarations of an element's `style` attribute that are in view. */
  inlineStyle(element: Element): readonly Declaration[] {
    return this.inlineRule(element.properties.style)?.declarations ?? none
  }

  /** `matching`, and the `style` attribute as one more rule. */
  applying(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    return this.rulesFor(element, ancestors, true)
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

  private rulesFor(
    element: Element,
    ancestors: readonly Parents[],
    withStyle: boolean
  ): readonly MatchedRule[] {
    const hasSheets = this.sheets.length > 0
    let found = this.tryAll(this.universal, element, ancestors, undefined)
    if (hasSheets)
      found = this.tryAll(this.candidatesFor(element.tagName), element, ancestors, found)
    // Asking an object for a key that it lacks is slow, so the few that it has are gone through.
    const {properties} = element
    let own: MatchedRule | undefined
    for (const key in properties) {
      if (key === 'style') own = withStyle ? this.inlineRule(properties[key]) : undefined
      else if (hasSheets && (key === 'className' || key === 'class' || key === 'id'))
        for (const name of namesIn(key, properties[key]))
          found = this.tryAll(this.candidatesFor(name), element, ancestors, found)
    }
    return own && own.declarations.length > 0 ? [...(found ?? none), own] : (found ?? none)
  }

  private candidatesFor(name: string): Candidates {
    let candidates = this.candidates.get(name)
    if (candidates) return candidates
    candidates = noCandidates
    const key = String(name).toLowerCase()
    for (const sheet of this.sheets) {
      for (const entry of sheet.index.entriesFor(key) ?? none) {
        if (candidates === noCandidates) candidates = {anywhere: [], byAncestor: undefined}
        // A part of a page may have any ancestors.
        const ancestor = sheet.use.isForPart ? undefined : entry.ancestorName
        const list = ancestor ? (candidates.byAncestor?.get(ancestor) ?? []) : candidates.anywhere
        list.push({entry, sheet, certain: undefined, doubtful: undefined})
        if (ancestor) (candidates.byAncestor ??= new Map()).set(ancestor, list)
      }
    }
    this.candidates.set(name, candidates)
    return candidates
  }

  /** Gives `found` with the rules that match added. */
  private tryAll(
    candidates: Candidates,
    element: Element,
    ancestors: readonly Parents[],
    found: MatchedRule[] | undefined
  ): MatchedRule[] | undefined {
    if (candidates === noCandidates) return found
    const {anywhere, byAncestor} = candidates
    const place = this.path.moveTo(element, ancestors)
    found = this.tryEach(anywhere, place, found)
    for (const list of byAncestor ? this.path.select(byAncestor) : none)
      found = this.tryEach(list, place, found)
    return found
  }

  private tryEach(
    candidates: readonly Candidate[],
    place: Place,
    found: MatchedRule[] | undefined
  ): MatchedRule[] | undefined {
    const {matcher} = this
    for (const candidate of candidates) {
      matcher.isPart = candidate.sheet.use.isForPart
      const match = matcher.matches(candidate.entry.selector, place)
      if (match === no) continue
      const rule =
        match === yes
          ? (candidate.certain ??= this.rank(candidate, true))
          : (candidate.doubtful ??= this.rank(candidate, false))
      if (found) found.push(rule)
      else found = [rule]
    }
    return found
  }

  private rank({entry: {selector, value}, sheet}: Candidate, isMatched: boolean): MatchedRule {
    const {rule, declarations} = value
    const {use} = sheet
    const layer = rule.isUnranked
      ? Number.NaN
      : (this.layerRanks.get(joinLayers(use.layer, rule.layer)) ?? Number.NaN)
    return {
      declarations,
      isCertain: isMatched && !rule.isConditional && !use.isConditional && !Number.isNaN(layer),
      pseudoElement: selector.pseudoElement,
      layer,
      specificity: selector.specificity,
      order: sheet.order + value.order
    }
  }

  private inlineRule(style: unknown): MatchedRule | undefined {
    if (typeof style !== 'string' || this.view.mayRead?.(style) === false) return undefined
    let rule = this.inline.get(style)
    if (!rule) {
      rule = {
        declarations: parseDeclarations(style).flatMap((one) => this.view.read(one)),
        isCertain: true,
        pseudoElement: undefined,
        layer: Infinity,
        specificity: 0,
        order: 0
      }
      this.inline.set(style, rule)
    }
    return rule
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

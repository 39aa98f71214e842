import type {Element, Parents} from 'hast'
import {Matcher, no, yes, type Place} from './match.js'
import type {PageCss, SheetUse} from './page-css.js'
import {contenders, rankLayers, winners, type MatchedRule} from './ranking.js'
import {namesFiledIn, Path, type Entry, type NamesOf, type SelectorIndex} from './selector-index.js'
import {joinLayers, type IndexedRule, type View} from './sheet.js'
import {parseDeclarations, type Declaration} from './syntax.js'
import {usesVariable, Variables} from './variables.js'
import {onceByText} from '../standard/name-tables.js'

const none: readonly never[] = []
const rulesPerSheet = 2 ** 24
const customProperties = viewOf(/^--/)

// The next page gets the same objects for the same rules, so what was worked out from them still holds.
const lastRanked = new WeakMap<Entry<IndexedRule>, MatchedRule>()
const readStyle = onceByText(
  (style) => ({declarations: parseDeclarations(style), byView: new Map<View, MatchedRule>()}),
  500
)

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
  private variables: Variables | undefined
  private readonly matcher = new Matcher()
  private readonly namesOf: NamesOf
  private readonly path: Path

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
    this.namesOf = namesFiledIn(this.sheets.map(({index}) => index))
    this.path = new Path(this.namesOf)
    this.layerRanks = rankLayers(css)
    this.universal = this.candidatesFor('*')
  }

  /** The rules that may apply to an element or its pseudo-elements, in no order. */
  matching(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    if (this.sheets.length === 0) return none
    let found = this.tryAll(this.universal, element, ancestors, undefined)
    found = this.tryAll(this.candidatesFor(element.tagName), element, ancestors, found)
    for (const name of this.namesOf(element))
      found = this.tryAll(this.candidatesFor(name), element, ancestors, found)
    return found ?? none
  }

  /** The declarations of an element's `style` attribute that are in view. */
  inlineStyle(element: Element): readonly Declaration[] {
    return this.inlineRule(element.properties.style)?.declarations ?? none
  }

  /** `matching`, and the `style` attribute as one more rule. */
  applying(element: Element, ancestors: readonly Parents[]): readonly MatchedRule[] {
    const rules = this.matching(element, ancestors)
    const own = this.inlineRule(element.properties.style)
    return own && own.declarations.length > 0 ? [...rules, own] : rules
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
    return contenders(property, rules).flatMap((value) => {
      if (value === undefined || !usesVariable(value)) return [value]
      if (!this.variables) {
        const cascade = new Cascade(this.css, customProperties)
        this.variables = new Variables(this.css, cascade.applying.bind(cascade))
      }
      return this.variables.fillIn(value, element, ancestors).map((filled) => filled ?? 'unset')
    })
  }

  private candidatesFor(name: string): Candidates {
    let candidates = this.candidates.get(name)
    if (candidates) return candidates
    candidates = noCandidates
    const key = name.toLowerCase()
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

  private rank({entry, sheet}: Candidate, isMatched: boolean): MatchedRule {
    const {selector, value} = entry
    const {rule, declarations} = value
    const {use} = sheet
    const layer = rule.isUnranked
      ? Number.NaN
      : (this.layerRanks.get(joinLayers(use.layer, rule.layer)) ?? Number.NaN)
    const isCertain = isMatched && !rule.isConditional && !use.isConditional && !Number.isNaN(layer)
    const order = sheet.order + value.order
    const last = lastRanked.get(entry)
    if (last?.isCertain === isCertain && last.layer === layer && last.order === order) return last
    const ranked = {
      declarations,
      isCertain,
      needsReader: selector.compounds.some(({tests}) =>
        tests.some((test) => test.type === 'state' && test.needsReader)
      ),
      pseudoElement: selector.pseudoElement,
      layer,
      specificity: selector.specificity,
      order
    }
    lastRanked.set(entry, ranked)
    return ranked
  }

  private inlineRule(style: unknown): MatchedRule | undefined {
    if (typeof style !== 'string') return undefined
    let rule = this.inline.get(style)
    if (!rule) this.inline.set(style, (rule = inlineRuleOf(style, this.view)))
    return rule
  }
}

function inlineRuleOf(style: string, view: View): MatchedRule {
  const {declarations, byView} = readStyle(style)
  const rule = byView.get(view) ?? {
    declarations: declarations.flatMap((one) => view.read(one)),
    isCertain: true,
    needsReader: false,
    pseudoElement: undefined,
    layer: Infinity,
    specificity: 0,
    order: 0
  }
  byView.set(view, rule)
  return rule
}

/** A view of the properties that a pattern matches, as they are written. */
export function viewOf(properties: RegExp): View {
  return {read: (declaration) => (properties.test(declaration.property) ? [declaration] : none)}
}

import type {Element, Parents} from 'hast'
import {attributeName, classesOf} from '../standard/attributes.js'
import {Matcher, no} from './match.js'
import type {PageCss, SheetUse} from './page-css.js'
import {Path} from './selector-index.js'
import type {Compound, Selector, Test} from './selectors.js'
import {selectorsOf, type Rule, type Sheet} from './sheet.js'

const layoutProperties = /^(?:display|float|position|white-space.*|columns?(?:-.*)?)$/

/** A test of a tag, class or attribute, at any place in a selector. */
interface Probe {
  test: Test
  /** What else an element has to match for the test to count. */
  guard: Selector
  /** The selector list as written. */
  list: string
}

/** What the selectors of one sheet look at. */
class Interests {
  seesSiblings = false
  seesParents = false
  changesLayout = false
  readonly bareTags = new Set<string>()
  /** By `a`, `.class` or `[attribute`. */
  readonly probes = new Map<string, Probe[]>()
  /** The attributes whose value it shows, as `attr(label)` does. */
  readonly printed = new Set<string>()
  /** The rules around nested ones are shared between them, and read once. */
  private readonly seen = new Set<Selector>()

  constructor(sheet: Sheet, wants: (rule: Rule) => boolean) {
    for (const rule of sheet.rules) {
      this.changesLayout ||= rule.declarations.some(({property}) => layoutProperties.test(property))
      for (const {value} of rule.declarations)
        if (value.includes('attr('))
          for (const [, name] of value.matchAll(/attr\(\s*([\w-]+)/g)) this.printed.add(`[${name}`)
      for (const selector of wants(rule) ? selectorsOf(rule) : [])
        this.addSelector(selector, rule.list ?? rule.outer?.list ?? '', [], true)
    }
    this.seen.clear()
  }

  /** `hostTests` are those beside the `:not()` that the selector stands in. */
  private addSelector(selector: Selector, list: string, hostTests: Test[], isTop: boolean): void {
    if (this.seen.has(selector)) return
    this.seen.add(selector)
    const {compounds} = selector
    for (const [index, compound] of compounds.entries()) {
      const simple = compound.tests
        .filter((test) => featureOf(test))
        .concat(index === 0 ? hostTests : [])
      const outer = isTop ? compounds.slice(index + 1, index + 10) : []
      this.addShape(compound, isTop || index > 0)
      for (const test of compound.tests) {
        if ('list' in test)
          for (const inner of test.list)
            this.addSelector(inner, list, test.type === 'not' ? simple : [], false)
        const feature = featureOf(test)
        if (!feature) continue
        const guard = {
          ...selector,
          compounds: [{...compound, tests: simple.filter((other) => other !== test)}, ...outer]
        }
        const probes = this.probes.get(feature) ?? []
        probes.push({test, guard, list})
        this.probes.set(feature, probes)
      }
    }
  }

  private addShape({tests, combinator}: Compound, standsAlone: boolean): void {
    this.seesParents ||= combinator === 'child'
    this.seesSiblings ||=
      combinator === 'adjacent' ||
      combinator === 'sibling' ||
      tests.some(({type}) => /^(?:nth|has|empty|unknown)$/.test(type))
    const tag = tests.find((test) => test.type === 'tag')
    const isBare = !tests.some(({type}) => /^(?:class|id|attribute|root)$/.test(type))
    if (isBare && (tag || standsAlone)) this.bareTags.add(tag?.name ?? '*')
  }
}

function featureOf(test: Test): string | undefined {
  if (test.type === 'tag') return test.name
  if (test.type === 'class') return `.${test.name.toLowerCase()}`
  if (test.type === 'id') return '[id'
  return test.type === 'attribute' ? `[${test.name}` : undefined
}

/** Gives a function that reads the selectors of some of a sheet's rules, once for each sheet. */
function interestsIn(wants: (rule: Rule) => boolean): (use: SheetUse) => Interests {
  const bySheet = new WeakMap<Sheet, Interests>()
  return ({sheet}) => {
    const interests = bySheet.get(sheet) ?? new Interests(sheet, wants)
    bySheet.set(sheet, interests)
    return interests
  }
}

const inAllRules = interestsIn(() => true)
/** Most questions are about an attribute, which few selectors name. The others need not be parsed. */
const inAttributeRules = interestsIn(
  ({list, outer}) => outer !== undefined || Boolean(list?.includes('['))
)

/** Answers "would the CSS notice this change?" for the sheets that could be read. */
export class StyleReach {
  private interests: Interests[] | undefined
  private readonly matcher = new Matcher()
  private readonly path = new Path()

  constructor(readonly css: PageCss) {
    this.matcher.isPart = css.uses.some(({isForPart}) => isForPart)
  }

  /** A selector counts siblings or children, as `p + p` and `:empty` do. */
  get seesSiblings(): boolean {
    return this.sheets.some(({seesSiblings}) => seesSiblings)
  }

  /** A selector has `>`, so it notices a wrapper. */
  get seesParents(): boolean {
    return this.sheets.some(({seesParents}) => seesParents)
  }

  /** A rule changes how boxes are laid out, so that an empty one may take up room. */
  get changesLayout(): boolean {
    return this.sheets.some(({changesLayout}) => changesLayout)
  }

  /** This parses every selector, which a page with an unread sheet seldom needs. */
  private get sheets(): Interests[] {
    return (this.interests ??= this.css.uses.map(inAllRules))
  }

  /** `#a` asks for the attribute `id` without brackets. */
  private sheetsFor(feature: string): Interests[] {
    return feature.startsWith('[') && feature !== '[id'
      ? this.css.uses.map(inAttributeRules)
      : this.sheets
  }

  /** Whether some rule asks for a tag (`pre`), a class (`.note`) or an attribute (`[label`), in lower case. */
  names(feature: string): boolean {
    return this.sheetsFor(feature).some(
      ({probes, printed}) => probes.has(feature) || printed.has(feature)
    )
  }

  /** Whether a selector matches an element of this name that has no attributes, or counts it. */
  seesBare(tagName: string): boolean {
    return (
      this.seesSiblings ||
      this.sheets.some(({bareTags}) => bareTags.has('*') || bareTags.has(tagName))
    )
  }

  /** Whether such an element can go without any CSS noticing, in sight or not. */
  missesBare(tagName: string): boolean {
    return !this.css.hasUnread && !this.seesBare(tagName)
  }

  /** A selector that would match differently if an element got another tag or other attributes. */
  selectorNoticing(
    before: Element,
    after: Element,
    ancestors: readonly Parents[]
  ): string | undefined {
    const {matcher} = this
    for (const feature of this.css.uses.length > 0 ? changedFeatures(before, after) : []) {
      for (const {test, guard, list} of this.sheetsFor(feature).flatMap(
        ({probes}) => probes.get(feature) ?? []
      )) {
        const [was, now] = [this.path.moveTo(before, ancestors), this.path.moveTo(after, ancestors)]
        if (matcher.test(test, before, was) === matcher.test(test, after, now)) continue
        if (matcher.matches(guard, was) !== no || matcher.matches(guard, now) !== no) return list
      }
    }
    return undefined
  }
}

function changedFeatures(before: Element, after: Element): string[] {
  const features = before.tagName === after.tagName ? [] : [before.tagName, after.tagName]
  for (const property of new Set([
    ...Object.keys(before.properties),
    ...Object.keys(after.properties)
  ])) {
    if (before.properties[property] !== after.properties[property])
      features.push(`[${attributeName(property).toLowerCase()}`)
  }
  const [was, now] = [new Set(classesOf(before)), new Set(classesOf(after))]
  const classes = [...was, ...now].filter((name) => was.has(name) !== now.has(name))
  return [...features, ...classes.map((name) => `.${String(name).toLowerCase()}`)]
}

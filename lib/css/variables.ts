import type {Element, Parents} from 'hast'
import type {PageCss} from './page-css.js'
import {contenders, type MatchedRule} from './ranking.js'

/** Stands for a value that may be anything. */
export const unknownValue = '?'

/** What a value may come to. `undefined` means that its variable may not be set. */
type Values = readonly (string | undefined)[]

/** The rules that set custom properties on an element. */
type RulesFor = (element: Element, ancestors: readonly Parents[]) => readonly MatchedRule[]

const unknown: Values = [unknownValue]

// Past any of these a value is unknown, so that the work for one element has a bound.
const mostAncestors = 100
const longestChain = 16
const mostRivals = 16
const mostSteps = 1000

const reference = /^var\(\s*(--[^\s,()]+)\s*(?:,([^()]*|\s*var\(.*\)\s*))?\)$/is

export function usesVariable(value: string): boolean {
  return /var\(/i.test(value)
}

/** Fills in `var()`. What a custom property comes to on an element is worked out once. */
export class Variables {
  private readonly known = new Map<Element, Map<string, Values>>()
  private readonly rules = new Map<Element, readonly MatchedRule[]>()
  private readonly partsOfRules = new Map<MatchedRule, Map<string, MatchedRule>>()
  private lineage: readonly Parents[] = []
  private steps = 0

  constructor(
    private readonly css: PageCss,
    private readonly rulesFor: RulesFor
  ) {}

  fillIn(value: string, element: Element, ancestors: readonly Parents[]): Values {
    if (ancestors.length > mostAncestors) return unknown
    this.lineage = [...ancestors, element]
    this.steps = 0
    return this.substitute(value, ancestors.length, 0)
  }

  /** `level` is the element's place in the lineage, and `chain` counts the references that led here. */
  private substitute(value: string, level: number, chain: number): Values {
    if (!usesVariable(value)) return [value]
    const [, name, fallback] = reference.exec(value) ?? []
    if (!name || chain > longestChain) return unknown
    // `@property` gives a value where no rule does, or where the one given is of the wrong type.
    return [...this.valuesOf(name, level, chain), ...this.css.initialValuesOf(name)].flatMap(
      (found) =>
        found === undefined && fallback
          ? this.substitute(fallback.trim(), level, chain + 1)
          : [found]
    )
  }

  private valuesOf(name: string, level: number, chain: number): Values {
    const element = this.lineage[level]
    if (!element)
      return this.css.isPart || this.css.hasUnread ? [unknownValue, undefined] : [undefined]
    if (element.type !== 'element') return this.valuesOf(name, level - 1, chain)
    const known = this.known.get(element) ?? new Map<string, Values>()
    this.known.set(element, known)
    const earlier = known.get(name)
    if (earlier) return earlier
    if (++this.steps > mostSteps) return unknown
    // This is what a variable that leads back to itself finds.
    known.set(name, unknown)

    const found = new Set<string | undefined>()
    const rivals = new Set(contenders(name, this.rulesSetting(name, element, level)))
    for (const own of rivals) {
      if (own === undefined) continue
      const isKeyword = /^(?:initial|inherit|unset|revert.*|)$/i.test(own)
      for (const filled of isKeyword ? unknown : this.substitute(own, level, chain + 1))
        found.add(filled ?? unknownValue)
    }
    if (rivals.has(undefined) && !found.has(unknownValue))
      for (const inherited of this.valuesOf(name, level - 1, chain)) found.add(inherited)
    const values = found.size > mostRivals ? unknown : [...found]
    known.set(name, values)
    return values
  }

  private rulesSetting(name: string, element: Element, level: number): MatchedRule[] {
    const rules = this.rules.get(element) ?? this.rulesFor(element, this.lineage.slice(0, level))
    this.rules.set(element, rules)
    return rules.flatMap((rule) => this.partsOf(rule).get(name) ?? [])
  }

  /** A rule, split by property: that of `:root` may set thousands. */
  private partsOf(rule: MatchedRule): Map<string, MatchedRule> {
    let parts = this.partsOfRules.get(rule)
    if (parts) return parts
    this.partsOfRules.set(rule, (parts = new Map()))
    for (const declaration of rule.declarations) {
      const [earlier] = parts.get(declaration.property)?.declarations ?? []
      if (declaration.important || !earlier?.important)
        parts.set(declaration.property, {...rule, declarations: [declaration]})
    }
    return parts
  }
}

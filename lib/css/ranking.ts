import type {PageCss} from './page-css.js'
import {joinLayers} from './sheet.js'
import type {Declaration} from './syntax.js'

/** Declarations that apply to an element, or might: those of a rule, or of its `style` attribute. */
export interface MatchedRule {
  declarations: readonly Declaration[]
  /** They apply whatever the medium and the state of the page. */
  isCertain: boolean
  /** They do not apply to the page at rest: `a:hover`. */
  needsReader?: boolean
  pseudoElement: string | undefined
  /**
   * A higher layer wins, and for `!important` a lower. `Infinity` for the `style` attribute, and
   * `NaN` if the place in the cascade is not known.
   */
  layer: number
  specificity: number
  order: number
}

interface Candidate {
  rule: MatchedRule
  declaration: Declaration
}

/** Whether a declaration is sure to lose to another. Of two in one rule, the later is asked. */
function losesTo(
  {rule, declaration: {important}}: Candidate,
  other: Candidate | undefined
): boolean {
  if (!other) return false
  if (important !== other.declaration.important) return !important
  const {layer, specificity, order} = other.rule
  if (layer === Infinity || rule.layer === Infinity) return rule.layer !== Infinity
  if (rule.layer !== layer) return important ? rule.layer > layer : rule.layer < layer
  return rule.specificity === specificity ? rule.order < order : rule.specificity < specificity
}

/** The value that wins for each property of the element itself, among the rules that are certain. */
export function winners(rules: readonly MatchedRule[]): Map<string, string> {
  const best = new Map<string, Candidate>()
  const values = new Map<string, string>()
  for (const rule of rules) {
    if (!rule.isCertain || rule.pseudoElement) continue
    for (const declaration of rule.declarations) {
      const candidate = {rule, declaration}
      if (losesTo(candidate, best.get(declaration.property))) continue
      best.set(declaration.property, candidate)
      values.set(declaration.property, declaration.value)
    }
  }
  return values
}

/** The value that wins among the rules that are certain, and that of each other rule that could beat it, in their order. */
export function contenders(
  property: string,
  rules: readonly MatchedRule[]
): (string | undefined)[] {
  let winner: Candidate | undefined
  const doubtful: Candidate[] = []
  for (const rule of rules) {
    if (rule.pseudoElement) continue
    for (const declaration of rule.declarations) {
      if (declaration.property !== property) continue
      const candidate = {rule, declaration}
      if (!rule.isCertain) doubtful.push(candidate)
      else if (!losesTo(candidate, winner)) winner = candidate
    }
  }
  const rivals = doubtful
    .filter((candidate) => !losesTo(candidate, winner))
    .sort((left, right) => left.rule.order - right.rule.order)
  return [winner, ...rivals].map((candidate) => candidate?.declaration.value)
}

/** A layer beats those named before it, and its own rules beat those of the layers inside it. */
export function rankLayers({layers, isLayerOrderKnown}: PageCss): Map<string, number> {
  const inner = new Map<string, Set<string>>()
  for (const layer of isLayerOrderKnown ? layers : []) {
    let outer = ''
    for (const part of layer.split('.').slice(0, 20)) {
      const name = joinLayers(outer, part || '?')
      inner.set(outer, (inner.get(outer) ?? new Set<string>()).add(name))
      outer = name
    }
  }
  const ranks = new Map<string, number>()
  const rank = (name: string): void => {
    for (const other of inner.get(name) ?? []) rank(other)
    ranks.set(name, ranks.size)
  }
  rank('')
  return ranks
}

import type {Element, Nodes, Parents, RootContent, Text} from 'hast'
import type {Subject} from '../messages/reporter.js'
import type {MessageArguments, Rule} from '../messages/types.js'
import {commonRules} from './common.js'
import type {Page} from './page.js'

/** `other` is a custom or unknown element among HTML's; `foreign` is one of SVG or MathML. */
export type ElementKind = 'html' | 'other' | 'foreign'

export const anyKind: readonly ElementKind[] = ['html', 'other', 'foreign']

/**
 * A fact that nodes hand down to their content, such as "the link around". It gives the value inside
 * `node` from the value outside it, and is only worked out where a check asks for it.
 */
export type Inherited<Value> = (
  outer: Value | undefined,
  node: Parents,
  kind: ElementKind | 'component',
  context: Context
) => Value | undefined

/** What a check of a start tag is given. `Id` are the rules that it may report, beside the common ones. */
export interface Context<Id extends string = never, OwnPage extends Page = Page> {
  page: OwnPage
  kind: ElementKind
  /** `node` is the one that is being visited, or any other in the page. */
  report: (id: Id | keyof typeof commonRules, node: Nodes, args?: MessageArguments) => void
  /** What a function gives for this page. It runs only the first time. */
  once: <Value>(compute: (page: Page) => Value) => Value
}

/** The same, with the place of the node in its page. */
export interface Visit<Id extends string = never, OwnPage extends Page = Page> extends Context<
  Id,
  OwnPage
> {
  /** From the root to the parent. */
  ancestors: readonly Parents[]
  /** The value of a fact where the node stands. */
  around: <Value>(fact: Inherited<Value>) => Value | undefined
  /** Its value once the node itself is counted. */
  inside: <Value>(fact: Inherited<Value>) => Value | undefined
  /** Whether this was asked of the same key earlier in the page. */
  isRepeated: (key: string | Element) => boolean
  /** Reports at any place in the source. */
  reportAt: (id: Id, subject: Subject, ancestors: readonly Nodes[], args?: MessageArguments) => void
}

export interface Attribute<Facts = unknown> {
  /** HTML's name for it, and hast's. */
  name: string
  property: string
  text: string
  /** What the check's `attributes` function gave for this name. */
  facts: Facts
}

/** Some rules, and the code that finds their faults. It changes nothing. */
export interface Check<Id extends string = string, Facts = unknown, OwnPage extends Page = Page> {
  rules?: Record<Id, Rule>
  /** The pages that it runs on; all by default. */
  when?: (page: OwnPage) => boolean
  /** The tags that it listens to; all by default. */
  tags?: string | Iterable<string>
  /** Only `html` by default. */
  kinds?: readonly ElementKind[]
  /**
   * The attributes that it listens to: their names, or a function that gives something for each.
   * That is asked once for a pair of names, with the tag `*` for any element that HTML lacks.
   */
  attributes?: string | ((name: string, tagName: string) => Facts | undefined | false)
  /** It also runs where code may add attributes. What is written there can be wrong, but not missing. */
  evenIfDynamic?: boolean
  /** It does not run on or in a node of which this holds. */
  skips?: Inherited<boolean>
  /** The pages on which that can hold at all; the others are spared the question. */
  maySkip?: (page: OwnPage) => boolean

  // The listeners, in the order that they are called.
  element?: (element: Element, visit: Visit<NoInfer<Id>, OwnPage>) => void
  attributeInPlace?: (
    element: Element,
    visit: Visit<NoInfer<Id>, OwnPage>,
    attribute: Attribute<Facts>
  ) => void
  /** These two read only the name and attributes, so they find the same wherever a tag stands. */
  startTag?: (element: Element, context: Context<NoInfer<Id>, OwnPage>) => void
  attribute?: (
    element: Element,
    context: Context<NoInfer<Id>, OwnPage>,
    attribute: Attribute<Facts>
  ) => void
  text?: (node: Text, visit: Visit<NoInfer<Id>, OwnPage>) => void
  /** For comments, code and components. */
  node?: (node: RootContent, visit: Visit<NoInfer<Id>, OwnPage>) => void
  /** After the content of an element. */
  exit?: (element: Element, visit: Visit<NoInfer<Id>, OwnPage>) => void
  /** After the whole page. */
  end?: (visit: Visit<NoInfer<Id>, OwnPage>) => void
}

/** A check as lists hold it. `id` is never set: it carries the ids into the type `RuleId`. */
export type Listed<Id extends string = string, OwnPage extends Page = Page> = Check<
  string,
  unknown,
  OwnPage
> & {id?: Id}

export function check<Id extends string = never, Facts = unknown, OwnPage extends Page = Page>(
  definition: Check<Id, Facts, OwnPage>
): Listed<Id, OwnPage> {
  return definition as Listed<Id, OwnPage>
}

/** Gives several checks the same `when`. */
export function onlyWhen<One extends Listed>(when: (page: Page) => boolean, checks: One[]): One[] {
  return checks.map((one) => ({...one, when}))
}

export function rulesOf(checks: readonly Pick<Check, 'rules'>[]): Record<string, Rule> {
  return Object.assign({}, commonRules, ...checks.map(({rules}) => rules))
}

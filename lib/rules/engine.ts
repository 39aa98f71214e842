import type {Element, Nodes, Parents, RootContent} from 'hast'
import type {RuleId} from '../messages/catalogue/index.js'
import type {Subject} from '../messages/reporter.js'
import type {MessageArguments} from '../messages/types.js'
import {valueText} from '../standard/attributes.js'
import {isDynamic} from '../tree/dynamic.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../tree/namespaces.js'
import {walk} from '../tree/walk.js'
import type {ElementKind, Inherited, Listed, Visit} from './check.js'
import {
  listenersOf,
  type AttributeListeners,
  type Listener,
  type Listeners,
  type TagListeners
} from './listeners.js'
import type {Page} from './page.js'

/** Gives a function that runs checks on a page, all in one walk. */
export function createChecker<OwnPage extends Page>(
  checks: readonly Listed<string, OwnPage>[]
): (page: OwnPage) => void {
  /** By the choice of checks that a page's options and doctype make. */
  const tables = new Map<string, Listeners>()
  const conditions = [...new Set(checks.flatMap(({when, maySkip}) => [when, maySkip]))]
  return (page) => {
    const answers = conditions.map((condition) => condition?.(page) ?? true)
    const holds = (condition: (typeof conditions)[number]): unknown =>
      answers[conditions.indexOf(condition)]
    const key = answers.join()
    const listeners =
      tables.get(key) ??
      listenersOf(
        checks
          .filter(({when}) => holds(when))
          .map((one) => (holds(one.maySkip) ? one : {...one, skips: undefined}))
      )
    tables.set(key, listeners)
    new Run(page, listeners).walk()
  }
}

/** One walk over a page. It is the `Visit` that checks are given. */
class Run implements Visit<string> {
  ancestors: readonly Parents[]
  kind: ElementKind = 'html'
  private node: Nodes
  private isDynamic: boolean | undefined
  /** By depth: the listeners of each open element, and the vocabulary inside each open node. */
  private readonly open: (TagListeners | undefined)[] = [undefined]
  private readonly vocabularies: Vocabulary[] = ['html']
  /** A message about another node waits until the walk enters or leaves that, and has its ancestors. */
  private readonly waiting = new Map<Nodes, [id: string, args?: MessageArguments][]>()
  /** For each fact, by depth: the last node that it was worked out for, and its value there. */
  private readonly inherited = new Map<unknown, {nodes: Nodes[]; values: unknown[]}>()
  private readonly computed = new Map<unknown, unknown>()
  /** One list serves each element in turn. */
  private readonly heard: AttributeListeners[] = []
  private readonly seen = new Set<unknown>()

  constructor(
    readonly page: Page,
    private readonly listeners: Listeners
  ) {
    this.node = page.tree
    this.ancestors = []
  }

  walk(): void {
    walk(
      this.page.tree,
      (node, ancestors) => this.enter(node, ancestors),
      (node, ancestors) => this.exit(node, ancestors)
    )
    this.moveTo(this.page.tree, [])
    for (const {run} of this.listeners.end) run(this)
    // Some faults only show at the end, when their nodes have been passed.
    if (this.waiting.size > 0)
      walk(this.page.tree, (node, ancestors) => this.moveTo(node, ancestors))
  }

  readonly report = (id: string, node: Nodes, args?: MessageArguments): void => {
    if (node !== this.node) {
      const messages = this.waiting.get(node) ?? []
      messages.push([id, args])
      this.waiting.set(node, messages)
    } else if (node.type !== 'element') this.reportAt(id, node, this.ancestors, args)
    else if (this.page.isJudged(node))
      this.reportAt(id, node, this.ancestors, {tag: node.tagName, ...args})
  }

  readonly reportAt = (
    id: string,
    subject: Subject,
    ancestors: readonly Nodes[],
    args?: MessageArguments
  ): void => this.page.report(id as RuleId, subject, ancestors, args)

  readonly once = <Value>(compute: (page: Page) => Value): Value => {
    if (!this.computed.has(compute)) this.computed.set(compute, compute(this.page))
    return this.computed.get(compute) as Value
  }

  readonly isRepeated = (key: unknown): boolean => this.seen.size === this.seen.add(key).size

  readonly around = <Value>(fact: Inherited<Value>): Value | undefined =>
    this.valueAt(fact, this.ancestors.length - 1)

  readonly inside = <Value>(fact: Inherited<Value>): Value | undefined =>
    this.node.type === 'element' ? this.valueAt(fact, this.ancestors.length) : this.around(fact)

  /** Goes up only to the nearest ancestor whose value is known, so each node is asked once. */
  private valueAt<Value>(fact: Inherited<Value>, depth: number): Value | undefined {
    let known = this.inherited.get(fact)
    if (!known) this.inherited.set(fact, (known = {nodes: [this.page.tree], values: [undefined]}))
    const {nodes, values} = known
    let at = depth
    while (at > 0 && nodes[at] !== (this.ancestors[at] ?? this.node)) at--
    while (++at <= depth) {
      const node = (nodes[at] = this.ancestors[at] ?? (this.node as Parents))
      values[at] = fact(values[at - 1] as Value, node, this.open[at]?.kind ?? 'component', this)
    }
    return values[depth] as Value | undefined
  }

  private moveTo(node: Nodes, ancestors: readonly Parents[]): void {
    this.node = node
    this.ancestors = ancestors
    this.isDynamic = undefined
    const messages = this.waiting.size > 0 && this.waiting.get(node)
    if (!messages) return
    this.waiting.delete(node)
    for (const [id, args] of messages) this.report(id, node, args)
  }

  private enter(node: RootContent, ancestors: readonly Parents[]): void {
    const {type} = node
    // Half of all nodes are text, to which mostly nothing listens.
    if (type === 'text' && this.listeners.text.length === 0 && this.waiting.size === 0) return
    this.moveTo(node, ancestors)
    const depth = ancestors.length
    const outer = this.vocabularies[depth - 1] ?? 'html'
    if (type !== 'element') {
      this.open[depth] = undefined
      this.vocabularies[depth] = outer
      this.isDynamic = false
      return this.call(type === 'text' ? this.listeners.text : this.listeners.node)
    }
    const vocabulary = vocabularyOf(node, outer)
    const listeners = this.listeners.ofTag(node.tagName, vocabulary !== 'html')
    this.vocabularies[depth] = vocabularyInside(node, vocabulary)
    this.open[depth] = listeners
    this.kind = listeners.kind

    if (listeners.element.length > 0) this.call(listeners.element)
    const {heard} = this
    const count = listHeard(node, listeners, heard)
    for (let index = 0; index < count; index++)
      this.callFor(node, heard[index] as AttributeListeners, 'attributeInPlace')
    if (listeners.startTag.length > 0) this.call(listeners.startTag)
    for (let index = 0; index < count; index++)
      this.callFor(node, heard[index] as AttributeListeners, 'attribute')
  }

  private exit(node: Parents, ancestors: readonly Parents[]): void {
    this.moveTo(node, ancestors)
    const listeners = this.open[ancestors.length]
    if (!listeners) return
    this.kind = listeners.kind
    if (listeners.exit.length > 0) this.call(listeners.exit)
  }

  private call(listeners: readonly Listener[]): void {
    for (let index = 0; index < listeners.length; index++) {
      const listener = listeners[index] as Listener
      if (this.applies(listener)) listener.run(this.node, this)
    }
  }

  private callFor(
    element: Element,
    {property, info, attribute, attributeInPlace}: AttributeListeners,
    event: 'attribute' | 'attributeInPlace'
  ): void {
    const listeners = event === 'attribute' ? attribute : attributeInPlace
    for (let index = 0; index < listeners.length; index++) {
      const listener = listeners[index] as Listener
      // It is read for each listener, as a fix may have changed or removed it.
      const text = valueText(element.properties[property], info)
      if (text !== undefined && this.applies(listener))
        listener.run(element, this, {name: info.attribute, property, text, facts: listener.facts})
    }
  }

  private applies({evenIfDynamic, skips}: Listener): boolean {
    if (!evenIfDynamic && (this.isDynamic ??= isDynamic(this.node as Element))) return false
    return !skips || !this.inside(skips)
  }
}

/** Puts the attributes that some check listens to at the start of `heard`, and gives their count. */
function listHeard(
  element: Element,
  {ofProperty}: TagListeners,
  heard: AttributeListeners[]
): number {
  // Template code among the attributes is read as names and values, which it is not.
  if (element.data?.template) return 0
  let count = 0
  for (const property in element.properties) {
    const listeners = ofProperty(property)
    if (listeners) heard[count++] = listeners
  }
  return count
}

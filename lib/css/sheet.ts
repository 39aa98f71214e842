import {SelectorIndex} from './selector-index.js'
import {parseSelectors, type Selector} from './selectors.js'
import {parseBlocks, type Block, type Declaration} from './syntax.js'

/** The properties that a pass cares about. Sheets are indexed once for each view, so make it a constant. */
export interface View {
  /** What a declaration sets among those properties: itself, its longhands, or nothing. */
  read(declaration: Declaration): readonly Declaration[]
}

/** A block, with what the blocks around it mean. */
export interface Rule {
  declarations: Declaration[]
  /** It stands in `@media`, `@supports`, `@container` or their like. */
  isConditional: boolean
  /** Its place in the cascade is not known, as in `@scope`. */
  isUnranked: boolean
  /** Its `@layer`, as in `base.reset`; empty for none. */
  layer: string
  /** The rule that `&` stands for. */
  outer: Rule | undefined
  /** Its selector list; nothing if it has that of `outer`. */
  list: string | undefined
  selectors: Selector[] | undefined
}

export interface Import {
  href: string
  isConditional: boolean
  layer: string
  /** How many of the sheet's layers are named before it. */
  layersBefore: number
}

export interface IndexedRule {
  rule: Rule
  declarations: Declaration[]
  order: number
}

const topLevel: Rule = {
  declarations: [],
  isConditional: false,
  isUnranked: false,
  layer: '',
  outer: undefined,
  list: undefined,
  selectors: undefined
}

/** Their blocks style no element. */
const describing =
  /^@(?:(?:-\w+-)?(?:keyframes|viewport)|font-|page|counter-style|list|view-transition|position-try)/i
const deepestNesting = 50
let anonymousLayers = 0

/** A parsed style sheet. It does not depend on any page, so one serves a whole site. */
export class Sheet {
  readonly blocks: Block[]
  /** The blocks that style elements. */
  readonly rules: Rule[] = []
  readonly imports: Import[] = []
  /** Its layers, in the order in which they are first named. */
  readonly layers = new Set<string>()
  /** Layers that are first named under a condition, so that their order is not known. */
  readonly doubtfulLayers = new Set<string>()
  /** What `@property` gives its custom properties to start with. */
  readonly initialValues = new Map<string, string[]>()
  /** Some selector has `:empty`, which whitespace switches. */
  readonly asksIfEmpty: boolean
  private readonly indexes = new WeakMap<View, SelectorIndex<IndexedRule>>()

  constructor(css: string) {
    this.blocks = parseBlocks(css)
    this.asksIfEmpty = /:empty/i.test(css)
    const open: {block: Block; rule: Rule | undefined}[] = []
    for (const block of this.blocks) {
      while (open.length > 0 && open.at(-1)?.block !== block.parent) open.pop()
      const around = open.length > 0 ? open.at(-1)?.rule : topLevel
      const rule = around && this.read(block, around)
      open.push({block, rule})
      if (rule && block.declarations.length > 0 && (rule.list !== undefined || rule.outer))
        this.rules.push(rule)
    }
  }

  indexFor(view: View): SelectorIndex<IndexedRule> {
    let index = this.indexes.get(view)
    if (index) return index
    this.indexes.set(view, (index = new SelectorIndex()))
    for (const [order, rule] of this.rules.entries()) {
      const declarations: Declaration[] = []
      for (const declaration of rule.declarations)
        for (const read of view.read(declaration)) declarations.push(read)
      if (declarations.length === 0) continue
      const value = {rule, declarations, order}
      for (const selector of selectorsOf(rule)) index.add(selector, value)
    }
    return index
  }

  private read({prelude, declarations, parent}: Block, around: Rule): Rule | undefined {
    const {isConditional, isUnranked, layer} = around
    const outer = around.list === undefined ? around.outer : around
    const list = prelude.startsWith('@') ? undefined : prelude
    const rule: Rule = {
      declarations,
      isConditional,
      isUnranked,
      layer,
      outer,
      list,
      selectors: undefined
    }
    if (list !== undefined) return rule
    if (describing.test(prelude)) return undefined

    const [, keyword = '', rest = ''] = /^@([\w-]*)\s*(.*)/s.exec(prelude) ?? []
    switch (keyword.toLowerCase()) {
      case '':
        return rule
      case 'import':
        if (!parent) this.addImport(rest)
        return undefined
      case 'property':
        this.addInitialValue(rest, declarations)
        return undefined
      case 'layer':
        for (const name of rest.split(',')) rule.layer = this.addLayer(name, around)
        return rule
      case 'media':
      case 'supports':
      case 'container':
        rule.isConditional ||= !/^@media\s+(?:all|screen)$/i.test(prelude)
        return rule
      case 'scope':
        // `@scope (.card) to (.body)` is read as the rule `.card`; its limit is why it only may apply.
        return Object.assign(rule, {
          isConditional: true,
          isUnranked: true,
          list: /^\((.*?)\)(?:\s*to\s*\(.*)?$/is.exec(rest)?.[1] ?? '*'
        })
      default:
        return Object.assign(rule, {isConditional: true, isUnranked: true})
    }
  }

  private addLayer(
    written: string,
    {layer: outer, isConditional}: Pick<Rule, 'layer' | 'isConditional'>
  ): string {
    // A layer without a name is a new one each time. No written name has a space in it.
    const name = joinLayers(outer.slice(-500), written.trim() || ` ${anonymousLayers++}`)
    if (isConditional && !this.layers.has(name)) this.doubtfulLayers.add(name)
    this.layers.add(name)
    return name
  }

  private addInitialValue(name: string, declarations: Declaration[]): void {
    const values = this.initialValues.get(name) ?? []
    for (const {property, value} of declarations)
      if (property === 'initial-value') values.push(value)
    this.initialValues.set(name, values)
  }

  private addImport(rest: string): void {
    const found =
      /^(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)"']+))\s*\)?\s*(layer(?:\(([^)]*)\))?)?\s*(.*)/is.exec(
        rest
      )
    if (!found) return
    const [, double, single, bare, layerKeyword, layerName = '', condition = ''] = found
    const isConditional = !/^(?:all|screen)?$/i.test(condition)
    const layer = layerKeyword ? this.addLayer(layerName, {layer: '', isConditional}) : ''
    const href = (double ?? single ?? bare ?? '').replace(/\\([^\da-f])/gi, '$1')
    this.imports.push({href, isConditional, layer, layersBefore: this.layers.size})
  }
}

export function joinLayers(outer: string, inner: string): string {
  return outer && inner ? `${outer}.${inner}` : outer || inner
}

/** Selectors are parsed when a pass first needs them: most rules set nothing that it asks about. */
export function selectorsOf(rule: Rule, depth = 0): Selector[] {
  if (rule.selectors) return rule.selectors
  const outer =
    rule.outer &&
    (depth < deepestNesting ? selectorsOf(rule.outer, depth + 1) : parseSelectors(':unknown'))
  return (rule.selectors =
    rule.list === undefined ? (outer ?? []) : parseSelectors(rule.list, outer))
}

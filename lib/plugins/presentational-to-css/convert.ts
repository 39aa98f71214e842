import type {Element, Parents, Root} from 'hast'
import {Cascade, viewOf} from '../../css/cascade.js'
import {StyleReach} from '../../css/reach.js'
import {printDeclarations} from '../../css/syntax.js'
import type {PresentationalSettings} from '../../options/presentational-to-css.js'
import {classesOf} from '../../standard/attributes.js'
import {foreignRoots, isCustomElement} from '../../standard/elements.js'
import {documentParts, isFullQuirks} from '../../tree/document.js'
import {isGenerated} from '../../tree/generated.js'
import {hasImpliedEnd, hasImpliedStart} from '../../tree/implied-tags.js'
import {mayGetFromCode} from '../../tree/mdx-nodes.js'
import {addData} from '../../tree/nodes.js'
import {isWrittenAsTag} from '../../tree/source.js'
import {rewrite, type Verdict} from '../../tree/walk.js'
import {hydratedRoots} from '../hydrated.js'
import {readPageCss} from '../page-css.js'
import type {Context, Pass} from '../pass.js'
import {ClassSheet} from './class-sheet.js'
import {logicalEmphasis} from './emphasis.js'
import {toDeclarations} from './hint.js'
import {belowAuthorRules} from './inline.js'
import {planFor, type Plan} from './plan.js'
import {inheritedHints, type TableHints} from './tables.js'

const allProperties = viewOf(/^/)

export const convertPresentational: Pass<PresentationalSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const {output, cssPrefix} = settings
  const isInline = output === 'inline' || (output === 'auto' && !documentParts(tree).head)
  const converter = new Converter(
    tree,
    isInline ? undefined : cssPrefix,
    output !== 'data',
    context
  )
  rewrite(
    tree,
    (node, ancestors) => (node.type === 'element' ? converter.enter(node, ancestors) : undefined),
    (node) => converter.exit(node)
  )
  if (output === 'data') context.file.data.css = String(converter.sheet)
  else converter.sheet?.addTo(tree, context.ownMarkup)
  delete context.known
  if (settings.logicalEmphasis) logicalEmphasis(tree, context)
}

class Converter {
  readonly sheet: ClassSheet | undefined
  private readonly isQuirks: boolean
  private readonly reach: StyleReach
  private readonly styles: Cascade
  /** What each open table hands to its parts; nothing if it was left as it is. */
  private readonly tables: (TableHints | undefined)[] = []

  constructor(
    private readonly tree: Root,
    classPrefix: string | undefined,
    private readonly writesSheet: boolean,
    private readonly context: Context
  ) {
    const css = readPageCss(tree, context)
    this.reach = new StyleReach(css)
    this.isQuirks = isFullQuirks(tree, context.source)
    this.sheet =
      classPrefix === undefined ? undefined : new ClassSheet(classPrefix, tree, this.reach)
    this.styles = new Cascade(css, allProperties)
  }

  enter(element: Element, ancestors: readonly Parents[]): Verdict {
    const {tagName} = element
    const {source, report} = this.context
    if (foreignRoots.has(tagName) || hydratedRoots(this.tree, this.context).has(element))
      return 'skip'
    if (tagName === 'table') this.tables.push(undefined)
    // A component's attributes are its own.
    if (isCustomElement(tagName)) return undefined
    if (tagName === 'basefont' && !element.data?.template) {
      report('presentational-ignored-element', element, ancestors, {tag: tagName})
      return 'unwrap'
    }

    const plan = planFor(element, source, this.isQuirks)
    const forParts = this.tables.at(-1)
    const inherited = forParts ? inheritedHints(tagName, forParts) : []
    if (plan.tagName === tagName && plan.attributes.length === 0 && inherited.length === 0)
      return undefined
    if (inherited.length === 0 && this.isMarkdownAlignment(element)) return undefined
    // Code may print any attribute.
    if (element.data?.template || this.hasTagsElsewhere(element, plan)) {
      report('option-held-back', element, ancestors, {option: 'clean'})
      return undefined
    }

    // The attributes of a `font` or a table only make sense together.
    if (
      mayGetFromCode(element, /^(?:font|table)$/.test(tagName) ? /^/ : /^(?:style|class(?:Name)?)$/)
    ) {
      report('presentational-beside-code', element, ancestors, {tag: tagName})
      return undefined
    }

    const after = this.convert(element, {...plan, hints: [...inherited, ...plan.hints]}, ancestors)
    if (!after) {
      // The table's attributes are gone, so its parts cannot do without their share.
      const share =
        inherited.length > 0 &&
        this.convert(
          element,
          {tagName, hints: inherited, attributes: [], links: []},
          ancestors,
          true
        )
      if (share) this.replace(element, share)
      return undefined
    }
    this.describe(element, plan, ancestors)
    if (tagName === 'table') this.tables[this.tables.length - 1] = plan.forParts
    this.replace(element, after)
    const isIdle = tagName === 'font' && Object.keys(after.properties).length === 0
    return isIdle && !this.reach.seesBare('*') && !this.reach.seesParents ? 'unwrap' : undefined
  }

  exit(node: Parents): undefined {
    if (node.type === 'element' && node.tagName === 'table') this.tables.pop()
  }

  /** Notes what the element was, for an allowlist that takes that and not the CSS. */
  private replace(element: Element, {tagName, properties}: Element): void {
    const changed = Object.keys({...element.properties, ...properties}).filter(
      (property) => element.properties[property] !== properties[property]
    )
    const before = Object.fromEntries(
      changed.map((property) => [property, element.properties[property]])
    )
    addData(element, {
      presentational: {
        tagName: element.tagName,
        properties: before,
        needsSheet: this.writesSheet && 'className' in before
      }
    })
    element.tagName = tagName
    element.properties = properties
  }

  /** The element as it would be after the plan, unless that could change how it looks. */
  private convert(
    element: Element,
    plan: Plan,
    ancestors: readonly Parents[],
    isForced = false
  ): Element | undefined {
    const {report} = this.context
    const properties = {...element.properties}
    for (const {property} of plan.attributes) delete properties[property]
    const bare: Element = {...element, tagName: plan.tagName, properties}
    const actual =
      plan.tagName === element.tagName ? (plan.attributes[0]?.name ?? '') : `<${element.tagName}>`
    const selector = this.reach.selectorNoticing(element, bare, ancestors)
    if (selector) return void report('presentational-kept', element, ancestors, {actual, selector})

    const declarations = toDeclarations(plan.hints)
    if (declarations.length === 0 && plan.links.length === 0) return bare

    if (this.sheet) {
      const key = `${printDeclarations(declarations)}|${plan.links.join()}`
      const classed = {
        ...bare,
        properties: {...properties, className: [...classesOf(element), this.sheet.nameFor(key)]}
      }
      // One more class stops `[class="wide"]` from matching.
      if (!this.reach.selectorNoticing(bare, classed, ancestors)) {
        this.context.ownMarkup.classes.set(this.sheet.nameFor(key), printDeclarations(declarations))
        this.sheet.add(key, declarations, plan.links)
        return classed
      }
    }

    const rules = this.styles.matching(bare, ancestors)
    const own = belowAuthorRules(declarations, rules) ?? (isForced ? declarations : undefined)
    if (!own || plan.links.length > 0)
      return void report('presentational-needs-sheet', element, ancestors, {actual})
    const style = [printDeclarations(own), properties.style].filter(Boolean).join('; ')
    if (style) properties.style = style
    return bare
  }

  private describe(element: Element, plan: Plan, ancestors: readonly Parents[]): void {
    const {report, source} = this.context
    const tag = element.tagName
    const {size} = element.properties
    const isDoubtful =
      tag === 'font' &&
      typeof size === 'number' &&
      size >= 0 &&
      !isWrittenAsTag(element, source) &&
      !this.tree.data?.checked
    if (isDoubtful) report('font-size-doubt', element, ancestors, {actual: size})
    if (plan.tagName !== tag) return report('presentational-element', element, ancestors, {tag})
    for (const {name, hasEffect} of plan.attributes) {
      report(
        hasEffect ? 'presentational-attribute' : 'presentational-ignored',
        element,
        ancestors,
        {attribute: name, tag}
      )
    }
  }

  /** GFM gives cells an `align` that the author never wrote. */
  private isMarkdownAlignment(element: Element): boolean {
    return (
      /^t[dh]$/.test(element.tagName) &&
      element.position !== undefined &&
      isGenerated(element, this.tree, this.context.source)
    )
  }

  /** In a template, the other tag of the pair may be in another file, under the old name. */
  private hasTagsElsewhere(element: Element, plan: Plan): boolean {
    if (this.tree.data?.template !== 'logic') return false
    return hasImpliedStart(element) || (plan.tagName !== element.tagName && hasImpliedEnd(element))
  }
}

import type {Element, Parents, Root, RootContent, ElementContent} from 'hast'
import type {Report} from '../../messages/reporter.js'
import {getAttribute} from '../../standard/attributes.js'
import {
  blockElements,
  foreignRoots,
  nameSet,
  rawTextElements,
  tableParts,
  voidElements
} from '../../standard/elements.js'
import {
  breaksOut,
  nestingOf,
  outermostScope,
  scopeInside,
  type Scope
} from '../../standard/nesting.js'
import {documentParts} from '../../tree/document.js'
import {forgetImpliedTags} from '../../tree/implied-tags.js'
import {jsxOf} from '../../tree/mdx-nodes.js'
import {createElement, createText, isElement, textOf} from '../../tree/nodes.js'
import {mayHoldTemplateCode} from '../../tree/template-marks.js'
import {holderOf, type Verdict} from '../../tree/walk.js'
import {AttributeFilter} from './attributes.js'
import {contentWithDirection} from './direction.js'
import {tagsAsText} from './escape.js'
import {linkTargets} from './ids.js'
import {filterJsxAttributes} from './mdx.js'
import {contentInPlaceOf, effectOf, strikeContent, synonymFor, choicesOf} from './meaning.js'
import {Policy} from './policy.js'
import {tableTagFor, takeCaptions} from './tables.js'
import {WordGaps} from './word-gaps.js'

const skeletonTags = nameSet('html head body')
const withoutText = nameSet('head table colgroup thead tbody tfoot tr select')

/** Decides what becomes of each element, in document order. */
export class ElementFilter {
  readonly gaps = new WordGaps()
  readonly attributes: AttributeFilter
  private readonly scopes: Scope[] = []
  private readonly openCounts = new Map<string, number>()
  private readonly skeleton: ReturnType<typeof documentParts>
  private targets: Set<string | undefined> | undefined

  constructor(
    private readonly tree: Root,
    private readonly policy: Policy,
    private readonly report: Report,
    private readonly source: string
  ) {
    this.skeleton = documentParts(tree)
    this.attributes = new AttributeFilter(policy, report)
  }

  enter(element: Element, ancestors: readonly Parents[]): Verdict {
    const {policy, report, gaps} = this
    const tag = element.tagName.toLowerCase()
    const parent = ancestors[ancestors.length - 1]
    const isInHead = parent === this.skeleton.head
    if (isInHead && tag === 'meta' && !policy.allowsTag(tag) && keepCharset(element)) return 'skip'

    const scope = this.scopes[this.scopes.length - 1] ?? outermostScope
    const parentTag = parent?.type === 'element' ? parent.tagName : ''
    const {html, head, body} = this.skeleton
    const isSkeleton =
      element === html || element === head || element === body || (isInHead && tag === 'title')
    const kept = isSkeleton ? tag : this.tagFor(element, tag, scope, parentTag)
    if (
      !kept &&
      !isInHead &&
      policy.settings.disallowed === 'escape' &&
      !policy.allowsElement(element, tag)
    )
      return this.escape(element, tag, ancestors)
    const effect = isSkeleton ? undefined : effectOf(element)
    if (effect && !this.keepsEffect(element, kept, effect)) {
      if (effect === 'hidden') return this.dropHidden(element, kept, ancestors)
      textHoldersOf(element).forEach(strikeContent)
    }
    if (kept === undefined) return this.drop(element, tag, ancestors, isInHead)

    const captions = kept === 'table' ? takeCaptions(element, policy) : []
    if (captions.length > 0) return [...captions, element]
    if (blockElements.has(kept) || kept === 'br') gaps.passBlockEdge()
    const gap = gaps.gapBefore()
    if (gap) return [createText(gap), element]

    this.attributes.filter(element, kept, ancestors)
    const jsx = jsxOf(element)
    if (jsx) filterJsxAttributes(jsx, ancestors, policy, report, kept)
    if (kept !== tag) {
      report('disallowed-element-renamed', element, ancestors, {tag, expected: kept})
      element.tagName = kept
    }
    if (this.tree.data?.template) forgetImpliedTags(element)
    this.scopes.push(scopeInside(nestingOf(element.tagName), scope))
    this.count(kept, 1)
    return undefined
  }

  exit(element: Element): void {
    const tag = element.tagName.toLowerCase()
    this.scopes.pop()
    this.count(tag, -1)
    if (blockElements.has(tag)) this.gaps.passBlockEdge()
  }

  /** Whether the attributes that hide or strike out an element's text get through the filter. */
  private keepsEffect(element: Element, kept: string | undefined, effect: string): boolean {
    const left = kept === undefined ? undefined : this.attributes.preview(element, kept)
    return left !== undefined && effectOf(left) === effect
  }

  /** Text that nobody saw must not come to light. It stays hidden if the list lets it, or else goes. */
  private dropHidden(
    element: Element,
    kept: string | undefined,
    ancestors: readonly Parents[]
  ): Verdict {
    if (kept && element.properties.hidden !== true) {
      element.properties.hidden = true
      if (this.keepsEffect(element, kept, 'hidden')) return [element]
    }
    this.report('hidden-element-removed', element, ancestors, {tag: element.tagName})
    return 'remove'
  }

  /** The tag that an element may keep, or be given. */
  private tagFor(element: Element, tag: string, scope: Scope, parent: string): string | undefined {
    const {policy} = this
    const isTablePart = tag === 'table' || tableParts.has(tag)
    let kept = isTablePart
      ? tableTagFor(tag, parent, policy)
      : policy.allowsElement(element, tag) && !skeletonTags.has(tag)
        ? tag
        : undefined
    if (!kept && !policy.losesContent(tag) && !withoutText.has(parent)) {
      kept = policy.replacementFor(tag, voidElements.has(tag), synonymFor(tag, policy))
      if (kept && voidElements.has(kept) && element.children.length > 0) return undefined
    }
    if (!kept || breaksOut(nestingOf(kept), scope, this.tree.data?.quirksMode)) return undefined
    // Browsers never show what a frame holds.
    if (kept === 'iframe' && policy.settings.frameHosts.length > 0) element.children = []
    if (policy.ancestors.get(kept)?.every((name) => !this.count(name, 0))) return undefined
    return rawTextElements.has(kept) && this.wouldParseOtherwise(element, kept) ? undefined : kept
  }

  /** In SVG and MathML, `<style>` holds markup, and in HTML text. Moving between them hides tags. */
  private wouldParseOtherwise(element: Element, tag: string): boolean {
    const text = textOf(element).toLowerCase()
    const isInForeign = [...foreignRoots, 'noscript'].some((name) => this.count(name, 0))
    return (
      element.children.some(({type}) => type !== 'text') ||
      text.includes(`</${tag}`) ||
      mayHoldTemplateCode(text) ||
      (isInForeign && text.includes('<'))
    )
  }

  private escape(element: Element, tag: string, ancestors: readonly Parents[]): Verdict {
    this.report('disallowed-element-escaped', element, ancestors, {tag})
    const end = WordGaps.separates(tag) ? [this.gaps.lose(tag)] : []
    return [...tagsAsText(element, this.source), ...end]
  }

  private drop(
    element: Element,
    tag: string,
    ancestors: readonly Parents[],
    isInHead: boolean
  ): Verdict {
    const {policy, gaps} = this
    const isOnlyMisplaced = policy.allowsTag(tag) && !tableParts.has(tag) && tag !== 'table'
    const isRemoved =
      isInHead ||
      policy.losesContent(tag) ||
      (policy.settings.disallowed === 'remove' && !isOnlyMisplaced)
    const spelt = isRemoved
      ? undefined
      : (contentInPlaceOf(element, gaps.lastText, this.source) ??
        (tag === 'select' && !policy.allowsTag('option')
          ? this.shownChoices(element, ancestors)
          : undefined) ??
        contentWithDirection(element, ancestors, policy, (other) =>
          this.mayStandIn(ancestors, other)
        ))
    const isLoss = isRemoved || voidElements.has(tag)
    this.report(
      isLoss ? 'disallowed-element-removed' : 'disallowed-element-unwrapped',
      element,
      ancestors,
      {tag}
    )

    const end = WordGaps.separates(tag) ? [gaps.lose(tag)] : []
    if (isRemoved) return 'remove'
    const target = element.properties.id === undefined ? undefined : getAttribute(element, 'id')
    const anchor = target && this.isLinkTarget(target) && this.mayStandIn(ancestors, 'a')
    if (!anchor && !spelt && end.length === 0) return 'unwrap'
    const content: RootContent[] = spelt ?? holderOf(element).children
    return [...(anchor ? [createElement('a', {id: target})] : []), ...content, ...end]
  }

  private shownChoices(select: Element, ancestors: readonly Parents[]): ElementContent[] {
    const {content, unseen} = choicesOf(select)
    for (const option of unseen)
      this.report('disallowed-element-removed', option, [...ancestors, select], {tag: 'option'})
    return content
  }

  private mayStandIn(ancestors: readonly Parents[], tag: string): boolean {
    const parent = ancestors.at(-1)
    return (
      !breaksOut(nestingOf(tag), this.scopes.at(-1) ?? outermostScope) &&
      !(isElement(parent) && withoutText.has(parent.tagName))
    )
  }

  private isLinkTarget(id: string): boolean {
    const {policy} = this
    return (
      policy.allowsTag('a') &&
      policy.allowsAttribute('a', 'id') &&
      (this.targets ??= linkTargets(this.tree)).has(id)
    )
  }

  private count(tag: string, change: number): number {
    const count = (this.openCounts.get(tag) ?? 0) + change
    if (change !== 0) this.openCounts.set(tag, count)
    return count
  }
}

/** The element itself; or the cells of a table or a row, as nothing may stand around those. */
function textHoldersOf(element: Element): Element[] {
  const found = [element]
  for (const {tagName, children} of found) {
    if (!withoutText.has(tagName.toLowerCase())) continue
    for (const child of children)
      if (isElement(child) && tableParts.has(child.tagName)) found.push(child)
  }
  return found.filter(({tagName}) => !withoutText.has(tagName.toLowerCase()))
}

/** The encoding belongs to the skeleton: without it a browser would guess. */
function keepCharset(meta: Element): boolean {
  const isContentType = getAttribute(meta, 'http-equiv')?.toLowerCase() === 'content-type'
  const declared =
    getAttribute(meta, 'charset') ??
    (isContentType ? /charset=(.*)/i.exec(getAttribute(meta, 'content') ?? '')?.[1] : undefined)
  if (
    !declared ||
    !/^[\w-]+$/.test(declared) ||
    /2022|utf-?7/i.test(declared) ||
    meta.data?.template
  )
    return false
  meta.properties = {charSet: declared}
  return true
}

import type {Element, Parents, Text} from 'hast'
import {jsxOf} from '../../../tree/mdx-nodes.js'
import {isBlank, isElement} from '../../../tree/nodes.js'
import {isScopedStyle} from '../fixes/styles-in-body.js'
import type {Page} from '../page.js'
import {fitsInPhrasing, requiredParents} from '../standard/content-model.js'
import {isInteractive} from '../standard/controls.js'
import {knownElements} from '../standard/elements.js'
import type {TagFacts} from '../tag-facts.js'

/** Checks where elements stand. What ancestors rule out is kept by depth, so none is searched for. */
export class NestingCheck {
  /** The element that allows only phrasing content here. */
  private readonly phrasingHolder: (string | undefined)[] = [undefined]
  /** The link or button around. */
  private readonly control: (string | undefined)[] = [undefined]
  /** The only children that the parent may have. */
  private readonly allowed: (readonly string[] | undefined)[] = [undefined]

  constructor(private readonly page: Page) {}

  element(element: Element, ancestors: readonly Parents[], facts: TagFacts): void {
    const {tagName} = element
    const depth = ancestors.length
    const holder = this.phrasingHolder[depth - 1]
    const control = this.control[depth - 1]
    if (
      facts.isKnown &&
      !(this.page.isMdx && this.isInMdxParagraph(element, ancestors)) &&
      !this.breaksKinship(element, ancestors, facts)
    ) {
      let parent: string | undefined
      if (holder && !fitsInPhrasing(tagName, holder)) parent = holder
      else if (control && isInteractive(element)) parent = control
      if (parent) this.page.complain('misplaced-element', element, ancestors, {parent})
    }

    this.allowed[depth] = facts.allowedChildren
    this.phrasingHolder[depth] = facts.holdsPhrasing
      ? tagName
      : facts.isTransparent
        ? holder
        : undefined
    this.control[depth] =
      tagName === 'a' || tagName === 'button'
        ? tagName
        : tagName === 'template'
          ? undefined
          : control
  }

  /** For a parent that is not an HTML element, and so may put its content anywhere. */
  reset(depth: number): void {
    this.phrasingHolder[depth] = this.control[depth] = this.allowed[depth] = undefined
  }

  text(node: Text, ancestors: readonly Parents[]): void {
    const expected = this.allowed[ancestors.length - 1]?.[0]
    if (!expected || expected === 'img' || isBlank(node)) return
    const {tagName} = ancestors.at(-1) as Element
    this.page.report('misplaced-text', node, ancestors, {tag: tagName, expected})
  }

  /** MDX wraps a line in a paragraph if it has text beside its tags: `<summary>A</summary> b`. */
  private isInMdxParagraph(element: Element, ancestors: readonly Parents[]): boolean {
    const parent = ancestors[ancestors.length - 1]
    if (!isElement(parent, 'p') || jsxOf(parent) || !jsxOf(element)) return false
    if (fitsInPhrasing(element.tagName, 'p') && !requiredParents.has(element.tagName)) return false
    this.page.complain('mdx-paragraph', element, ancestors)
    return true
  }

  /** Reports an element that needs another parent, or whose parent needs other children. */
  private breaksKinship(element: Element, ancestors: readonly Parents[], facts: TagFacts): boolean {
    const children = this.allowed[ancestors.length - 1]
    const parents = facts.requiredParents ?? (isHeadOnlyMeta(element) ? headParents : undefined)
    if (!children && !parents) return false
    const {tagName} = element
    const parent = ancestors[ancestors.length - 1]
    if (parent?.type !== 'element') return false
    if (children) {
      if (children.includes(tagName)) return false
      this.page.complain('misplaced-element', element, ancestors, {parent: parent.tagName})
      return true
    }
    if (!parents || !knownElements.has(parent.tagName) || parent.tagName === 'template')
      return false
    const isLoneGroup =
      parents[0] === 'dl' && parent.tagName === 'div' && !mayBeList(ancestors.at(-2))
    if (parents.includes(parent.tagName) && !isLoneGroup) return false
    // A part of a page has no head to put its style in.
    if ((parents[0] === 'head' && this.page.isPart) || isScopedStyle(element)) return false
    // Frameworks write their styles beside what they hydrate, and the author cannot move them.
    if (tagName === 'style' && this.page.hydrated.size > 0) return false
    this.page.complain('missing-parent', element, ancestors, {expected: parents[0] ?? ''})
    return true
  }
}

const headParents = ['head', 'noscript']

function isHeadOnlyMeta({tagName, properties}: Element): boolean {
  return tagName === 'meta' && !properties.itemProp && !properties.property
}

function mayBeList(node: Parents | undefined): boolean {
  return !isElement(node) || node.tagName === 'dl' || node.tagName === 'template'
}

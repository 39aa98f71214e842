import type {Element, ElementContent} from 'hast'
import {headings, nameSet} from '../../../standard/elements.js'
import {hasImpliedEnd, hasImpliedStart} from '../../../tree/implied-tags.js'
import {isElement} from '../../../tree/nodes.js'
import {hasEndTag} from '../../../tree/source.js'
import {rewrite} from '../../../tree/walk.js'
import type {RepairPage} from '../page.js'
import {isBare} from './bare.js'

/** A second start tag of these nests in the first. */
const nesting = nameSet('b big cite code em font i s small strike strong sub sup tt u')

/** Reads `<b>bold<b> plain` and `<h1>Title<h1> text` as their author meant them. */
export function coerceEndTags({tree, report}: RepairPage): void {
  /** The offsets of both tags of each pair. The parser opens both again in the blocks that follow. */
  const settled = new Set<number | undefined>()
  const closed = new Set<Element>()
  const previous: (Element | undefined)[] = []
  const startOf = (element: Element): number | undefined => element.position?.start.offset

  rewrite(tree, (node, ancestors) => {
    const depth = ancestors.length
    const before = previous[depth]
    previous[depth] = isElement(node) ? node : undefined
    previous[depth + 1] = undefined
    if (!isElement(node) || closed.has(node) || startOf(node) === undefined || !isUnclosed(node))
      return undefined
    if (settled.has(startOf(node))) return 'unwrap'
    const {tagName} = node
    const isSlip = (other: ElementContent): other is Element =>
      isElement(other, tagName) &&
      isBare(other) &&
      !hasImpliedStart(other) &&
      startOf(other) !== startOf(node) &&
      isUnclosed(other)

    // A second link or heading ends the first, and so stands beside it.
    if (tagName === 'a' || headings.has(tagName)) {
      if (before?.tagName !== tagName || !isBare(node) || !isUnclosed(before)) return undefined
      report('end-tag-coerced', node, ancestors, {tag: tagName})
      settled.add(startOf(node))
      previous[depth] = undefined
      return 'unwrap'
    }
    const last = node.children.at(-1)
    if (!nesting.has(tagName) || node.children.length < 2 || !last || !isSlip(last))
      return undefined
    report('end-tag-coerced', last, ancestors, {tag: tagName})
    settled.add(startOf(node)).add(startOf(last))
    closed.add(node)
    node.children.pop()
    return [node, ...last.children]
  })
}

function isUnclosed(element: Element): boolean {
  return hasImpliedEnd(element) || hasEndTag(element) === false
}

import type {Element, Nodes, Parents, RootContent} from 'hast'
import {classesOf} from '../../../standard/attributes.js'
import {foreignRoots, nameSet, preformattedElements} from '../../../standard/elements.js'
import {isBlank, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {Page} from '../page.js'
import {isBare} from './bare.js'
import {dropEmptyChildren} from './empty.js'
import {isMergeable, mergeNested} from './merge.js'

/** Highlighters and widgets lay these out with empty elements. */
const leftAlone = nameSet('code button template')

/** A quick test for whether `prune` may have something to do with a `droppable` element. */
export function mayBePruned(
  element: Element,
  ancestors: readonly Parents[],
  {settings}: Page
): boolean {
  const {tagName, children} = element
  if (isElement(ancestors[ancestors.length - 1], tagName) && isMergeable(tagName, settings))
    return true
  return children.length < 2 && children.every(isBlank) && isBare(element)
}

/** Removes empty elements, then needless ones inside their like. With `concerned`, only among those. */
export function prune(page: Page, concerned?: ReadonlySet<Nodes>): void {
  const {tree, settings} = page
  const isOffLimits = (node: RootContent): boolean =>
    isElement(node) && (concerned?.has(node) === false || isLeftAlone(node, page))
  const lineage: Parents[] = [tree]
  let mayMerge = false

  function enter(node: RootContent): 'skip' | undefined {
    if (!('children' in node) || isOffLimits(node)) return 'skip'
    mayMerge ||= isElement(lineage.at(-1), node.tagName) && isMergeable(node.tagName, settings)
    lineage.push(node)
    return undefined
  }

  // From the inside out, as an element may be left empty by what goes from it.
  function leave(parent: Parents): void {
    dropEmptyChildren(parent, lineage, page)
    lineage.pop()
  }

  walk(tree, enter, leave)
  leave(tree)
  if (mayMerge && page.mayChange) mergeNested(page, isOffLimits)
}

function isLeftAlone(element: Element, {kindOf, hydrated}: Page): boolean {
  if (hydrated.has(element)) return true
  const {tagName, properties} = element
  if (leftAlone.has(tagName) || foreignRoots.has(tagName) || preformattedElements.has(tagName))
    return true
  if (kindOf(tagName) === 'pre' || properties.contentEditable !== undefined) return true
  if (typeof properties.style === 'string' && /white-space/i.test(properties.style)) return true
  return properties.className !== undefined && classesOf(element).includes('katex')
}

import type {Element, Parents, RootContent} from 'hast'
import {classesOf} from '../../../html/attributes.js'
import {foreignRoots, nameSet, preformattedElements} from '../../../html/elements.js'
import {isBlank, isElement} from '../../../html/nodes.js'
import {rewrite, walk} from '../../../html/walk.js'
import type {Page} from '../page.js'
import {isBare} from './bare.js'
import {droppable, findEmpty} from './empty.js'
import {isMergeable, mergeNested} from './merge.js'

/** Highlighters and widgets lay these out with empty elements. */
const leftAlone = nameSet('code button template')

/** A quick test for whether `prune` may have something to do here. */
export function mayBePruned(
  element: Element,
  ancestors: readonly Parents[],
  {settings}: Page
): boolean {
  const {tagName, children} = element
  if (isElement(ancestors[ancestors.length - 1], tagName) && isMergeable(tagName, settings))
    return true
  return children.length < 2 && droppable.has(tagName) && children.every(isBlank) && isBare(element)
}

/** Removes empty elements, then needless ones inside their like. */
export function prune(page: Page): void {
  const {tree, report} = page
  const gone = new Set<Element>()
  const isOffLimits = (node: RootContent): boolean =>
    node.type === 'element' && isLeftAlone(node, page)
  const lineage: Parents[] = [tree]

  // From the inside out, as an element may be left empty by what goes from it.
  function leave(parent: Parents): void {
    for (const element of findEmpty(parent, gone, lineage, page)) {
      report('empty-element-removed', element, lineage, {tag: element.tagName})
      gone.add(element)
    }
    lineage.pop()
  }
  let mayMerge = false
  walk(
    tree,
    (node) => {
      if (!('children' in node) || isOffLimits(node)) return 'skip'
      mayMerge ||=
        isElement(node) &&
        isElement(lineage.at(-1), node.tagName) &&
        isMergeable(node.tagName, page.settings)
      lineage.push(node)
      return undefined
    },
    leave
  )
  leave(tree)
  if (gone.size > 0) rewrite(tree, (node) => (gone.has(node as Element) ? 'unwrap' : undefined))
  if (mayMerge && page.mayChange) mergeNested(page, isOffLimits)
}

function isLeftAlone(element: Element, {kindOf}: Page): boolean {
  const {tagName, properties} = element
  if (leftAlone.has(tagName) || foreignRoots.has(tagName) || preformattedElements.has(tagName))
    return true
  if (kindOf(tagName) === 'pre' || properties.contentEditable !== undefined) return true
  if (typeof properties.style === 'string' && /white-space/i.test(properties.style)) return true
  return properties.className !== undefined && classesOf(element).includes('katex')
}

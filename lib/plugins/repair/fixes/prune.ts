import type {Element, Nodes, RootContent} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {check} from '../../../rules/check.js'
import {classesOf} from '../../../standard/attributes.js'
import {foreignRoots, nameSet, preformattedElements} from '../../../standard/elements.js'
import {isElement} from '../../../tree/nodes.js'
import {walkParents} from '../../../tree/walk.js'
import {markConcerned, type RepairPage} from '../page.js'
import {dropEmptyChildren, droppable, isEmpty} from './empty.js'
import {isInItsLike, mergeNested} from './merge.js'

/** Highlighters and widgets lay these out with empty elements. */
const leftAlone = nameSet('code button template')

export const findPrunable = check<never, unknown, RepairPage>({
  tags: droppable,
  evenIfDynamic: true,
  // After the fixes, which may take an element's last attribute.
  exit(element, visit) {
    if (isEmpty(element, visit.page) || isInItsLike(element, visit.ancestors.at(-1), visit.page))
      markConcerned(element, visit)
  }
})

/** Removes empty elements, then needless ones inside their like. With `concerned`, only among those. */
export function prune(page: RepairPage, concerned?: ReadonlySet<Nodes>): void {
  const isOffLimits = (node: RootContent): boolean =>
    isElement(node) && (concerned?.has(node) === false || isLeftAlone(node, page))
  let mayMerge = false
  walkParents(page.tree, {
    skips: isOffLimits,
    // From the inside out, as an element may be left empty by what goes from it.
    exit(parent, lineage) {
      mayMerge ||= isInItsLike(parent, lineage.at(-2), page)
      dropEmptyChildren(parent, lineage, page)
    }
  })
  if (mayMerge && page.mayChange) mergeNested(page, isOffLimits)
}

function isLeftAlone(element: Element, {kindOf, hydrated}: RepairPage): boolean {
  if (hydrated.has(element)) return true
  const {tagName, properties} = element
  if (leftAlone.has(tagName) || foreignRoots.has(tagName) || preformattedElements.has(tagName))
    return true
  if (kindOf(tagName) === 'pre' || properties.contentEditable !== undefined) return true
  if (ownStyle(element, 'white-space', 'white-space-collapse')) return true
  return properties.className !== undefined && classesOf(element).includes('katex')
}

import type {Element, Parents} from 'hast'
import {getAttribute, tokensOf} from '../standard/attributes.js'
import {isCode, isDynamic} from '../tree/dynamic.js'
import {isElement} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import {anyKind, check, type Inherited, type Visit} from './check.js'
import type {Page} from './page.js'

/** The first element with each id, and the first that each `#name` leads to: an id or an `<a name>`. */
interface Ids {
  byId: Map<string, Element>
  byFragment: Map<string, Element>
}

/** The ids of the page, under its root, and those in each `template`, under that. */
const startIndex = (): Map<Parents, Ids> => new Map()

const nearestTemplate: Inherited<Parents> = (outer, node) =>
  isElement(node, 'template') ? node : outer

/** The ids so far, in the page or the template that the walk is in. At its end, all those of the page. */
export function idsAround({page, once, around}: Visit): Ids {
  const scope = around(nearestTemplate) ?? page.tree
  let ids = once(startIndex).get(scope)
  if (!ids) once(startIndex).set(scope, (ids = {byId: new Map(), byFragment: new Map()}))
  return ids
}

export const isIdAttribute = (name: string, tagName: string): boolean =>
  name === 'id' || (name === 'name' && tagName === 'a')

/** Fills the index. It has to be listed before the checks that use it. */
export const noteIds = check({
  kinds: anyKind,
  attributes: isIdAttribute,
  evenIfDynamic: true,
  attributeInPlace(element, visit, {name, text}) {
    const {byId, byFragment} = idsAround(visit)
    if (name === 'id' && text && !byId.has(text)) byId.set(text, element)
    if (text && !byFragment.has(text)) byFragment.set(text, element)
  }
})

// The rest searches the whole page. Ask through `once`, and only when a fault depends on it.

/** Whether all of the page is in the tree, so that what is not found does not exist. */
export function isComplete({tree, isPart}: Page): boolean {
  let hasCode = isPart || tree.data?.template !== undefined
  if (!hasCode)
    walk(tree, (node) => void (hasCode ||= isElement(node) ? isDynamic(node) : isCode(node)))
  return !hasCode
}

/** Gives a function that gathers words from all the elements of a page. */
export function gathering(
  wordsOf: (element: Element) => readonly string[]
): (page: Page) => ReadonlySet<string> {
  return ({tree}) => {
    const words = new Set<string>()
    walk(tree, (node) => {
      if (isElement(node)) for (const word of wordsOf(node)) words.add(word)
    })
    return words
  }
}

/** Whether another element takes this one in by its id, as `itemref` and `aria-owns` do. */
export function adoptedBy(attribute: string): Inherited<boolean> {
  const ids = gathering((element) => tokensOf(getAttribute(element, attribute) ?? ''))
  return (outer, node, _, {once}) =>
    outer || (isElement(node) && once(ids).has(getAttribute(node, 'id') ?? ''))
}

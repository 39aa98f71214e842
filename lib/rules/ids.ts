import type {Element, Parents} from 'hast'
import {getAttribute, tokensOf} from '../standard/attributes.js'
import {isCode, isDynamic} from '../tree/dynamic.js'
import {isElement} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import type {Inherited, Visit} from './check.js'
import type {Page} from './page.js'

// What checks look up in the whole page. Ask through `once`, so that it is only searched if need be.

/** The first element with each id, and the first that each `#name` leads to: an id or an `<a name>`. */
export interface Ids {
  byId: Map<string, Element>
  byFragment: Map<string, Element>
}

/** The ids of the page, under its root, and those in each `template`, under that. */
export function indexIds({tree}: Pick<Page, 'tree'>): Map<Parents, Ids> {
  const index = new Map<Parents, Ids>()
  function add(scope: Parents): void {
    const [byId, byFragment] = [new Map<string, Element>(), new Map<string, Element>()]
    index.set(scope, {byId, byFragment})
    walk(scope, (node) => {
      if (node.type !== 'element') return undefined
      const {id} = node.properties
      const name = node.tagName === 'a' ? node.properties.name : undefined
      if (id && !byId.has(String(id))) byId.set(String(id), node)
      if (id && !byFragment.has(String(id))) byFragment.set(String(id), node)
      if (name && !byFragment.has(String(name))) byFragment.set(String(name), node)
      if (node.tagName !== 'template') return undefined
      scopes.push(node)
      return 'skip'
    })
  }
  const scopes: Parents[] = [tree]
  for (const scope of scopes) add(scope)
  return index
}

const nearestTemplate: Inherited<Parents> = (outer, node) =>
  isElement(node, 'template') ? node : outer

/** The ids that an element shares its part of the page with. */
export function idsAround({page, once, around}: Visit): Ids {
  return once(indexIds).get(around(nearestTemplate) ?? page.tree) as Ids
}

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

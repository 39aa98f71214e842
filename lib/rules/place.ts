import type {Element} from 'hast'
import {nameSet} from '../standard/elements.js'
import {isDynamic} from '../tree/dynamic.js'
import {isElement} from '../tree/nodes.js'
import type {Inherited, Visit} from './check.js'

// What the ancestors of a node mean for it, as far as several checks ask.

/** The nearest HTML element of some tags, or the nearest of any kind that passes a test. */
export function closest(wanted: string | ((element: Element) => boolean)): Inherited<Element> {
  const tags = typeof wanted === 'string' ? nameSet(wanted) : undefined
  return (outer, node, kind) => {
    if (node.type !== 'element') return undefined
    if (typeof wanted === 'string' ? kind === 'html' && tags?.has(node.tagName) : wanted(node))
      return node
    // The content of a template, like that of a component, may be put anywhere.
    return node.tagName === 'template' ? undefined : outer
  }
}

export const linkOrButton = closest('a button')

export const isInTemplate: Inherited<boolean> = (outer, node) =>
  outer || isElement(node, 'template')

export const isHydrated: Inherited<boolean> = (outer, node, _, {page}) =>
  outer || page.hydrated.has(node)

const isPlacedByCode: Inherited<boolean> = (outer, node, kind) =>
  outer || !isElement(node) || kind === 'other' || node.tagName === 'template' || isDynamic(node)

/** Whether the running page may have ancestors, or roles on them, that the tree does not show. */
export function mayHaveOtherAncestors({page, around}: Visit): boolean {
  return page.isPart || page.tree.data?.template === 'logic' || Boolean(around(isPlacedByCode))
}

/** The tag of the parent, or of one further up. Empty if that is no element. */
export function outerTag({ancestors}: Visit, levels = 1): string {
  const node = ancestors[ancestors.length - levels]
  return node?.type === 'element' ? node.tagName : ''
}

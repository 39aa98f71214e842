import type {Element, Nodes, Parents} from 'hast'
import type {State} from 'hast-util-to-mdast'
import type {Html} from 'mdast'
import {isBlank, isElement} from '../tree/nodes.js'
import {inlineRaw} from './raw.js'
import {toTex} from './tex.js'

/** `$…$`, or `$$` on lines of their own. Written raw, so that no further remark plugin is needed. */
export function math(
  state: State,
  element: Element,
  parent: Parents | undefined
): Html | undefined {
  const tex = toTex(element)
  if (!tex) return undefined
  const isAlone =
    (!isElement(parent) || /^(?:p|li|body|div)$/.test(parent.tagName)) &&
    (parent?.children.every((node) => node === element || isBlank(node)) ?? true)
  const isBlock = element.properties.display === 'block' && isAlone && !state.inTable
  // Two equations side by side must not make a `$$`.
  const touchesNext = parent !== undefined && touching(parent).has(element)
  const node = inlineRaw(isBlock ? `$$\n${tex}\n$$` : `$${tex}$${touchesNext ? ' ' : ''}`)
  state.patch(element, node)
  return node
}

const touchingByParent = new WeakMap<Parents, Set<Nodes>>()

/** The children that an equation follows directly. */
function touching(parent: Parents): Set<Nodes> {
  const children: Nodes[] = parent.children
  const found =
    touchingByParent.get(parent) ??
    new Set(children.filter((_, index) => isElement(children[index + 1], 'math')))
  touchingByParent.set(parent, found)
  return found
}

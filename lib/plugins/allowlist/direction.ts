import type {Element, ElementContent, Parents} from 'hast'
import {hasAttribute, keywordOf} from '../../standard/attributes.js'
import {isBlock} from '../../tree/blocks.js'
import {createElement, isBlank, isElement} from '../../tree/nodes.js'
import type {Policy} from './policy.js'

/**
 * The content of an element whose tags go, with its direction: `<div dir="rtl">a<p>b</p></div>` gives
 * `<p dir="rtl">a</p><p dir="rtl">b</p>`. `undefined` if there is none to hand on.
 */
export function contentWithDirection(
  element: Element,
  ancestors: readonly Parents[],
  policy: Policy,
  mayStandHere: (tagName: string) => boolean
): ElementContent[] | undefined {
  const dir = element.properties.dir === undefined ? '' : keywordOf(element, 'dir')
  if (!/^(?:ltr|rtl|auto)$/.test(dir)) return undefined
  const outer = ancestors
    .slice(-50)
    .findLast((node) => isElement(node) && hasAttribute(node, 'dir'))
  if (dir === (isElement(outer) ? keywordOf(outer, 'dir') : 'ltr')) return undefined
  const carrier = [...(isBlock(element) ? ['p', 'div'] : []), 'span', 'bdi'].find(
    (tag) => policy.allowsTag(tag) && policy.allowsAttribute(tag, 'dir') && mayStandHere(tag)
  )
  if (!carrier) return undefined

  const content: ElementContent[] = []
  let run: Element | undefined
  for (const child of element.children) {
    if (isBlock(child) || (isElement(child) && child.children.some(isBlock))) {
      if (isElement(child)) child.properties.dir ??= dir
      content.push(child)
      run = undefined
    } else if (run) run.children.push(child)
    else content.push(isBlank(child) ? child : (run = createElement(carrier, {dir}, [child])))
  }
  return content
}

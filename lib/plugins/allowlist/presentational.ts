import type {Element, Parents} from 'hast'
import {parseDeclarations} from '../../css/syntax.js'
import type {Report} from '../../messages/reporter.js'
import {classesOf} from '../../standard/attributes.js'
import type {AttributeFilter} from './attributes.js'
import type {Policy} from './policy.js'

/**
 * Puts back markup that has become CSS, if the list allows the markup and not all of the CSS: `blog`
 * keeps `<font color>`, and would drop the `<span style>` made of it.
 */
export function restorePresentational(
  element: Element,
  ancestors: readonly Parents[],
  {policy, attributes, report}: {policy: Policy; attributes: AttributeFilter; report: Report}
): void {
  const before = element.data?.presentational
  if (!before) return
  delete element.data?.presentational
  const count = (one: Element | undefined): number =>
    one ? parseDeclarations(String(one.properties.style ?? '')).length + classesOf(one).length : 0
  const cssLeft =
    before.needsSheet && !policy.allowsTag('style') ? 0 : count(attributes.preview(element))
  if (cssLeft === count(element)) return

  const original = {
    ...element,
    tagName: before.tagName,
    properties: {...element.properties, ...before.properties}
  }
  const left = attributes.preview(original)
  const isAnyLeft =
    left !== undefined &&
    (before.tagName !== element.tagName ||
      Object.keys(before.properties).some(
        (name) => !/^(?:style|className)$/.test(name) && name in left.properties
      ))
  if (!isAnyLeft && cssLeft > 0) return
  if (isAnyLeft) report('presentational-restored', element, ancestors, {tag: before.tagName})
  element.tagName = original.tagName
  element.properties = original.properties
}

import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {headings} from '../../../standard/elements.js'
import {trait, type Traits} from '../attribute-traits.js'
import {interactiveAttributeOf, isInteractive, isLabelable} from '../standard/controls.js'
import {has, keywordOf, type Context} from './context.js'
import {isPlaceholder} from './faults.js'
import type {Place} from './place.js'

/** Checks an element against the ancestors that it needs, and those that forbid it. */
export function checkAncestry(
  element: Element,
  traits: Traits,
  place: Place,
  context: Context
): void {
  const {tagName, properties} = element
  const {faults} = context
  const parent = tagName === 'main' ? place.barsMain : place.forbidden.get(tagName)
  if (parent) faults.add(element, 'misplaced-element', {parent})
  if (place.control && traits & trait.interacts && !isInteractive(element)) {
    const attribute = interactiveAttributeOf(element)
    if (attribute)
      faults.explain(element, 'attribute-conflict', {attribute}, 'not-inside', place.control)
  }
  if (place.flatRole && headings.has(tagName) && !has(element, 'role'))
    faults.addMisuse(element, undefined, ['lost-in-role', place.flatRole])
  if (place.label && isLabelable(element)) checkLabelled(element, place.label, context)

  if (place.isOpen) return
  if (tagName === 'area' && !place.isInMap) faults.add(element, 'missing-parent', {expected: 'map'})
  else if (tagName === 'img' && traits & trait.mayBeIdle && properties.isMap && !place.isInLink)
    faults.explain(element, 'attribute-conflict', {attribute: 'ismap'}, 'needs-link')
}

function checkLabelled(
  control: Element,
  label: NonNullable<Place['label']>,
  {faults}: Context
): void {
  const {element, hasControl} = label
  label.hasControl = true
  const target = getAttribute(element, 'for')
  if (hasControl) return faults.explain(control, 'invalid-content', {}, 'second-control')
  if (target !== undefined) {
    if (target !== getAttribute(control, 'id') && !isPlaceholder(target))
      faults.explain(
        element,
        'wrong-reference',
        {attribute: 'for', actual: target},
        'other-control',
        control.tagName
      )
  } else {
    // With `for`, the label's own check has seen to these.
    if (has(element, 'role')) faults.addMisuse(element, 'role', ['no-role'])
    if (has(element, 'aria-label')) faults.addMisuse(element, 'aria-label', ['cannot-be-named'])
  }
  if (keywordOf(element, 'aria-hidden') === 'true')
    faults.addMisuse(element, 'aria-hidden', ['hides-control'])
}

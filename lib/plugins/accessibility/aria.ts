import type {Element, Parents} from 'hast'
import {ariaAttributesOf, findAriaFaults} from '../../standard/aria/faults.js'
import {activeDescendant, ariaAttributes} from '../../standard/aria/vocabulary.js'
import {attribute, keyword, type Audit, type Check} from './audit.js'

export const checkAria: Check = (element, ancestors, audit) => {
  const names = ariaAttributesOf(element)
  const references = names.filter((name) => ariaAttributes.get(name) === 'ids')
  if (audit.isValidated) {
    for (const name of references)
      if (name !== activeDescendant) checkReferences(element, name, ancestors, audit)
    return
  }
  findAriaFaults(element, names, (id, args) => audit.advise(id, element, ancestors, args))
  if (element.tagName === 'label') references.push('for')
  else if (/^t[dh]$/.test(element.tagName)) references.push('headers')
  for (const name of references) checkReferences(element, name, ancestors, audit)
}

function checkReferences(
  element: Element,
  name: string,
  ancestors: readonly Parents[],
  audit: Audit
): void {
  // What a closed menu controls is often only made when it opens.
  if (
    !audit.isComplete ||
    (name === 'aria-controls' && keyword(element, 'aria-expanded') === 'false')
  )
    return
  const text = attribute(element, name)
  const actual = (name === 'for' ? [text] : text.split(/\s+/)).find((id) => !audit.ids.has(id))
  if (actual) audit.advise('broken-id-reference', element, ancestors, {attribute: name, actual})
}

import {isCustomElement} from '../../standard/elements.js'
import {onceByName} from '../../standard/name-tables.js'
import {hasContentCheck} from './checks/content.js'
import {hasRequiredAttributes} from './checks/required.js'
import {droppable} from './fixes/empty.js'
import {preformattedRelics} from './fixes/relics.js'
import {attributeRules, type AttributeRule} from './standard/attributes.js'
import {
  allowedChildren,
  phrasingHolders,
  requiredParents,
  transparentElements
} from './standard/content-model.js'
import {isInEveryVersion, knownElements} from './standard/elements.js'

/** What the tables say of one kind of element, and so which checks need not be asked about it. */
export interface TagFacts {
  isKnown: boolean
  attributes: ReadonlyMap<string, AttributeRule>
  isInEveryVersion: boolean
  holdsPhrasing: boolean
  isTransparent: boolean
  allowedChildren: readonly string[] | undefined
  requiredParents: readonly string[] | undefined
  hasRequiredAttributes: boolean
  hasContentCheck: boolean
  isDroppable: boolean
  isRelic: boolean
}

export const tagFactsOf = onceByName((tagName): TagFacts => {
  const isKnown = knownElements.has(tagName)
  return {
    isKnown,
    attributes: attributeRules(isKnown ? tagName : '*'),
    isInEveryVersion: isInEveryVersion(tagName),
    holdsPhrasing: phrasingHolders.has(tagName),
    isTransparent: isKnown ? transparentElements.has(tagName) : isCustomElement(tagName),
    allowedChildren: allowedChildren.get(tagName),
    requiredParents: requiredParents.get(tagName),
    hasRequiredAttributes: hasRequiredAttributes(tagName),
    hasContentCheck: hasContentCheck(tagName),
    isDroppable: droppable.has(tagName),
    isRelic: preformattedRelics.has(tagName)
  }
})

import type {Element, Parents} from 'hast'
import {attributeName, getAttribute, infoOf, valueText} from '../../../standard/attributes.js'
import {onceByName} from '../../../standard/name-tables.js'
import {withoutComplaints, type Page} from '../page.js'
import {
  attributeRules,
  eventHandlers,
  html4Attributes,
  isAttributeName,
  isDirective,
  wasValidIn,
  type AttributeRule
} from '../standard/attributes.js'
import {obsoleteElements} from '../standard/elements.js'
import {checkValue} from './values.js'

/** No table lists these, and the validation sees to ARIA's. */
const isOpenEnded = onceByName((property) => /^(?:data|aria)-/.test(attributeName(property)))

/** Checks the attributes of a known element, and makes the repairs that concern only one. */
export function checkAttributes(
  element: Element,
  rules: ReadonlyMap<string, AttributeRule>,
  ancestors: readonly Parents[],
  page: Page
): void {
  const {properties} = element
  for (const property in properties) {
    if (property === 'className' || property === 'style') continue
    // Some hosts leave HTML's names in place of hast's.
    const rule = rules.get(property) ?? rules.get(infoOf(property).property)
    if (!rule && isOpenEnded(property)) continue
    if (rule?.status === 'current' && !rule.value && !page.settings.strictTagsAttributes) continue
    const value = properties[property]
    const text = typeof value === 'string' ? value : valueText(value, infoOf(property))
    if (text === undefined) continue
    if (!rule) checkUnlisted(element, property, ancestors, page)
    else if (isAccepted(element, property, rule, ancestors, page) && rule.value) {
      // An attribute that is reported as obsolete needs no second message about its value.
      const isObsolete = rule.status !== 'current' && page.version === 'living'
      const judge = isObsolete ? withoutComplaints(page) : page
      const mended = checkValue(element, rule.name, text, rule.value, ancestors, judge)
      if (mended !== undefined) properties[property] = mended
    }
  }
}

/** Reports an attribute that the page's version lacks. Gives whether its value is worth a look. */
function isAccepted(
  element: Element,
  property: string,
  rule: AttributeRule,
  ancestors: readonly Parents[],
  page: Page
): boolean {
  const {name: attribute, status} = rule
  const {strictTagsAttributes, warnProprietaryAttributes} = page.settings
  if (status === 'current') {
    if (!strictTagsAttributes || page.version === 'living' || html4Attributes.has(attribute))
      return true
    page.complain('not-in-doctype', element, ancestors, {attribute, actual: attribute})
    return !drop(element, property, ancestors, page)
  }
  if (wasValidIn(page.version, element.tagName, rule) || isTolerated(element, attribute, page))
    return true
  if (status !== 'vendor' || warnProprietaryAttributes) {
    const id = status === 'obsolete' ? 'obsolete-attribute' : 'presentational-markup'
    page.complain(id, element, ancestors, {attribute})
  }
  if (status !== 'vendor' && !strictTagsAttributes) return true
  return !drop(element, property, ancestors, page)
}

function isTolerated(element: Element, attribute: string, {source, tree}: Page): boolean {
  const {tagName} = element
  // The element is reported already.
  if (obsoleteElements.has(tagName) && !attribute.includes('border')) return true
  // https://html.spec.whatwg.org/#obsolete-but-conforming-features
  if (tagName === 'img' && attribute === 'border') return getAttribute(element, 'border') === '0'
  // Without a source to tell by, this may be GFM's.
  return attribute === 'align' && /^t[dh]$/.test(tagName) && !(source && tree.position)
}

function checkUnlisted(
  element: Element,
  property: string,
  ancestors: readonly Parents[],
  page: Page
): void {
  const {tagName} = element
  const attribute = attributeName(property)
  if (isExempt(element, attribute, page)) return
  const isHandler = /^on[a-z]+$/.test(attribute)
  if (isHandler && isAttributeName(attribute)) return

  const expected = isAttributeName(attribute)
    ? undefined
    : page.guess(attribute, tagName, () => (isHandler ? eventHandlers : currentNames(tagName)))
  if (isHandler && (!expected || isNewHandler(attribute))) return
  if (page.settings.warnProprietaryAttributes) {
    if (expected)
      page.complain('misspelled-attribute', element, ancestors, {
        attribute,
        actual: attribute,
        expected
      })
    else
      page.complain(
        isAttributeName(attribute) ? 'misplaced-attribute' : 'unknown-attribute',
        element,
        ancestors,
        {attribute}
      )
  }
  drop(element, property, ancestors, page)
}

function isNewHandler(attribute: string): boolean {
  return /^on(?:animation|before|command|focus|fullscreen|page|pointer|select|touch|transition)/.test(
    attribute
  )
}

function isExempt(element: Element, attribute: string, page: Page): boolean {
  const {tagName, properties} = element
  // These take attributes of their own.
  if (tagName === 'embed' || tagName === 'marquee' || properties.is || page.kindOf(tagName))
    return true
  if (attribute.includes(':') && page.tree.data?.syntax) return true
  if (page.isMdx && /^(?:key|ref|default[A-Z]\w+|dangerously\w+|suppress\w+)$/.test(attribute))
    return true
  // The parser reports a name that is malformed.
  return isDirective(attribute) || /["'<=]/.test(attribute)
}

function currentNames(tagName: string): string[] {
  return [...attributeRules(tagName).values()]
    .filter(({status}) => status !== 'vendor')
    .map(({name}) => name)
}

/** Removes an attribute if `dropProprietaryAttributes` asks for that. Gives whether it did. */
function drop(
  element: Element,
  property: string,
  ancestors: readonly Parents[],
  page: Page
): boolean {
  if (!page.settings.dropProprietaryAttributes || !page.mayChange) return false
  page.report('attribute-removed', element, ancestors, {
    attribute: attributeName(property),
    tag: element.tagName
  })
  delete element.properties[property]
  return true
}

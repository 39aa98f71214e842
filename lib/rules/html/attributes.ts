import type {Element} from 'hast'
import {likelySpelling} from '../../messages/spelling.js'
import type {MessageArguments} from '../../messages/types.js'
import {getAttribute, hasAttribute, keywordOf} from '../../standard/attributes.js'
import {isCustomElement} from '../../standard/elements.js'
import {
  attributesOf,
  eventHandlers,
  html4Attributes,
  isAttributeName,
  wasValidIn,
  isSvgAttribute
} from '../../standard/known-attributes.js'
import {obsoleteElements} from '../../standard/known-elements.js'
import {isDirective} from '../../tree/dynamic.js'
import {isElement} from '../../tree/nodes.js'
import {check, type Context, type Inherited} from '../check.js'
import {validates, validatesStructure, type Page} from '../page.js'
import {info, warning} from '../texts.js'
import {syntaxOf} from '../values/by-attribute.js'
import {isPlainFlaw, reportFlaw, valueRules} from '../values/report.js'
import {createGuesser} from './spelling.js'

const rules = {
  'unknown-attribute': warning(
    'Unknown attribute `{attribute}` on `<{tag}>`; start the names of your own with `data-`',
    'Attribut `{attribute}` inconnu sur `<{tag}>` ; faites commencer vos propres noms par `data-`',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'misspelled-attribute': warning(
    'Unknown attribute `{attribute}` on `<{tag}>`; did you mean `{expected}`?',
    'Attribut `{attribute}` inconnu sur `<{tag}>` ; vouliez-vous dire `{expected}` ?',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'misplaced-attribute': warning(
    'The attribute `{attribute}` is not allowed on `<{tag}>`',
    'L’attribut `{attribute}` n’est pas permis sur `<{tag}>`',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'obsolete-attribute': info(
    'Obsolete attribute `{attribute}` on `<{tag}>`',
    'Attribut `{attribute}` obsolète sur `<{tag}>`',
    'MISMATCHED_ATTRIBUTE_WARN',
    'BAD_SUMMARY_HTML5'
  ),
  'presentational-markup': info(
    'Obsolete attribute `{attribute}` on `<{tag}>`; use CSS instead',
    'Attribut `{attribute}` obsolète sur `<{tag}>` ; utilisez plutôt CSS',
    'MISMATCHED_ATTRIBUTE_WARN'
  )
}

/** Why an attribute does not belong on its element. */
export interface NameFault {
  id: keyof typeof rules | 'not-in-doctype'
  args: MessageArguments
  /** No standard has it there. */
  isProprietary?: boolean
}

const isInSvg: Inherited<boolean> = (outer, node) =>
  isElement(node, 'svg') || (outer && !isElement(node, 'math'))

/** The names and the values of attributes. */
export const attributeChecks = [
  check({
    rules,
    attributes: mayBeFaulty,
    evenIfDynamic: true,
    attribute(element, context, {name}) {
      reportNameFault(element, nameFaultOf(element, name, context), context)
    }
  }),

  check({
    rules,
    when: validates,
    kinds: ['html', 'other'],
    attributes: 'data- is',
    attribute(element, {report}, {name: attribute}) {
      if (attribute === 'data-') report('unknown-attribute', element, {attribute})
      else if (isCustomElement(element.tagName)) report('misplaced-attribute', element, {attribute})
    }
  }),

  check({
    rules: valueRules,
    kinds: ['html', 'other'],
    attributes(name, tagName) {
      const status = attributesOf(tagName).get(name)
      const syntax = status && syntaxOf(name, tagName)
      return syntax && {syntax, isCurrent: status === 'current'}
    },
    evenIfDynamic: true,
    attribute(element, context, {name, text, facts: {syntax, isCurrent}}) {
      const isOlderHtml = context.page.version !== 'living'
      const flaw = syntax(text, isOlderHtml)
      if (!flaw) return
      // An attribute that is reported as obsolete needs no second message about its value.
      const counts = isPlainFlaw(flaw)
        ? isCurrent || isOlderHtml
        : isCurrent && isValidated(name, context.page)
      if (counts) reportFlaw(context, element, name, text, flaw)
    }
  }),

  check({
    rules,
    when: (page) => validates(page) && page.version === 'living',
    tags: 'a',
    attributes: 'name',
    attribute(anchor, {report}, {name: attribute}) {
      if (!hasAttribute(anchor, 'href')) report('obsolete-attribute', anchor, {attribute})
    }
  }),

  // What drawing programs leave behind, such as `inkscape:label` and `p-id`. XHTML may declare those with a prefix.
  check({
    rules,
    when: (page) => validates(page) && Boolean(page.settings.warnProprietaryAttributes),
    kinds: ['foreign'],
    attributes: (name) => !isSvgAttribute(name) && !isDirective(name),
    evenIfDynamic: true,
    attributeInPlace(element, {page, inside, report}, {name: attribute}) {
      if (
        inside(isInSvg) &&
        !(attribute.includes(':') && page.tree.data?.syntax) &&
        !/["'<=]/.test(attribute)
      )
        report('unknown-attribute', element, {attribute})
    }
  }),

  // In HTML, `xml:lang` does nothing, and is only allowed as a copy of `lang`.
  check({
    when: (page) => validates(page) && page.version === 'living' && !page.tree.data?.syntax,
    kinds: ['html', 'other'],
    attributes: 'xml:lang',
    attribute(element, context, {name: attribute, text}) {
      if (!hasAttribute(element, 'lang'))
        context.report('attribute-conflict/needs', element, {attribute, detail: '`lang`'})
      else if (text.toLowerCase() !== keywordOf(element, 'lang'))
        reportFlaw(context, element, attribute, text, {expected: 'same-as', detail: 'lang'})
    }
  }),

  check({
    when: validatesStructure,
    tags: 'bdo',
    startTag(bdo, context) {
      if (keywordOf(bdo, 'dir') === 'auto')
        reportFlaw(context, bdo, 'dir', 'auto', {expected: 'one-of', detail: 'ltr, rtl'})
    }
  })
]

/** Under an older doctype, only the attributes that it did not have are held to today's rules. */
export function isValidated(name: string, page: Page): boolean {
  return validates(page) && (page.version === 'living' || !html4Attributes.has(name))
}

/** Most attributes are in every version. No table lists `data-*`, and ARIA has its own checks. */
export function mayBeFaulty(name: string, tagName: string): boolean {
  const status = attributesOf(tagName).get(name)
  return status ? status !== 'current' || !html4Attributes.has(name) : !/^(?:data|aria)-/.test(name)
}

export function reportNameFault(
  element: Element,
  fault: NameFault | undefined,
  context: Context
): void {
  if (fault && (!fault.isProprietary || context.page.settings.warnProprietaryAttributes))
    (context as Context<string>).report(fault.id, element, fault.args)
}

export function nameFaultOf(
  element: Element,
  attribute: string,
  context: Context
): NameFault | undefined {
  const {page} = context
  const status = attributesOf(element.tagName).get(attribute)
  if (!status) return unlistedFault(element, attribute, context)
  if (status === 'current') {
    const isTooNew = page.settings.strictTagsAttributes && page.version !== 'living'
    return isTooNew ? {id: 'not-in-doctype', args: {attribute, actual: attribute}} : undefined
  }
  if (
    wasValidIn(page.version, element.tagName, attribute, status) ||
    isTolerated(element, attribute, page)
  )
    return undefined
  const id = status === 'obsolete' ? 'obsolete-attribute' : 'presentational-markup'
  return {id, args: {attribute}, isProprietary: status === 'vendor'}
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

function unlistedFault(
  element: Element,
  attribute: string,
  {page, once}: Context
): NameFault | undefined {
  const {tagName} = element
  if (isExempt(element, attribute, page)) return undefined
  const isHandler = /^on[a-z]+$/.test(attribute)
  const fault = {args: {attribute}, isProprietary: true}
  if (isAttributeName(attribute))
    return isHandler ? undefined : {id: 'misplaced-attribute', ...fault}

  const guess = once(createGuesser)
  const expected =
    missingAddress(element, attribute) ??
    guess(attribute, tagName, () => (isHandler ? eventHandlers : standardNames(tagName)))
  if (isHandler && (!expected || isNewHandler(attribute))) return undefined
  if (!expected) return {id: 'unknown-attribute', ...fault}
  return {id: 'misspelled-attribute', ...fault, args: {attribute, actual: attribute, expected}}
}

/** `<a ref="fares.html">` lacks its `href`, though `rel` is as near a miss. */
function missingAddress(element: Element, attribute: string): string | undefined {
  if (!/[/.#:]/.test(getAttribute(element, attribute) ?? '')) return undefined
  const missing = ['href', 'src'].filter(
    (name) => attributesOf(element.tagName).has(name) && !hasAttribute(element, name)
  )
  return likelySpelling(attribute, missing, 1)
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
  // Word and Excel read these again when they open the page: `v:shapes`, `x:num`.
  if (/^[vx]:/.test(attribute)) return true
  // Inertia finds the elements of the head that it manages by these.
  if (attribute === 'inertia' || attribute === 'head-key') return true
  // The parser reports a name that is malformed.
  return isDirective(attribute) || /["'<=]/.test(attribute)
}

function standardNames(tagName: string): string[] {
  return [...attributesOf(tagName)].flatMap(([name, status]) => (status === 'vendor' ? [] : name))
}

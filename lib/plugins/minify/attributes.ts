import type {Element, Parents} from 'hast'
import {minifyDeclarations} from '../../css/minify.js'
import type {StyleReach} from '../../css/reach.js'
import type {Report} from '../../messages/reporter.js'
import {infoOf, valueText, keywordOf, setAttribute, tokensOf} from '../../standard/attributes.js'
import {byEachName} from '../../standard/name-tables.js'
import {mayHoldTemplateCode} from '../../tree/template-marks.js'

interface Page {
  reach: StyleReach
  hasScripts: boolean
  hasHashes: boolean
  /** Whether the page has a use for the declaration of a prefix; `''` stands for `xmlns` itself. */
  needsNamespace: (prefix: string, element: Element) => boolean
  report: Report
}

/** By tag and attribute, the values that say what a browser assumes anyway. */
const defaults = byEachName<Record<string, RegExp>>({
  script: {type: /^(?:(?:text|application)\/(?:x-)?javascript)?$/, language: /^javascript$/},
  style: {type: /^(?:text\/css)?$/, media: /^(?:all)?$/},
  link: {type: /^text\/css$/, media: /^(?:all)?$/},
  'td th': {colspan: /^1$/, rowspan: /^1$/},
  'col colgroup': {span: /^1$/},
  img: {loading: /^eager$/, decoding: /^auto$/},
  br: {clear: /^none$/},
  'a area': {shape: /^rect$/},
  form: {method: /^get$/, enctype: /^application\/x-www-form-urlencoded$/},
  input: {type: /^text$/},
  button: {type: /^submit$/}
})

/** Drops needless attributes and shortens others, where no selector can tell. */
export function shortenAttributes(
  element: Element,
  ancestors: readonly Parents[],
  page: Page
): void {
  for (const property in element.properties) {
    const info = infoOf(property)
    const {attribute} = info
    const text = valueText(element.properties[info.property], info)
    const shortest = text === undefined ? text : shortestValue(element, attribute, text, page)
    if (shortest === text) continue
    const changed = {...element, properties: {...element.properties}}
    if (shortest === undefined) delete changed.properties[property]
    else setAttribute(changed, attribute, shortest)
    if (page.reach.selectorNoticing(element, changed, ancestors)) continue
    const args = {attribute, tag: element.tagName}
    if (shortest === undefined) page.report('needless-attribute-removed', element, ancestors, args)
    else if (attribute === 'rel') page.report('needless-keyword-removed', element, ancestors, args)
    element.properties = changed.properties
  }
}

/** `undefined` if the attribute can go. */
function shortestValue(
  element: Element,
  attribute: string,
  text: string,
  page: Page
): string | undefined {
  if (attribute === 'class') return text.trim() === '' ? undefined : text
  if (attribute === 'style')
    return page.hasHashes || mayHoldTemplateCode(text)
      ? text
      : minifyDeclarations(text) || undefined
  if (attribute === 'xmlns' || attribute.startsWith('xmlns:'))
    return page.needsNamespace(attribute.slice(6), element) ? text : undefined
  // The one implies the other.
  if (attribute === 'rel' && tokensOf(text).includes('noreferrer'))
    return tokensOf(text)
      .filter((token) => token !== 'noopener')
      .join(' ')
  if (attribute === 'content' && element.properties.name === 'viewport')
    return text.replace(/\s*,\s*/g, ',')
  return isDefault(element, attribute, text, page) ? undefined : text
}

function isDefault(element: Element, attribute: string, text: string, {hasScripts}: Page): boolean {
  const {tagName, properties} = element
  const own = defaults.get(tagName)
  if (!own || !Object.hasOwn(own, attribute) || !own[attribute]?.test(text.toLowerCase()))
    return false
  // Scripts look for these with selectors of their own, as in `$('input[type=text]')`.
  if (hasScripts && /^(?:form|input|button)$/.test(tagName)) return false
  // A handler may switch `media`, and without `type` a script goes by its `language`.
  if (tagName === 'link') return keywordOf(element, 'rel') === 'stylesheet' && !properties.onLoad
  if (tagName === 'script') return /^(?:javascript)?$/.test(keywordOf(element, 'language'))
  // With `commandfor`, a button without a type submits nothing.
  return tagName !== 'button' || !Object.keys(properties).some((name) => /^command/i.test(name))
}

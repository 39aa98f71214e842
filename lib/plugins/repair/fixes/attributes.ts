import type {Element, ElementContent, Nodes, Parents} from 'hast'
import {attributeName, getAttribute} from '../../../standard/attributes.js'
import {isCustomElement} from '../../../standard/elements.js'
import {namespaces} from '../../../tree/namespaces.js'
import {isElement} from '../../../tree/nodes.js'
import {mayHoldTemplateCode} from '../../../tree/template-marks.js'
import {walk} from '../../../tree/walk.js'
import type {Page} from '../page.js'
import {inputTypeOf} from '../standard/controls.js'
import {customElementName} from '../standard/syntax/names.js'
import {isContent} from './bare.js'
import {usesPrefix} from './prefixes.js'

/** A hast property, and the value that it should have. Without one it should go. */
type Fix = [property: string, value?: string]

/** What is left of `<a href="x"">`. It says nothing, so nothing is lost with it. */
const strayQuotes = /^["']+$/

/** Whether an attribute is invalid, and browsers act as if it were not there. */
function isIdle(element: Element, property: string, ancestors: readonly Parents[]): boolean {
  const {tagName} = element
  const value = element.properties[property]
  switch (property) {
    case 'action':
      return tagName === 'form' && value === ''
    case 'poster':
      return tagName === 'video' && value === ''
    case 'is':
      return typeof value === 'string' && (isCustomElement(tagName) || !!customElementName(value))
    case 'isMap':
      // Far down in a tree, looking for the link would cost too much.
      return tagName === 'img' && !!value && ancestors.length < 100 && !ancestors.some(mayLink)
    default:
      return value === '' && strayQuotes.test(property)
  }
}

export function mayBeIdle(property: string): boolean {
  return /^(?:action|poster|is|isMap)$/.test(property) || strayQuotes.test(property)
}

function mayLink(node: Parents): boolean {
  return isElement(node, 'a') || isElement(node, 'template')
}

/** What would make the attributes of an element valid, and leave their meaning as it is. */
export function attributeFixes(element: Element, ancestors: readonly Parents[]): Fix[] | undefined {
  const {tagName, properties, children} = element
  let fixes: Fix[] | undefined
  for (const property in properties)
    if (isIdle(element, property, ancestors)) (fixes ??= []).push([property])

  if (tagName === 'option') {
    const isLabel = (node: ElementContent): boolean => isContent(node) && !isElement(node, 'style')
    const isBlank = properties.label === undefined && !children.some(isLabel)
    if (isBlank && !isElement(ancestors.at(-1), 'datalist')) (fixes ??= []).push(['label', ' '])
  } else if (tagName === 'input' && typeof properties.value === 'string') {
    // A text field drops line breaks before it shows or sends its value.
    const oneLine = properties.value.replace(/[\r\n]/g, '')
    if (oneLine !== properties.value && /^(?:text|search|tel|password)$/.test(inputTypeOf(element)))
      (fixes ??= []).push(['value', oneLine])
  }
  return fixes
}

/** The `xmlns` attributes that HTML does not allow. */
export function strayDeclarations(html: Element | undefined): string[] {
  return Object.keys(html?.properties ?? {}).filter((property) =>
    property === 'xmlns'
      ? html?.properties.xmlns !== namespaces.html
      : attributeName(property).startsWith('xmlns:')
  )
}

/** Mends invalid attributes, where neither CSS nor a script could notice. */
export function fixAttributes(page: Page, concerned?: ReadonlySet<Nodes>): void {
  const {tree, html, settings} = page
  if (!settings.fixAttributes || page.isPart || page.version !== 'living' || tree.data?.template)
    return
  if (page.hydrated.size > 0) return
  function isSafe([property]: Fix): boolean {
    if (strayQuotes.test(property)) return true
    // Without `is`, a second run would take an element's own attributes for unknown ones.
    if (property === 'is' && settings.dropProprietaryAttributes) return false
    // The list may forbid it, and has the last word.
    if (property === 'label' && settings.allowlist) return false
    const reach = page.styles()
    return (
      !reach.css.hasUnread && !reach.css.hasScripts && !reach.names(`[${attributeName(property)}`)
    )
  }

  // Browsers ignore these, but Word and Outlook read them where the page has markup of theirs.
  const declarations = tree.data?.syntax ? [] : strayDeclarations(html)
  const prefixes = declarations.map((one) => attributeName(one).slice('xmlns:'.length))
  if (html && !usesPrefix(tree, prefixes))
    for (const property of declarations) apply([property], html, [tree], page)

  walk(tree, (node, ancestors) => {
    if (concerned?.has(node) === false) return 'skip'
    if (!isElement(node) || Object.keys(node.properties).some(mayHoldTemplateCode)) return
    for (const fix of attributeFixes(node, ancestors) ?? [])
      if (isSafe(fix)) apply(fix, node, ancestors, page)
  })
}

function apply(
  [property, expected]: Fix,
  element: Element,
  ancestors: readonly Parents[],
  {report}: Page
): void {
  const attribute = attributeName(property)
  if (expected === undefined) {
    report('attribute-removed', element, ancestors, {attribute, tag: element.tagName})
    delete element.properties[property]
  } else {
    const actual = getAttribute(element, attribute) ?? ''
    report('attribute-changed', element, ancestors, {attribute, actual, expected})
    element.properties[property] = expected
  }
}

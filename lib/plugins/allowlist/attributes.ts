import type {Element, Parents, Properties} from 'hast'
import {parseDeclarations, printDeclarations} from '../../css/syntax.js'
import {jsxOf} from '../../hosts/mdx.js'
import {infoOf, valueText, type PropertyValue} from '../../html/attributes.js'
import {nameSet} from '../../html/elements.js'
import type {Report} from '../../messages/reporter.js'
import {filterJsxAttributes} from './mdx.js'
import type {Policy} from './policy.js'
import type {AllowedValue} from './presets.js'
import {isAllowedDeclaration} from './style.js'

const urlAttributes = nameSet(
  'href src cite action formaction poster background longdesc data codebase classid manifest usemap dynsrc lowsrc xlink:href xml:base'
)
const urlListAttributes = nameSet('srcset imagesrcset ping archive')

/** Leaves an element only the attributes and values that the policy allows. */
export function filterAttributes(
  element: Element,
  tag: string,
  ancestors: readonly Parents[],
  policy: Policy,
  report: Report
): void {
  const code = element.data?.template?.code
  const kept: Properties = {}

  function filterValue(attribute: string, value: PropertyValue, text: string): PropertyValue {
    const refuse = (id: Parameters<Report>[0], actual: string): undefined =>
      void report(id, element, ancestors, {attribute, tag, actual})
    // Not every compiler escapes `<` in an attribute.
    if (
      (text.includes('<') && /<[?%#]/.test(text)) ||
      code?.some((piece) => text.includes(piece) || attribute.includes(piece.toLowerCase()))
    ) {
      return refuse('disallowed-code', text)
    }
    if (!policy.allowsAttribute(tag, attribute) || /[\s"'<>/={]/.test(attribute))
      return refuse('disallowed-attribute', text)

    const urls = urlListAttributes.has(attribute)
      ? text.split(/[\s,]+/)
      : urlAttributes.has(attribute) || policy.hasProtocolsFor(attribute)
        ? [text]
        : undefined
    if (
      urls?.some((url) => !policy.allowsUrl(url, attribute === 'xlink:href' ? 'href' : attribute))
    )
      return refuse('disallowed-url', text)

    const allowed = policy.allowedValues(tag, attribute)
    if (attribute === 'class' || (allowed && Array.isArray(value))) {
      const tokens = Array.isArray(value) ? value : text.split(/\s+/).filter(Boolean)
      const isAllowed = (token: string | number): boolean =>
        allowed ? isAmong(token, allowed) : (policy.allowsClass?.(String(token)) ?? true)
      const left = tokens.filter(
        (token) =>
          isAllowed(token) ||
          refuse(attribute === 'class' ? 'disallowed-class' : 'disallowed-attribute', String(token))
      )
      return left.length === tokens.length ? value : left.length > 0 ? left : undefined
    }
    if (allowed && !isAmong(value, allowed)) return refuse('disallowed-attribute', text)
    if (attribute !== 'style') return value

    const declarations = parseDeclarations(text)
    const left = declarations.filter(
      (declaration) =>
        isAllowedDeclaration(declaration, policy) ||
        refuse('disallowed-style', printDeclarations([declaration]))
    )
    const isWhole =
      left.length === declarations.length &&
      !/[\\{}<@]|\/\*/.test(text) &&
      text.split(';').filter((part) => part.trim()).length <= left.length
    return isWhole ? value : printDeclarations(left) || undefined
  }

  for (const property in element.properties) {
    const value = element.properties[property]
    const info = infoOf(property)
    const text = valueText(value, info)
    const name = info.defined ? info.attribute : infoOf(property, 'svg').attribute
    const result = text === undefined ? undefined : filterValue(name.toLowerCase(), value, text)
    if (result !== undefined) kept[property] = result
  }
  for (const [property, value] of Object.entries(policy.required.get(tag) ?? {})) {
    if (kept[property] !== undefined) continue
    kept[property] = value as PropertyValue
    report('required-attribute-set', element, ancestors, {tag, name: infoOf(property).attribute})
  }
  element.properties = kept
  if (code) delete element.data?.template

  const jsx = jsxOf(element)
  if (jsx) filterJsxAttributes(jsx, ancestors, policy, report, tag)
}

function isAmong(value: PropertyValue, allowed: AllowedValue[]): boolean {
  return allowed.some((other) =>
    other instanceof RegExp ? String(value).search(other) !== -1 : other === value
  )
}

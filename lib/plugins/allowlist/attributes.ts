import type {Element, Parents, Properties} from 'hast'
import {parseDeclarations, printDeclarations} from '../../css/syntax.js'
import {infoOf, valueText, type PropertyValue} from '../../standard/attributes.js'
import type {RuleId} from '../../messages/catalogue/index.js'
import type {Report} from '../../messages/reporter.js'
import {Ids} from './ids.js'
import type {AttributeRule, Policy} from './policy.js'
import {isAllowedDeclaration} from './style.js'
import type {AllowedValue} from '../../options/allowlist.js'

const writtenForms = ['template', 'tags', 'writtenNames', 'writtenValues', 'exactValues'] as const

/** Leaves elements only the attributes and values that the policy allows. */
export class AttributeFilter {
  readonly ids: Ids

  constructor(
    private readonly policy: Policy,
    private readonly report: Report
  ) {
    this.ids = new Ids(policy.idPrefix, policy.prefixed, report)
  }

  filter(element: Element, tag: string, ancestors: readonly Parents[]): void {
    const {policy, report} = this
    const {properties} = element
    const code = element.data?.template?.code
    const kept: Properties = {}
    const refuse = (id: RuleId, attribute: string, actual: string): undefined =>
      void report(id, element, ancestors, {attribute, tag, actual})

    for (const property in properties) {
      const value = properties[property]
      const rule = policy.ruleFor(tag, property)
      const {attribute} = rule
      const text = valueText(value, rule.info)
      if (text === undefined) continue
      if (holdsCode(attribute, rule.isAllowed ? text : '', code))
        refuse('disallowed-code', attribute, text)
      else if (!rule.isAllowed) refuse('disallowed-attribute', attribute, text)
      else {
        const result = this.filterValue(rule, value, text, refuse)
        if (result !== undefined)
          kept[property] = this.ids.visit(element, ancestors, attribute, text) ?? result
      }
    }

    const required = policy.required.get(tag)
    for (const property in required) {
      if (kept[property] !== undefined) continue
      kept[property] = required[property] as PropertyValue
      report('required-attribute-set', element, ancestors, {tag, name: infoOf(property).attribute})
    }
    element.properties = kept
    // What is printed must be what was checked: `javascript&colon;` may have been read as it stands.
    const {data} = element
    if (data) for (const field of writtenForms) delete data[field]
  }

  /** What the list would leave of an element, under its own tag or another. Nothing is changed or reported. */
  preview(element: Element, tag = element.tagName.toLowerCase()): Element | undefined {
    if (tag !== 'body' && !this.policy.allowsTag(tag)) return undefined
    const copy = {...element, data: undefined}
    new AttributeFilter(this.policy, () => undefined).filter(copy, tag, [])
    return copy
  }

  private filterValue(
    {attribute, urls, values}: AttributeRule,
    value: PropertyValue,
    text: string,
    refuse: (id: RuleId, attribute: string, actual: string) => undefined
  ): PropertyValue {
    const {policy} = this
    const isAllowedUrl = (url: string): boolean =>
      policy.allowsUrl(url, attribute === 'xlink:href' ? 'href' : attribute)
    if (
      urls === 'one'
        ? !isAllowedUrl(text)
        : urls === 'list' && !text.split(/[\s,]+/).every(isAllowedUrl)
    ) {
      return refuse('disallowed-url', attribute, text)
    }

    if (attribute === 'class' || (values && Array.isArray(value))) {
      const tokens = Array.isArray(value) ? value : text.split(/\s+/).filter(Boolean)
      const isAllowed = (token: string | number): boolean =>
        values ? isAmong(token, values) : (policy.allowsClass?.(String(token)) ?? true)
      const id = attribute === 'class' ? 'disallowed-class' : 'disallowed-attribute'
      const left = tokens.filter(
        (token) => isAllowed(token) || refuse(id, attribute, String(token))
      )
      return left.length === tokens.length ? value : left.length > 0 ? left : undefined
    }
    if (values && !isAmong(value, values)) return refuse('disallowed-attribute', attribute, text)
    if (attribute !== 'style') return value

    const declarations = parseDeclarations(text)
    const left = declarations.filter(
      (declaration) =>
        isAllowedDeclaration(declaration, policy) ||
        refuse('disallowed-style', attribute, printDeclarations([declaration]))
    )
    const isPlain =
      !/[\\{}<@]|\/\*/.test(text) &&
      text.split(';').filter((part) => part.trim()).length <= left.length
    return isPlain && left.length === declarations.length
      ? value
      : printDeclarations(left) || undefined
  }
}

/** Code that our parser did not mark counts too, since not every compiler escapes `<` here. */
function holdsCode(attribute: string, text: string, code: readonly string[] | undefined): boolean {
  if (text.includes('<') && /<[?%#]/.test(text)) return true
  return (
    code?.some((piece) => text.includes(piece) || attribute.includes(piece.toLowerCase())) ?? false
  )
}

function isAmong(value: PropertyValue, allowed: AllowedValue[]): boolean {
  return allowed.some((other) =>
    other instanceof RegExp ? String(value).search(other) !== -1 : other === value
  )
}

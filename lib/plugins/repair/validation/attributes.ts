import type {Element} from 'hast'
import {getAttribute, infoOf, valueText} from '../../../standard/attributes.js'
import {isMalformedUrl} from '../checks/urls.js'
import {excludes, needs} from '../standard/attribute-conditions.js'
import {attributeRules, html4Attributes} from '../standard/attributes.js'
import {inputTypeOf} from '../standard/controls.js'
import {tokensOf, type Syntax} from '../standard/syntax/flaw.js'
import {valueSyntaxes} from '../standard/value-syntaxes.js'
import type {ValueRule} from '../standard/values.js'
import {keywordOf, shortList, type Context} from './context.js'
import {isPlaceholder} from './faults.js'
import {targetOf, type Target} from './references.js'

/** Everything that is validated of one attribute on one kind of element. */
export interface AttributeFacts {
  name: string
  syntax: Syntax | undefined
  needs: readonly string[]
  excludes: readonly string[]
  target: Target | undefined
  /** What `checks/values.ts` holds the value to. */
  basic: ValueRule | undefined
  isInHtml4: boolean
}

/** By hast property. Attributes of which there is nothing to validate are left out. */
export function attributeFactsOf(tagName: string): ReadonlyMap<string, AttributeFacts> {
  const byProperty = new Map<string, AttributeFacts>()
  for (const [property, {name, status, value}] of attributeRules(tagName)) {
    const key = `${tagName}.${name}`
    const facts: AttributeFacts = {
      name,
      syntax: valueSyntaxes.get(key) ?? valueSyntaxes.get(name),
      needs: needs.get(key) ?? needs.get(name) ?? [],
      excludes: excludes.get(key) ?? [],
      target: targetOf(tagName, name),
      basic: value,
      isInHtml4: html4Attributes.has(name)
    }
    const isChecked = facts.syntax ?? facts.target ?? facts.needs[0] ?? facts.excludes[0]
    if (status === 'current' && isChecked) byProperty.set(property, facts)
  }
  return byProperty
}

export function checkAttribute(
  element: Element,
  property: string,
  facts: AttributeFacts,
  {page, faults}: Context
): void {
  if (facts.isInHtml4 && page.version !== 'living') return
  const value = element.properties[property]
  const text = typeof value === 'string' ? value : valueText(value, infoOf(property))
  if (text === undefined) return
  const attribute = facts.name
  for (const condition of facts.needs) {
    if (meets(element, condition) === false)
      return faults.explain(element, 'attribute-conflict', {attribute}, 'needs', spell(condition))
  }
  for (const condition of facts.excludes) {
    if (!meets(element, condition)) continue
    const [other = '', words] = condition.split('=')
    const found = words ? `${other}=${keywordOf(element, other)}` : other
    return faults.explain(element, 'attribute-conflict', {attribute}, 'excludes', spell(found))
  }
  const flaw = facts.syntax?.(text)
  if (flaw && !isReportedAlready(text, facts)) faults.addFlaw(element, attribute, text, flaw)
}

/** `undefined` where that is up to code. */
export function meets(element: Element, condition: string): boolean | undefined {
  const [name = '', words] = condition.split('=')
  if (!words) return getAttribute(element, name) !== undefined
  const text = name === 'type' ? typeOf(element) : keywordOf(element, name)
  if (isPlaceholder(text)) return undefined
  const allowed = words.split('|')
  return tokensOf(text).some((word) => allowed.includes(word))
}

function typeOf(control: Element): string {
  return control.tagName === 'input' ? inputTypeOf(control) : keywordOf(control, 'type') || 'submit'
}

function spell(condition: string): string {
  const [name = '', words] = condition.split('=')
  if (!words) return `\`${name}\``
  return words.includes('|')
    ? `\`${name}\` = ${shortList(words.split('|'))}`
    : `\`${name}="${words}"\``
}

function isReportedAlready(text: string, {name, basic}: AttributeFacts): boolean {
  if (basic?.kind === 'pattern') return !basic.pattern.test(text)
  return basic?.kind === 'url' && (isMalformedUrl(text) || (name === 'src' && text.trim() === ''))
}

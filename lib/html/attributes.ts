import {parse as parseCommas} from 'comma-separated-tokens'
import type {Element, Properties} from 'hast'
import {find, html, svg, type Info} from 'property-information'
import {parse as parseSpaces} from 'space-separated-tokens'

export type Space = 'html' | 'svg'
export type PropertyValue = Properties[string]

const largestCache = 5000
const caches = {html: new Map<string, Info>(), svg: new Map<string, Info>()}

/** What hast knows of an attribute, by its name or its property. */
export function infoOf(name: string, space: Space = 'html'): Info {
  const cache = space === 'html' ? caches.html : caches.svg
  let info = cache.get(name)
  if (!info) {
    const schema = space === 'svg' ? svg : html
    // `find` would meet `constructor` in its plain objects, and takes `classname` for `class` and
    // `datasrc` for `data-src`.
    info = name.toLowerCase() in Object.prototype ? undefined : find(schema, name)
    if (!info || (name === name.toLowerCase() && name !== info.attribute.toLowerCase()))
      info = {...find(schema, 'x'), attribute: name, property: name}
    if (cache.size >= largestCache) cache.clear()
    cache.set(name, info)
  }
  return info
}

/** HTML's spelling of a hast property: `class` for `className`. */
export function attributeName(property: string, space: Space = 'html'): string {
  return infoOf(property, space).attribute
}

/** The text of a property's value, or `undefined` if the attribute is absent. */
export function valueText(value: PropertyValue, info: Info): string | undefined {
  if (typeof value === 'string') return value
  if (value === undefined || value === null || Number.isNaN(value)) return undefined
  if (typeof value === 'boolean') {
    if (info.booleanish) return String(value)
    return value ? '' : undefined
  }
  if (!Array.isArray(value)) return String(value)
  if (!info.commaSeparated) return value.join(' ')
  return value.join(info.attribute === 'coords' ? ',' : ', ')
}

/** An attribute's text, by HTML's name for it. An attribute without a value gives `''`. */
export function getAttribute(element: Element, name: string): string | undefined {
  const info = infoOf(name)
  return valueText(element.properties[info.property], info)
}

export function setAttribute(element: Element, name: string, value: string): void {
  addProperty(element.properties, name, value, 'html')
}

/** The class names, also where a host left them as one string or under `class`. */
export function classesOf(element: Element): string[] {
  const value = element.properties.className ?? element.properties.class
  if (Array.isArray(value)) return value as string[]
  return typeof value === 'string' ? parseSpaces(value) : []
}

/**
 * Stores an attribute as hastscript would, except where that loses something: `+1` and `010` stay
 * strings, and a name such as `data--x` that no property spells stays as it is.
 */
export function addProperty(
  properties: Properties,
  name: string,
  text: string,
  space: Space
): void {
  const info = infoOf(name, space)
  if (name === '__proto__') return
  if (info.attribute.length !== name.length || !spellsBack(info, space)) properties[name] = text
  else properties[info.property] = propertyValue(info, text)
}

function spellsBack(info: Info, space: Space): boolean {
  return info.property === info.attribute || attributeName(info.property, space) === info.attribute
}

function propertyValue(info: Info, text: string): PropertyValue {
  let items: string[]
  if (info.spaceSeparated) items = parseSpaces(text)
  else if (info.commaSeparated) items = parseCommas(text)
  else if (info.commaOrSpaceSeparated) items = parseSpaces(parseCommas(text).join(' '))
  else if (info.boolean || info.overloadedBoolean) {
    return text === '' || text.toLowerCase() === info.attribute.toLowerCase() ? true : text
  } else return info.number ? exactNumber(text) : text
  return info.number ? items.map(exactNumber) : items
}

function exactNumber(text: string): number | string {
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : text
}

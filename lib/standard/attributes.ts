import {parse as parseCommas} from 'comma-separated-tokens'
import type {Element, Properties} from 'hast'
import {find, html, svg, type Info as LibraryInfo} from 'property-information'
import {parse as parseSpaces} from 'space-separated-tokens'
import {onceByName} from './name-tables.js'

export type Space = 'html' | 'svg'
export type PropertyValue = Properties[string]

/** What hast knows of an attribute. */
export interface Info extends Pick<
  LibraryInfo,
  'attribute' | 'property' | 'space' | 'defined' | 'booleanish' | 'commaSeparated'
> {
  /** The key that an attribute of this name is stored under, and how its text becomes a value. */
  key: string
  kind: 'text' | 'number' | 'flag' | 'words' | 'commas' | 'words-or-commas'
  hasNumbers: boolean
  /** It is either there or not, and takes no other value. */
  isBoolean: boolean
}

const htmlInfo = onceByName((name) => describe(name, 'html'))
const svgInfo = onceByName((name) => describe(name, 'svg'))

/** By the name of an attribute, or by its property. */
export function infoOf(name: string, space: Space = 'html'): Info {
  return space === 'html' ? htmlInfo(name) : svgInfo(name)
}

function lookUp(name: string, space: Space): LibraryInfo {
  const schema = space === 'svg' ? svg : html
  // `find` would meet `constructor` in its plain objects, and takes `classname` for `class` and
  // `datasrc` for `data-src`. But `data40` is how hast spells `data-40`.
  const found = name.toLowerCase() in Object.prototype ? undefined : find(schema, name)
  const isMisread =
    !found ||
    (name === name.toLowerCase() && name !== found.attribute.toLowerCase() && !/^data\d/.test(name))
  return isMisread ? {...find(schema, 'x'), attribute: name, property: name} : found
}

/** The library's objects come in many shapes, which makes each read of them slow. These have one. */
function describe(name: string, space: Space): Info {
  const found = lookUp(name, space)
  const {attribute, property} = found
  const spellsBack =
    attribute.length === name.length &&
    (property === attribute || lookUp(property, space).attribute === attribute)
  return {
    attribute,
    property,
    space: found.space,
    defined: Boolean(found.defined),
    booleanish: Boolean(found.booleanish),
    commaSeparated: Boolean(found.commaSeparated),
    key: spellsBack ? property : name,
    kind: spellsBack ? kindOf(found) : 'text',
    hasNumbers: Boolean(found.number),
    isBoolean: Boolean(found.boolean)
  }
}

function kindOf(info: LibraryInfo): Info['kind'] {
  if (info.spaceSeparated) return 'words'
  if (info.commaSeparated) return 'commas'
  if (info.commaOrSpaceSeparated) return 'words-or-commas'
  if (info.boolean || info.overloadedBoolean) return 'flag'
  return info.number ? 'number' : 'text'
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
  if (value.length === 1 && typeof value[0] === 'string') return value[0]
  if (!info.commaSeparated) return value.join(' ')
  return value.join(info.attribute === 'coords' ? ',' : ', ')
}

/** The attributes that an element has, in their order. */
export function listAttributes(
  {properties}: Element,
  space?: Space
): {info: Info; value: PropertyValue; text: string}[] {
  return Object.entries(properties).flatMap(([property, value]) => {
    const info = infoOf(property, space)
    const text = valueText(value, info)
    return text === undefined ? [] : {info, value, text}
  })
}

/** An attribute's text, by HTML's name for it. An attribute without a value gives `''`. */
export function getAttribute(element: Element, name: string): string | undefined {
  const info = infoOf(name)
  return valueText(element.properties[info.property], info)
}

export function hasAttribute(element: Element, name: string): boolean {
  return getAttribute(element, name) !== undefined
}

/** An attribute's text in lower case, without the whitespace around it. Empty if there is none. */
export function keywordOf(element: Element, name: string): string {
  return getAttribute(element, name)?.trim().toLowerCase() ?? ''
}

/** The words of a value. Only HTML's own whitespace parts them. */
export function tokensOf(text: string): string[] {
  return text.match(/[^ \t\n\f\r]+/g) ?? []
}

export function setAttribute(element: Element, name: string, value: string): void {
  addProperty(element.properties, name, value, 'html')
}

/** The class names, also where a host left them as one string or under `class`. */
export function classesOf(element: Element): string[] {
  return classesIn(element.properties.className ?? element.properties.class)
}

export function classesIn(value: PropertyValue): string[] {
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
): Info {
  const info = infoOf(name, space)
  if (name !== '__proto__')
    properties[info.key] = info.kind === 'text' ? text : propertyValue(info, text)
  return info
}

function propertyValue({kind, attribute, hasNumbers}: Info, text: string): PropertyValue {
  if (kind === 'number') return exactNumber(text)
  // `download="download"` names the file.
  if (attribute === 'download') return text === '' || text
  if (kind === 'flag')
    return text === '' || text.toLowerCase() === attribute.toLowerCase() ? true : text
  const items =
    kind === 'words'
      ? wordsOf(text)
      : kind === 'commas'
        ? parseCommas(text)
        : parseSpaces(parseCommas(text).join(' '))
  return hasNumbers ? items.map(exactNumber) : items
}

/** Most lists are plain ASCII with single spaces, and are split without a regular expression. */
function wordsOf(text: string): string[] {
  let count = 1
  let last = 32
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 32 || code > 126 || (code === 32 && last === 32)) return parseSpaces(text)
    if ((last = code) === 32) count++
  }
  return last === 32 ? parseSpaces(text) : count === 1 ? [text] : text.split(' ')
}

function exactNumber(text: string): number | string {
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : text
}

import type {Element} from 'hast'
import {attributeName, getAttribute} from '../../standard/attributes.js'
import {legacyColor} from '../../standard/colors.js'
import {writtenStartTag} from '../../tree/source.js'
import {alignContent} from './alignment.js'
import {translationsFor} from './attributes.js'
import type {Hint} from './hint.js'
import {quirksHints} from './quirks.js'
import {tableBorderAttributes, tableHints, type TableHints} from './tables.js'

/** What would become of one element. */
export interface Plan {
  tagName: string
  hints: Hint[]
  /** The attributes that go, and whether browsers did anything with each. */
  attributes: {property: string; name: string; hasEffect: boolean}[]
  /** Colours for links, by pseudo-class. Only a style sheet can hold them. */
  links: [pseudoClass: string, color: string][]
  forParts?: TableHints
}

const inlineTags = new Map<string, Hint[]>([
  ['font', []],
  ['big', [['font-size', 'larger']]],
  ['tt', [['font-family', 'monospace']]],
  ['strike', [['text-decoration', 'line-through']]],
  ['nobr', [['white-space', 'nowrap']]]
])

/** In the order in which they override each other. */
const linkAttributes = new Map([
  ['link', 'link'],
  ['vlink', 'visited'],
  ['alink', 'active']
])

export function planFor(element: Element, source: string, isQuirks: boolean): Plan {
  const {tagName} = element
  const own = inlineTags.get(tagName)
  const plan: Plan = {
    tagName: own ? 'span' : tagName,
    hints: [...(own ?? [])],
    attributes: [],
    links: []
  }
  if (tagName === 'center')
    Object.assign(plan, {tagName: 'div', hints: alignContent('center', element)})

  if (isQuirks) plan.hints.push(...quirksHints(element))

  const translations = translationsFor(element)
  for (const property in element.properties) {
    const name = attributeName(property)
    const isTableBorder = tagName === 'table' && tableBorderAttributes.includes(name)
    const isLink = tagName === 'body' && linkAttributes.has(name)
    const translate = translations.get(name)
    const text = isTableBorder || isLink || translate ? textOf(element, name, source) : undefined
    if (text === undefined) continue
    const hints = isTableBorder ? [] : (translate?.(text, element) ?? [])
    plan.hints.push(...hints)
    plan.attributes.push({
      property,
      name,
      hasEffect: isTableBorder || isLink || hints.some(([, value]) => value)
    })
    if (isTableBorder) plan.forParts ??= tableHints(element)
  }
  if (plan.forParts) plan.hints.push(...plan.forParts.table)

  for (const [name, pseudoClass] of tagName === 'body' ? linkAttributes : []) {
    const color = legacyColor(getAttribute(element, name) ?? '')
    if (color) plan.links.push([pseudoClass, color])
  }
  return plan
}

/** rehype-parse turns `size="+1"` into the number 1, so numbers are read from the source again. */
function textOf(element: Element, name: string, source: string): string | undefined {
  const written =
    name === 'size' && typeof element.properties.size === 'number'
      ? writtenStartTag(element, source)
      : undefined
  const value = written?.attributes.find(
    (attribute) => attribute.name.toLowerCase() === name
  )?.value
  return value !== undefined && Number(value) === element.properties.size
    ? value
    : getAttribute(element, name)
}

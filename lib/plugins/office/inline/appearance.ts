import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {headings} from '../../../standard/elements.js'
import {toPoints} from '../read/styles.js'
import {defaultSize, type Format} from './format.js'
import {isDefaultValue} from './kept.js'
import {legacyFontSize} from '../../../standard/font-sizes.js'

const pointsByKeyword = new Map(
  Object.entries({
    'xx-small': 7,
    'x-small': 7.5,
    small: 10,
    medium: 12,
    large: 13.5,
    'x-large': 18,
    'xx-large': 24,
    'xxx-large': 36
  })
)

/** What browsers' own sheets say. */
const sizesByTag = new Map(
  Object.entries({
    h1: '2em',
    h2: '1.5em',
    h3: '1.17em',
    h5: '.83em',
    h6: '.67em',
    big: '1.2em',
    small: '.83em'
  })
)

/** Adds how the text looks. None of that is written back, but structure is inferred from it. */
export function withAppearance(
  outer: Format,
  element: Element,
  value: (property: string) => string | undefined
): Format {
  const {tagName} = element
  const ofFont = (name: string): string | undefined =>
    tagName === 'font' ? getAttribute(element, name)?.toLowerCase() : undefined
  const facts: Partial<Format> = {}

  const size = value('font-size') ?? legacyFontSize(ofFont('size') ?? '') ?? sizesByTag.get(tagName)
  if (size) facts.size = sizeInPoints(size, outer.size ?? defaultSize) ?? outer.size
  const weight = value('font-weight') ?? (headings.has(tagName) ? 'bold' : undefined)
  if (weight && weight !== 'inherit') facts.isBold = isBoldWeight(weight)
  const color = value('color') ?? ofFont('color')
  if (color) facts.color = isDefaultValue('color', color) ? undefined : color

  const transform = value('text-transform')
  if (transform) facts.capitals = transform === 'uppercase' ? 'all' : undefined
  if (value('font-variant') === 'small-caps' && transform !== 'uppercase') facts.capitals = 'small'
  else if (value('font-variant') && !transform && outer.capitals === 'small')
    facts.capitals = undefined
  return Object.keys(facts).length > 0 ? {...outer, ...facts} : outer
}

export function isBoldWeight(weight: string): boolean {
  return weight.startsWith('bold') || Number(weight) >= 600
}

function sizeInPoints(size: string, outerSize: number): number | undefined {
  if (size.endsWith('%')) return (outerSize * Number.parseFloat(size)) / 100 || undefined
  if (/\dem$/.test(size)) return outerSize * Number.parseFloat(size) || undefined
  return pointsByKeyword.get(size) ?? toPoints(size)
}

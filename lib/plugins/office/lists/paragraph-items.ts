import type {Element, Nodes} from 'hast'
import {headings} from '../../../html/elements.js'
import {isElement} from '../../../html/nodes.js'
import {isParagraph} from '../paragraphs.js'
import type {State} from '../state.js'
import {eachParent, isContent} from '../tree.js'
import {declaredPlace, type Item} from './items.js'
import {findMarker, type Marker} from './markers.js'
import {isWordy, numberTypeOf, type Numbering} from './numbering.js'

/** Finds the paragraphs that are items of a list. */
export function findParagraphItems(state: State): Map<Nodes, Item> {
  const items = new Map<Nodes, Item>()
  const outlines = new Set<string | undefined>()
  // Where Word marks its lists, a marker that is only typed is the author's text.
  const declaresLists = [...state.blocks.keys()].some((block) => declaredPlace(block, state))

  eachParent(state, (parent) => {
    const blocks = parent.children.filter(
      (node) =>
        isContent(node) && !(isParagraph(node) && isSpacer(node) && !declaredPlace(node, state))
    )
    const found = blocks.map((node, index) => {
      if (!isParagraph(node) || !state.blocks.has(node)) return undefined
      // Internet Explorer writes both the `li` and Word's paragraph.
      return index === 0 && isElement(parent, 'li') ? undefined : itemOf(node, state)
    })
    for (const [index, item] of found.entries()) {
      if (!item) continue
      const [before, after] = [found[index - 1], found[index + 1]]
      const isTyped = item.id === undefined && item.marker?.origin === 'typed'
      if (isTyped && (declaresLists || !isTypedItem(item, before, after))) continue
      items.set(item.element, item)
      if (!before && isSubheading(item)) outlines.add(item.id)
    }
  })

  // With text between them, no list could show the 2.1 of a heading: its numbers stay as text.
  for (const [element, item] of items) {
    if (headings.has(item.element.tagName) && outlines.has(item.id)) items.delete(element)
  }
  return items
}

export function isSpacer(paragraph: Element): boolean {
  return !paragraph.children.some(isContent)
}

function itemOf(element: Element, state: State): Item | undefined {
  const place = declaredPlace(element, state)
  const marker = findMarker(element, state)
  if (marker && isWordy(marker.text)) return undefined
  if (!place) {
    // Word indents each level by half an inch.
    const level = Math.round((state.blocks.get(element)?.marginLeft ?? 0) / 9) / 4
    const isItem = marker && (marker.origin === 'declared' || element.tagName === 'p')
    return isItem ? {element, level, marker, readings: marker.readings} : undefined
  }

  const definition = state.styles.listLevels.get(`${place.id}:level${place.level}`)
  const format = definition?.get('mso-level-number-format')
  const type = numberTypeOf(format)
  if (marker) {
    const defined = marker.readings.filter((reading) => reading.type === type)
    const isBullet = format === 'bullet' && marker.text.length === 1
    const readings = isBullet ? [] : defined.length > 0 ? defined : marker.readings
    return {...place, element, marker, readings}
  }
  const showsNothing = format === 'none' || definition?.get('mso-level-text') === '""'
  if (showsNothing || element.tagName !== 'p' || isSpacer(element)) return undefined
  const isNumbered = definition && format !== 'bullet' && format !== 'image'
  const readings: Numbering[] = isNumbered ? [{type: type ?? '1'}] : []
  return {...place, element, readings}
}

/** A typed number makes an item only if it is set off and its neighbour counts on. */
function isTypedItem(item: Item, before: Item | undefined, after: Item | undefined): boolean {
  const {readings, marker} = item
  if (readings.length === 0) return true
  const follows = (first: Item | undefined, second: Item | undefined): boolean =>
    isSetOff(first?.marker) &&
    isSetOff(second?.marker) &&
    (first?.readings ?? []).some(({type, value = NaN}) =>
      second?.readings.some((next) => next.type === type && next.value === value + 1)
    )
  return /[.)]$/.test(marker?.text ?? '') && (follows(before, item) || follows(item, after))
}

function isSetOff(marker: Marker | undefined): boolean {
  return marker?.isSetOff ?? false
}

function isSubheading({element, marker}: Item): boolean {
  return headings.has(element.tagName) && /\w\.\w/.test(marker?.text ?? '')
}

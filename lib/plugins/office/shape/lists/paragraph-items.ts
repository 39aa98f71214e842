import type {Element, Nodes} from 'hast'
import {isElement} from '../../../../tree/nodes.js'
import {isParagraph} from '../paragraphs.js'
import type {ListPlace, State} from '../../state.js'
import {eachParent, isContent} from '../../tree.js'
import {keepCitedNumbers} from './cited-numbers.js'
import {declaredPlace, type Item} from './items.js'
import {findMarker, type Marker} from './markers.js'
import {isWordy, numberTypeOf, type Numbering} from './numbering.js'

/** Finds the paragraphs that are items of a list. */
export function findParagraphItems(state: State): Map<Nodes, Item> {
  const items = new Map<Nodes, Item>()
  eachParent(state, (parent) => {
    // Internet Explorer writes both the `li` and Word's paragraph.
    const repeated = isElement(parent, 'li') ? parent.children.find(isContent) : undefined
    for (const node of parent.children) {
      const item = isParagraph(node) && node !== repeated ? itemOf(node, state) : undefined
      if (item) items.set(node, item)
    }
  })
  keepCitedNumbers(items, state)
  return items
}

export function isSpacer(paragraph: Element): boolean {
  return !paragraph.children.some(isContent)
}

/** The item that a paragraph is, by its markup or by what an inference has noted. */
export function itemOf(element: Element, state: State): Item | undefined {
  const facts = state.blocks.get(element)
  if (!facts || facts.wrapper === 'pre') return undefined
  const inferred = state.listPlaces.get(element)
  if (inferred && facts.role === 'contents') return {...inferred, element, readings: []}
  const place = declaredPlace(element, state)
  const marker = findMarker(element, state)
  if (marker && isWordy(marker.text)) return undefined
  if (place) return declaredItem(element, place, marker, state)
  if (!marker) return inferred && {...inferred, element, readings: []}
  const isItem =
    inferred ||
    marker.origin === 'declared' ||
    (marker.origin === 'generated' && element.tagName === 'p')
  const level = inferred?.level ?? levelOfIndent(facts.marginLeft)
  return isItem ? {element, level, marker, readings: marker.readings} : undefined
}

/** Word indents each level by half an inch. */
export function levelOfIndent(points: number): number {
  return Math.round(points / 9) / 4
}

function declaredItem(
  element: Element,
  place: ListPlace,
  marker: Marker | undefined,
  state: State
): Item | undefined {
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

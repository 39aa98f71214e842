import type {Element, Nodes} from 'hast'
import {getAttribute} from '../../../../standard/attributes.js'
import {isBlock} from '../../../../tree/blocks.js'
import {createText, isBlank, isElement} from '../../../../tree/nodes.js'
import {walk} from '../../../../tree/walk.js'
import type {ListPlace, State} from '../../state.js'
import type {Marker} from './markers.js'
import {numberTypeOf, type Numbering} from './numbering.js'

/** An item of a list, whether it was written as an `li` or as a paragraph. */
export interface Item extends ListPlace {
  element: Element
  /** The ways to read its number. None for a bullet. */
  readings: Numbering[]
  /** The list that an `li` was written in. */
  source?: Element
  marker?: Marker
  /** Where its text starts, in points, if its own style says so. */
  margin?: number
}

export function isList(node: Nodes | undefined): node is Element & {tagName: 'ul' | 'ol'} {
  return isElement(node, 'ul') || isElement(node, 'ol')
}

/** Reads Word's `mso-list: l0 level2 lfo1`. */
export function declaredPlace(element: Element, {blocks}: State): ListPlace | undefined {
  const [id = '', level = ''] = blocks.get(element)?.list?.split(/\s+/) ?? []
  return /^l\d+$/.test(id) && /^level\d+$/.test(level)
    ? {id, level: Number(level.slice(5))}
    : undefined
}

/**
 * The items of a list and of the lists that stand directly in it, in order. Whatever else is in
 * there joins the item before it. Lists inside an item are that item's own business.
 */
export function itemsOfList(list: Element, state: State): Item[] {
  const items: Item[] = []
  const open = [{list, level: 1, next: startOf(list)}]
  const strays: Element['children'] = []
  let previous: Nodes | undefined
  walk(
    list,
    (node) => {
      const current = open.at(-1)
      if (!current || node.type === 'doctype') return 'skip'
      const startsLine = previous !== undefined && isBlock(previous)
      previous = node
      if (isList(node)) open.push({list: node, level: current.level + 1, next: startOf(node)})
      else if (isElement(node, 'li') && holdsOnlyLists(node)) open.push(current)
      else if (isElement(node, 'li')) {
        const value = Number.parseInt(getAttribute(node, 'value') ?? '')
        if (!Number.isNaN(value)) current.next = value
        const {level} = current
        const place = state.listPlaces.get(node) ?? declaredPlace(node, state) ?? {level}
        const readings = readingsOfItem(node, current.list, current.next++, state)
        items.push({...place, element: node, source: current.list, readings})
        if (strays.length > 0)
          node.children = [...strays.splice(0), createText(' '), ...node.children]
        return 'skip'
      } else {
        const siblings = items.at(-1)?.element.children ?? strays
        if (startsLine) siblings.push(createText(' '))
        siblings.push(node)
        return 'skip'
      }
      return undefined
    },
    () => void open.pop()
  )
  return items
}

/** Editors make a skipped level of an item with nothing but a list in it. */
function holdsOnlyLists(item: Element): boolean {
  return item.children.some(isList) && item.children.every((node) => isList(node) || isBlank(node))
}

function startOf(list: Element): number {
  const start = Number.parseInt(getAttribute(list, 'start') ?? '')
  return Number.isNaN(start) ? 1 : start
}

function readingsOfItem(item: Element, list: Element, value: number, {blocks}: State): Numbering[] {
  if (list.tagName === 'ul') return []
  const type =
    numberTypeOf(blocks.get(item)?.listStyle) ??
    numberTypeOf(blocks.get(list)?.listStyle) ??
    numberTypeOf(getAttribute(list, 'type'))
  return [{type: type ?? '1', value}]
}

/** Word and Google Docs start a new list after each gap, so a spaced list is many of one bullet. */
export function areLoneBullets(first: Item, second: Item): boolean {
  return [first, second].every(
    ({source}) => source?.tagName === 'ul' && source.children.length === 1
  )
}

/** Whether an item's number is the next after another's. */
export function isNextNumber(
  first: Pick<Item, 'readings'>,
  second: Pick<Item, 'readings'>
): boolean {
  return second.readings.some(({type, value}) =>
    first.readings.some((other) => other.type === type && other.value === Number(value) - 1)
  )
}

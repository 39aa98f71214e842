import type {Element, RootContent} from 'hast'
import {createElement} from '../../../../tree/nodes.js'
import {areLoneBullets, isNextNumber, type Item} from './items.js'
import type {Numbering} from './numbering.js'

interface OpenList {
  list: Element
  type: Numbering['type'] | undefined
  next: number
  last: Item
  /** The `li` of the last item. */
  holder: Element
}

/** A smaller difference between two margins, in points, is a slip of the hand. */
const leastStep = 14

/** Nests a row of items by their levels. Levels that are skipped collapse. */
export class Outline {
  private open: OpenList[] = []
  /** The next number of each of Word's lists and levels, for items whose marker gives none. */
  private readonly counters = new Map<string, number>()

  /** New top-level lists are added to `output`. */
  constructor(private readonly output: RootContent[]) {}

  /** The last item of each open list, from the outermost in. */
  get path(): readonly {last: Item; holder: Element}[] {
    return this.open
  }

  close(depth = 0): void {
    this.open.length = Math.min(depth, this.open.length)
  }

  /** Puts `holder`, the `li` for an item, in its place. Gives the list that it is now in. */
  add(item: Item, holder: Element): Element {
    let depth = this.open.findLastIndex(({last}) => isAbove(last, item)) + 1
    // A real list that counts on from further up is no point of a typed item.
    const resumes = item.source && Number(item.readings[0]?.value) > 1 && !this.open[depth]
    if (resumes && this.open[depth - 1]?.last.marker?.origin === 'typed') depth--
    const sibling = this.open[depth]
    this.close(depth)

    const counter = `${item.id} ${item.level}`
    const reading =
      item.readings.find(({type, value}) => type === sibling?.type && value === sibling.next) ??
      item.readings[0]
    const value =
      reading?.value ?? (depth === 0 ? this.counters.get(counter) : undefined) ?? sibling?.next ?? 1
    this.counters.set(counter, value + 1)

    const continued =
      sibling && continues(sibling, item, reading?.type, value) ? sibling : undefined
    const list = continued?.list ?? this.startList(item, reading, value)
    delete holder.properties.value
    if (continued && reading && value !== continued.next) holder.properties.value = String(value)
    list.children.push(holder)
    this.open.push({list, type: reading?.type, next: value + 1, last: item, holder})
    return list
  }

  private startList(
    {source, element}: Item,
    reading: Numbering | undefined,
    start: number
  ): Element {
    const list = createElement(reading ? 'ol' : 'ul')
    list.position = (source ?? element).position
    if (reading && reading.type !== '1') list.properties.type = reading.type
    if (reading && start !== 1) list.properties.start = start
    const siblings: RootContent[] = this.open.at(-1)?.holder.children ?? this.output
    siblings.push(list)
    return list
  }
}

/** Authors also nest by starting another list further to the right. */
function isAbove(outer: Item, item: Item): boolean {
  const step = outer.margin && item.margin && item.id !== outer.id ? item.margin - outer.margin : 0
  if (outer.level !== item.level || isNextNumber(outer, item)) return outer.level < item.level
  return step >= leastStep
}

function continues(open: OpenList, item: Item, type: OpenList['type'], value: number): boolean {
  if (open.type !== type) return false
  const {last} = open
  if (item.source && last.source === item.source) return true
  const isSameList = item.id !== undefined && item.id === last.id
  if (type !== undefined) return value === open.next || (isSameList && value > open.next)
  if (areLoneBullets(last, item)) return true
  // Two bulleted lists that were written apart stay apart, but Google Docs parts them unasked.
  const areNamed = item.id !== undefined && last.id !== undefined && item.margin === last.margin
  return isSameList || areNamed || !item.source || !last.source || last.level !== item.level
}

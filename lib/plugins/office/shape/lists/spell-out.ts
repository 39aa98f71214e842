import type {Element, Nodes, RootContent} from 'hast'
import {numeralOf} from '../../../../standard/list-markers.js'
import {createText, isElement} from '../../../../tree/nodes.js'
import {isMonospace, plainFormat, type Format} from '../../inline/format.js'
import {createRun, formatOf} from '../../inline/runs.js'
import {inParagraphs, isHeading, isParagraph, keptBookmarks} from '../paragraphs.js'
import {noteFacts, type State} from '../../state.js'
import {unquote} from '../../read/styles.js'
import {isContent, rewriteElements} from '../../tree.js'
import {isList, itemsOfList, type Item} from './items.js'
import {isSpacer} from './paragraph-items.js'

/**
 * Some programs write `<ol><li><h2>` for a numbered heading, or draw 2.1 with counters. Such items
 * become paragraphs with a marker, as Word writes them, so that one step decides about all numbers.
 */
export function spellOutNumbers(state: State): void {
  if (state.producers.length === 0) return
  const counters = new Counters()
  const depths = new Map<Nodes, number>()
  rewriteElements(state, (list, ancestors) => {
    if (list.tagName !== 'ol') return undefined
    const numbersRow = isElement(ancestors.at(-1), 'td') && isBareNumber(list)
    if (!numbersRow && !(depths.has(list) || needsSpelling(list, state))) {
      counters.passBy(list, state)
      return undefined
    }
    state.report('office-formatting-rewritten', list, ancestors, {tag: 'ol'})
    const outerDepth = depths.get(list) ?? 0
    const blocks = itemsOfList(list, state).flatMap((found) => {
      const item = found.id === undefined ? {...found, level: found.level + outerDepth} : found
      const content = asParagraphs(item, counters, state)
      for (const node of content)
        if (isElement(node, 'ol') && holdsHeading(node)) depths.set(node, item.level)
      return content
    })
    return [...keptBookmarks(list, state), ...blocks]
  })
}

/** The numbers that each list has reached on each of its levels. */
class Counters {
  private readonly lists = new Map<string | undefined, {id: number; numerals: string[]}>()

  /** An ordinary list may still give the 4 of a later 4.1. */
  passBy(list: Element, state: State): void {
    const items = list.children.filter((node) => isElement(node, 'li'))
    const place = items[0] && state.listPlaces.get(items[0])
    const value = Number(list.properties.start ?? 1) + items.length - 1
    if (place) this.count(place, numeralOf(value, String(list.properties.type ?? '1')))
  }

  count(
    {id, level}: {id?: string; level: number},
    numeral: string
  ): {id: number; numerals: string[]} {
    // Word's own lists are numbered from 0, and these must not be taken for them.
    const list = this.lists.get(id) ?? {id: 100_000 + this.lists.size, numerals: []}
    this.lists.set(id, list)
    const outer = Array.from(
      {length: Math.min(level, 9) - 1},
      (_, index) => list.numerals[index] ?? '1'
    )
    list.numerals = [...outer, numeral]
    return list
  }
}

function needsSpelling(list: Element, state: State): boolean {
  const isCompound = (node: RootContent): boolean =>
    isElement(node) && /%\d.*%\d/.test(state.listPlaces.get(node)?.pattern ?? '')
  const isPlain = list.children.every((node) => /^(?:element|text|comment)$/.test(node.type))
  return (
    isPlain && (holdsHeading(list) || mayBeNoList(list, state) || list.children.some(isCompound))
  )
}

/**
 * A bold item alone may be a heading, and monospaced items the lines of a listing. If they prove to
 * be neither, their list is built again.
 */
function mayBeNoList(list: Element, state: State): boolean {
  const items = list.children.filter(isContent)
  const isSet = items.length === 1 ? ({isBold}: Format) => isBold : isMonospace
  return (
    items.length > 0 &&
    items.every((item) => {
      if (!isElement(item, 'li')) return false
      const [first, second] = item.children.filter(isContent)
      const runs = (isElement(first, 'p') && !second ? first : item).children.filter(isContent)
      return (
        (runs.length > 0 || items.length > 2) &&
        runs.every((run) => run.type === 'text' && isSet(formatOf(run, state)))
      )
    })
  )
}

/** An empty item is how authors number the rows of a table. */
function isBareNumber(list: Element): boolean {
  const [item, more] = list.children.filter(isContent)
  return (
    !more &&
    isElement(item, 'li') &&
    item.children.every((node) => !isContent(node) || (isElement(node, 'p') && isSpacer(node)))
  )
}

/** Whether the first item, however many lists it stands in, starts with a heading. */
function holdsHeading(list: Element): boolean {
  let first: Nodes | undefined = list
  for (let depth = 0; depth < 20 && (isList(first) || isElement(first, 'li')); depth++)
    first = first.children.find(isContent)
  return isHeading(first)
}

function asParagraphs(item: Item, counters: Counters, state: State): RootContent[] {
  const {element, readings, level} = item
  if (element.children.length === 0) element.children.push(createText(''))
  const content = [...keptBookmarks(element, state), ...inParagraphs(element, state)]
  const [first, ...rest] = content.filter(isContent)
  if (!isParagraph(first)) return content
  const [reading] = readings
  const {id, numerals} = counters.count(item, numeralOf(reading?.value ?? 1, reading?.type ?? '1'))
  const isSubheading = level > 1 && first.tagName !== 'p'
  const plain = isSubheading ? numerals.join('.') : `${numerals.at(-1)}.`
  const label = item.pattern?.includes('%')
    ? unquote(item.pattern).replace(
        /%(\d)/g,
        (_, depth: string) => numerals[Number(depth) - 1] ?? '1'
      )
    : plain
  const format = {...(state.blocks.get(first)?.format ?? plainFormat), isMarker: true}
  first.children.unshift(createRun(reading ? `${label} ` : '• ', format, state))
  noteFacts(first, {list: `l${id} level${level}`}, state)
  for (const block of rest)
    if (isElement(block, 'p')) noteFacts(block, {continuesItem: true}, state)
  return content
}

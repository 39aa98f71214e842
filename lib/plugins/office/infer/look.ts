import type {Element, Nodes, Text} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {defaultSize, hasMark, isMonospace, type Format} from '../inline/format.js'
import {formatOf} from '../inline/runs.js'
import {isParagraph} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {hasInk, isContent} from '../tree.js'

/** How a paragraph, an item or a cell strikes the eye. */
export interface Look {
  /** What it says, on one line. */
  text: string
  /** These hold for most of its letters. */
  font: string | undefined
  size: number
  color: string | undefined
  isLink: boolean
  /** These hold for all its words. */
  isBold: boolean
  isItalic: boolean
  isUnderlined: boolean
  isInCapitals: boolean
  /** The share of its characters that is monospaced. */
  monospaced: number
  breaks: number
  hasPicture: boolean
}

/** Takes in the block's own paragraphs, but not the lists or tables inside it. */
export function lookOf(block: Element, state: State): Look {
  const runs: [Text, Format][] = []
  let text = ''
  let breaks = 0
  let hasPicture = false
  walk(block, (node) => {
    if (node.type === 'text' && !hasMark(formatOf(node, state), 'hidden')) {
      text += node.value
      if (hasInk(node.value) && !formatOf(node, state).isMarker)
        runs.push([node, formatOf(node, state)])
    }
    if (!isElement(node)) return undefined
    if (node.tagName === 'br' && runs.length > 0) breaks++
    if (node.tagName === 'br' || isBlock(node)) text += ' '
    hasPicture ||= node.tagName === 'img'
    return state.opaque.has(node) || (isBlock(node) && !isParagraph(node)) ? 'skip' : undefined
  })
  text = text.replace(/\s{2,}|[^\S ]/g, ' ').trim()
  // A short word in capitals is an abbreviation.
  const isInCapitals = !/[\p{Ll}\p{Lo}]/u.test(text) && /(?:\p{Lu}\P{L}{0,3}){5}/u.test(text)
  const lettered = runs.filter(([{value}]) => /\p{L}/u.test(value))
  const words = lettered.length > 0 ? lettered : runs
  const lengthOf = (some: readonly [Text, Format][]): number =>
    some.reduce((sum, [{value}]) => sum + value.trim().length, 0)
  // A selection may have missed the first or the last letter.
  const slack = text.length > 12 ? 1 : 0
  const all = (test: (format: Format) => boolean): boolean =>
    words.some(([, format]) => test(format)) &&
    lengthOf(words.filter(([, format]) => !test(format))) <= slack
  const most = <Value>(read: (format: Format) => Value): Value | undefined =>
    commonest(words.map(([{value}, format]) => [read(format), value.length]))
  return {
    text,
    isInCapitals,
    breaks,
    hasPicture,
    font: most(({font}) => font),
    size: Math.round(2 * (most(({size}) => size) ?? defaultSize)) / 2,
    color: most((format) => (hasMark(format, 'a') ? undefined : format.color)),
    isBold: all(({isBold}) => isBold === true),
    isItalic: all((format) => hasMark(format, 'em')),
    isUnderlined: all((format) => hasMark(format, 'u') && !hasMark(format, 'a')),
    isLink: most((format) => hasMark(format, 'a')) ?? false,
    monospaced: lengthOf(runs.filter(([, format]) => isMonospace(format))) / (lengthOf(runs) || 1)
  }
}

/** The value with the greatest total weight; of equals, the first. */
export function commonest<Value>(weighted: Iterable<readonly [Value, number]>): Value | undefined {
  const totals = new Map<Value, number>()
  for (const [value, weight] of weighted) totals.set(value, (totals.get(value) ?? 0) + weight)
  return [...totals].sort((left, right) => right[1] - left[1])[0]?.[0]
}

/** A `p` that no style, option or earlier inference has given a meaning. */
export function isPlainParagraph(
  node: Nodes | undefined,
  {blocks}: State
): node is Element & {tagName: 'p'} {
  const facts = isElement(node, 'p') ? blocks.get(node) : undefined
  return facts !== undefined && !facts.wrapper && !facts.role && !facts.isMappedByUser
}

export function isPictureOnly(node: Nodes | undefined): boolean {
  return isElement(node, 'p') && holdsOnlyPictures(node)
}

export function holdsOnlyPictures(block: Element): boolean {
  const content = block.children.filter(isContent)
  return content.length > 0 && content.every((child) => isElement(child, 'img'))
}

/** The share of some things for which a test holds. */
export function shareOf<Thing>(things: readonly Thing[], test: (thing: Thing) => unknown): number {
  return things.filter(test).length / (things.length || 1)
}

export function addTo<Key, Thing>(lists: Map<Key, Thing[]>, key: Key, thing: Thing): void {
  if (!lists.get(key)?.push(thing)) lists.set(key, [thing])
}

export function marginOf(block: Nodes | undefined, {blocks}: State): number {
  return (isElement(block) && blocks.get(block)?.marginLeft) || 0
}

export function endsInColon(block: Element, state: State): boolean {
  return /[:：]$/.test(lookOf(block, state).text)
}

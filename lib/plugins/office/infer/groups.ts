import type {Element, Nodes, Parents, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import type {Item} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {findMarker} from '../shape/lists/markers.js'
import {filledChildren, isHeading} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {eachParent} from '../tree.js'
import type {BodyText} from './body-text.js'
import {readLabels, type Label} from './labels.js'
import {commonest, isPlainParagraph, lookOf, type Look} from './look.js'

/** A paragraph or a heading, among the blocks beside it. */
interface Block extends Look {
  element: Element
  blocks: readonly RootContent[]
  index: number
  /** The cell, item or note that it stands in. Not set in the running text. */
  holder: string | undefined
  style: string
  isCentered: boolean
  isLarge: boolean
  isBulleted: boolean
  item: Item | undefined
  label?: Label
  /** The heading level that the document states, by a tag or by Word's outline. */
  stated: number | undefined
  /** Orders looks by size, then by boldness. */
  weight: number
}

export type Line = Block & {group: Group}

/** The lines that look alike. An author picks a look for a role, and keeps to it. */
export interface Group {
  /** What the messages and the `looks` option call it. */
  name: string
  first: Block
  lines: Line[]
  /** How many signs set it off from the body text. */
  strength: number
  role?: 'chosen' | 'code' | 'caption' | 'heading'
}

export interface Looks {
  body: BodyText
  groups: Group[]
  lines: ReadonlyMap<Nodes | undefined, Line>
}

export function groupByLook(body: BodyText, state: State): Looks {
  const blocks: Block[] = []
  eachParent(state, (parent) => readBlocks(parent, body, blocks, state))
  const labels = readLabels(blocks.map(({text, holder}) => (holder ? '' : text)))
  const groups = new Map<string, Group>()
  const lines = new Map<Nodes, Line>()
  for (const [index, block] of blocks.entries()) {
    block.label = labels[index]
    const name = nameOf(block, body)
    const strength = strengthOf(block, body)
    const group = groups.get(name) ?? {name, first: block, lines: [], strength}
    const line = Object.assign(block, {group})
    group.strength = Math.max(group.strength, strength)
    groups.set(name, group)
    group.lines.push(line)
    lines.set(line.element, line)
  }
  return {body, groups: [...groups.values()], lines}
}

function readBlocks(parent: Parents, body: BodyText, found: Block[], state: State): void {
  const tag = isElement(parent) ? parent.tagName : parent.type
  const blocks = filledChildren(parent)
  for (const [index, element] of blocks.entries()) {
    if (!isPlainParagraph(element, state) && !isHeading(element)) continue
    const facts = state.blocks.get(element)
    if (!facts || facts.isMappedByUser) continue
    const look = lookOf(element, state)
    found.push({
      ...look,
      element,
      blocks,
      index,
      holder: /^(?:root|body|main|article|section)$/.test(tag) ? undefined : tag,
      style: facts.styleName,
      isCentered: facts.isCentered ?? false,
      isLarge: look.size >= Math.min(body.size * 1.15, body.size + 2),
      isBulleted: findMarker(element, state)?.readings.length === 0,
      item: itemOf(element, state),
      stated: isHeading(element) ? Number(element.tagName[1]) : facts.outlineLevel,
      weight: look.size * 4 + Number(look.isBold)
    })
  }
}

/** Such as `14pt-bold-center-1.1`. The font and the colour are named where they are not the body's. */
function nameOf(block: Block, body: BodyText): string {
  const {element, stated, font, color} = block
  const level = isHeading(element) ? element.tagName : stated && `outline${stated}`
  const isCode = block.monospaced > 0.7 && !body.isMonospaced
  const traits = [
    block.isBold && 'bold',
    block.isItalic && 'italic',
    block.isUnderlined && 'underline',
    block.isInCapitals && 'caps',
    color !== body.color && (color ?? 'black').replace(/\W+/g, ''),
    block.isCentered && 'center',
    block.isBulleted ? 'bullet' : block.label?.pattern
  ]
  const parts = [
    block.holder,
    block.style === 'title' ? 'title' : level,
    isCode ? 'mono' : font !== body.font && font?.replace(/[^\p{L}\d]+/gu, '-'),
    `${block.size}pt`,
    // The bold and the colours of a listing's lines are its syntax.
    ...(isCode && !block.isLarge ? [] : traits)
  ]
  return block.text ? parts.filter(Boolean).join('-') : 'picture'
}

/** Size, boldness and a number such as 2.1 count twice. Small print has only that to go by. */
function strengthOf(block: Block, body: BodyText): number {
  const {isBold, color, label} = block
  const depth = label?.parts.length ?? 0
  if (block.isBulleted || block.holder || (block.size < body.size - 1 && !(isBold && depth > 1)))
    return 0
  const strong = [block.isLarge, isBold && !body.isBold, depth > 1]
  const faint = [
    color && color !== body.color,
    block.isUnderlined || (block.isItalic && !isBold && !block.isLarge && !block.isCentered),
    block.isInCapitals && !body.isInCapitals
  ]
  const signs = [...strong, ...strong, ...faint].filter(Boolean).length
  // A typed number before a few words is the faintest sign. Dates and verses are centred too.
  if (!signs) return Number(depth === 1 && !block.item && /^.{0,59}[^.:;,。：；]$/.test(block.text))
  return signs + Number(depth === 1) + Number(block.isCentered)
}

/** Says once for each look what it became, so that the user can overrule that. */
export function reportLooks({groups}: Looks, state: State): void {
  const outcomeOf = ({element}: Line): string =>
    state.blocks.get(element)?.wrapper ??
    (element.tagName === 'p' && itemOf(element, state) ? 'li' : element.tagName)
  for (const {name, first, lines, role} of groups) {
    if (!first.text || (!role && (first.holder || groups.length === 1))) continue
    const outcomes = lines.map(outcomeOf)
    const expected = commonest(outcomes.map((tag) => [tag, role && tag === 'p' ? 0 : 1])) ?? 'p'
    const {element, text} = lines[outcomes.indexOf(expected)] ?? first
    const count = outcomes.filter((tag) => tag === expected).length
    const facts = {look: name, expected, count, total: lines.length, actual: text}
    state.report('office-look', element, [state.tree], facts)
  }
}

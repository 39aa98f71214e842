import type {Element, Nodes, Parents, RootContent} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import type {Item} from '../shape/lists/items.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren, isHeading} from '../shape/paragraphs.js'
import {readsAsProse} from './prose.js'
import type {State} from '../state.js'
import {eachParent} from '../tree.js'
import type {BodyText} from './body-text.js'
import {readCandidate, type Candidate} from './heading-signs.js'
import {isPictureOnly, lookOf} from './look.js'

/** The paragraphs that are headings. Their levels are settled afterwards. */
export interface FoundHeadings {
  sections: Set<Element>
  title: Element | undefined
  /** Those that stand above a table of contents. */
  overContents: Set<Element>
}

/** A heading has at least this many characters of text under it. */
const sectionLength = 40

/** Finds the paragraphs that stand out from the body text, and have a section under them. */
export function findHeadings(
  body: BodyText,
  listed: ReadonlyMap<Nodes, number>,
  state: State
): FoundHeadings {
  const found: FoundHeadings = {sections: new Set(), title: undefined, overContents: new Set()}
  eachParent(state, (parent) => {
    if (!holdsSections(parent)) return
    const blocks = filledChildren(parent)
    const candidates = blocks.map((node, index) => {
      const candidate = readCandidate(node, body, listed.has(node), state)
      if (!candidate || !isContents(blocks[index + 1], state)) return candidate
      found.overContents.add(candidate.paragraph)
      return isLabel(candidate) ? {...candidate, isStated: true} : candidate
    })
    const leading = withSections(blocks, candidates, state)
    const accepted = believable(candidates, leading)
    keepListsWhole(blocks, accepted, state)
    const title = found.title ? undefined : findTitle(blocks, candidates, accepted, state)
    found.title ??= title
    // What stands above the title is the rest of its cover.
    let isOnCover = title !== undefined
    for (const {paragraph, isStated} of candidates.filter((candidate) => candidate !== undefined)) {
      isOnCover &&= paragraph !== title
      if (accepted.has(paragraph) && (isStated || !isOnCover)) found.sections.add(paragraph)
    }
  })
  return found
}

/** In a cell, an item or a note, a bold line is a label. */
function holdsSections(parent: Parents): boolean {
  return !isElement(parent)
    ? parent.type === 'root'
    : /^(?:body|main|article|section)$/.test(parent.tagName)
}

function isContents(block: RootContent | undefined, {blocks}: State): boolean {
  return isElement(block) && blocks.get(block)?.role === 'contents'
}

/** "Contents", in whatever language, is a heading even if nothing else looks like it. */
function isLabel({look, isCentered}: Candidate): boolean {
  return /^\p{L}+(?: \p{L}+){0,2}:?$/u.test(look.text) && !(isCentered && look.text.includes(' '))
}

/** The candidates that are followed by text of their own, or by a lesser heading that is. */
function withSections(
  blocks: readonly RootContent[],
  candidates: readonly (Candidate | undefined)[],
  state: State
): Set<Candidate> {
  const leading = new Set<Candidate>()
  let textBelow = 0
  for (let index = blocks.length - 1; index >= 0; index--) {
    const [block, candidate, next] = [blocks[index], candidates[index], candidates[index + 1]]
    if (!candidate) {
      textBelow = isHeading(block) ? 0 : textBelow + weightOf(block, state)
      continue
    }
    const nextBlock = blocks[index + 1]
    const leadsHeading = next
      ? leading.has(next) && outranks(candidate, next)
      : isHeading(nextBlock) &&
        candidate.isLarge &&
        candidate.look.size > lookOf(nextBlock, state).size
    const isAttached = belongsAbove(candidate, blocks[index - 1], candidates[index - 1], state)
    const leadsText = textBelow >= sectionLength && !staysItem(candidate, nextBlock, state)
    if ((leadsText || leadsHeading) && !isAttached) leading.add(candidate)
    textBelow = 0
  }
  return leading
}

/** A subtitle, and a faint line centred under a picture, go with what is above them. */
function belongsAbove(
  {paragraph, isCentered, strength}: Candidate,
  before: RootContent | undefined,
  candidateBefore: Candidate | undefined,
  state: State
): boolean {
  if (state.blocks.get(paragraph)?.styleName === 'subtitle')
    return isHeading(before) || candidateBefore !== undefined
  return isPictureOnly(before) && isCentered && strength < 3
}

/** A list, a table or a picture is a section's worth. */
function weightOf(block: RootContent | undefined, state: State): number {
  if (block?.type === 'text') return block.value.trim().length
  if (!isElement(block) || block.tagName === 'hr') return 0
  if (block.tagName !== 'p' || itemOf(block, state)) return sectionLength
  const {text, hasPicture} = lookOf(block, state)
  return hasPicture ? sectionLength : text.length
}

function outranks(upper: Candidate, lower: Candidate): boolean {
  if (upper.number && lower.number) return upper.number.length < lower.number.length
  // A line such as "by Jane Doe" belongs to the title above it.
  return upper.prominence > lower.prominence && !/^\p{Ll}/u.test(upper.look.text)
}

/** A bold item of a list is still an item if its list, or its own indented text, goes on below it. */
function staysItem(
  {paragraph, isLarge}: Candidate,
  next: RootContent | undefined,
  state: State
): boolean {
  const item = itemOf(paragraph, state)
  if (!item || !isElement(next, 'p')) return false
  const nextItem = itemOf(next, state)
  if (nextItem) return nextItem.id === item.id && !/\d\.\d/.test(nextItem.marker?.text ?? '')
  const marginOf = (block: Element): number => state.blocks.get(block)?.marginLeft ?? 0
  return !isLarge && marginOf(next) > 0 && marginOf(next) >= marginOf(paragraph)
}

/** The weaker its signs, the more often a look must lead a section before it is believed. */
function believable(
  candidates: readonly (Candidate | undefined)[],
  leading: ReadonlySet<Candidate>
): Map<Element, Candidate> {
  const tallies = new Map<string, {all: number; leading: number}>()
  for (const candidate of candidates) {
    if (!candidate) continue
    const tally = tallies.get(candidate.key) ?? {all: 0, leading: 0}
    tallies.set(candidate.key, {
      all: tally.all + 1,
      leading: tally.leading + Number(leading.has(candidate))
    })
  }
  const accepted = new Map<Element, Candidate>()
  for (const [index, candidate] of candidates.entries()) {
    const tally = candidate && tallies.get(candidate.key)
    if (!candidate || !tally) continue
    const {isStated, isLarge, number, strength} = candidate
    // The last line of a cover or an address has text under it too.
    const isAlone = !candidate.isItem && (!candidates[index - 1] || number !== undefined)
    const needed = (isLarge || strength >= 4) && isAlone ? 1 : strength >= 2 ? 2 : 3
    const isProven = tally.leading >= needed && tally.leading * 2 >= tally.all
    if (isStated || (leading.has(candidate) && isProven))
      accepted.set(candidate.paragraph, candidate)
  }
  return accepted
}

/** The items on one level of a list become headings all together, or not at all. */
function keepListsWhole(
  blocks: readonly RootContent[],
  accepted: Map<Element, Candidate>,
  state: State
): void {
  const items = blocks.flatMap((block) => (isElement(block, 'p') && itemOf(block, state)) || [])
  const levelOf = ({id, level}: Item): string => `${id} ${level}`
  const staying = new Set(items.filter(({element}) => !accepted.has(element)).map(levelOf))
  for (const item of items) {
    if (staying.has(levelOf(item)) && !accepted.get(item.element)?.isStated)
      accepted.delete(item.element)
  }
}

/** The title is the line before the first prose that stands out most, if no other looks like it. */
function findTitle(
  blocks: readonly RootContent[],
  candidates: readonly (Candidate | undefined)[],
  accepted: ReadonlyMap<Element, Candidate>,
  state: State
): Element | undefined {
  const isProse = (node: RootContent, index: number): boolean => {
    const text = isElement(node) && !candidates[index] ? lookOf(node, state).text : ''
    return text.length > 60 && readsAsProse(text)
  }
  const proseAt = blocks.findIndex(isProse)
  if (proseAt === -1) return undefined
  const headingAt = blocks.findIndex(isHeading)
  // An `h1` at the very top is the title already.
  if (blocks.slice(0, 2).some((block) => isElement(block, 'h1'))) return undefined
  const [best] = candidates
    .slice(0, headingAt === -1 ? proseAt : Math.min(proseAt, headingAt))
    .filter((candidate) => candidate !== undefined)
    .sort((left, right) => right.prominence - left.prominence)
  if (
    !best ||
    best.number ||
    best.isItem ||
    !(best.isLarge || (best.isCentered && best.strength >= 3))
  )
    return undefined
  const hasPeers = [...accepted.values()].some(
    (other) => other !== best && other.key === best.key && other.isCentered === best.isCentered
  )
  return hasPeers && accepted.has(best.paragraph) ? undefined : best.paragraph
}

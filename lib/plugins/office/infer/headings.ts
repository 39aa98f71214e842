import type {Nodes} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {ownText} from '../inline/runs.js'
import {isCompound} from '../shape/lists/cited-numbers.js'
import {isList} from '../shape/lists/items.js'
import {isHeading} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import type {Group, Line, Looks} from './groups.js'
import {isPlainParagraph, marginOf} from './look.js'
import {endsSentence, hasCodeSigns, readsAsProse} from './prose.js'

/** A section has at least this many characters. A list, a table or a picture is worth as much. */
const sectionLength = 40
const formula = /(?:^| )= /

/** The lines that stand out and could be headings, whatever their looks turn out to be. */
export function findCandidates({lines}: Looks): Set<Line> {
  const standsOut = (line: Line): boolean =>
    line.element.tagName === 'p' && !line.group.role && line.group.strength > 0 && couldBe(line)
  // The items on one level of a list become headings all together, or not at all.
  const levelOf = ({item}: Line): string | undefined => item && `${item.id} ${item.level}`
  const all = [...lines.values()]
  const staying = new Set(all.filter((line) => !line.stated && !standsOut(line)).map(levelOf))
  staying.delete(undefined)
  return new Set(all.filter((line) => standsOut(line) && !staying.has(levelOf(line))))
}

/** Weighs each look by all its lines, and gives those of the looks that head sections. */
export function findHeadings(
  looks: Looks,
  candidates: ReadonlySet<Line>,
  listed: ReadonlyMap<Nodes, number>,
  state: State
): Set<Line> {
  const isFree = (line: Line): boolean =>
    candidates.has(line) && isPlainParagraph(line.element, state)
  const isMember = (line: Line): boolean => isFree(line) && !isInBlock(line, candidates, looks)
  const speaksFor = (line: Line): boolean =>
    listed.has(line.element) ||
    (readsAsTitle(line) && !isInList(line, looks, state) && hasSection(line, candidates, looks))
  // Bold looks that differ only in an ornament share their votes.
  const poolOf = (group: Group): number | Group => (group.strength > 1 ? group.first.weight : group)
  const pools = new Map<number | Group, number>()
  const likely = looks.groups.filter((group) => {
    const members = group.lines.filter(isMember)
    const votes = members.filter(speaksFor).length
    if (votes === 0 || votes * 2 < members.length || votes * 4 < group.lines.length) return false
    return pools.set(poolOf(group), (pools.get(poolOf(group)) ?? 0) + votes)
  })
  // The fainter its signs, the more often a look must head a section before it is believed.
  const isProven = (group: Group): boolean => {
    const {isLarge, item} = group.first
    const isStriking = (isLarge || group.strength > 3) && (!item || isCompound(item))
    return (pools.get(poolOf(group)) ?? 0) >= (isStriking ? 1 : group.strength > 1 ? 2 : 3)
  }
  // Where an author is known to type headings, one bold line is enough.
  const typesHeadings = likely.some(isProven)
  const isEnough = ({strength, first}: Group): boolean =>
    typesHeadings && strength > 1 && first.isBold && /^.{0,80}[^.:：]$/.test(first.text)
  for (const group of likely) if (isEnough(group) || isProven(group)) group.role = 'heading'

  const couldHead = (line: Line): boolean =>
    line.index < line.blocks.length - 1 &&
    !isInList(line, looks, state) &&
    // "by Ann Lee"
    (!/^\p{Ll}+ \p{Lu}/u.test(line.text) || hasSection(line, candidates, looks))
  const follows = (line: Line): boolean =>
    line.group.role === 'heading' && isMember(line) && (line.label !== undefined || couldHead(line))
  // "Contents", in whatever language, is a heading even if nothing else looks like it.
  const namesContents = (line: Line): boolean =>
    isFree(line) &&
    line.group.strength > 1 &&
    isOverContents(line, state) &&
    !/ .+ .+ /.test(line.text)
  const isStated = ({element, text, stated, holder, group}: Line): boolean =>
    Boolean(stated ?? listed.has(element)) &&
    isPlainParagraph(element, state) &&
    !(holder || !text || text.length > 250 || formula.test(text)) &&
    !(readsAsProse(text) && endsSentence(text) && (group.strength < 2 || text.length > 70))
  const all = [...looks.lines.values()]
  return new Set(all.filter((line) => follows(line) || namesContents(line) || isStated(line)))
}

export function isOverContents({blocks, index}: Line, state: State): boolean {
  const next = blocks[index + 1]
  return isElement(next) && state.blocks.get(next)?.role === 'contents'
}

/** Not a sentence, a lead-in, a link, an address, a formula, a row of keywords or a blank to fill in. */
function couldBe({text, breaks, label, isLarge, isBold, ...line}: Line): boolean {
  // The questions of an exam or an interview head their answers, and run long.
  const longest = label && isBold && text.includes('?') ? 350 : 150
  if (line.isLink || text.length > longest || !/\p{L}/u.test(text)) return false
  if (/[,;，；]$|^\(a\) \(b\)|_{3}|\w@\w|^\S+ ?: (?:[^,]+,){3}/.test(text) || formula.test(text))
    return false
  const isSentence = readsAsProse(text) && /[.:。：]$/.test(text) && !line.isInCapitals
  if (isSentence && !((label && isBold) || (isLarge && /^.{0,70}[:：]$/.test(text)))) return false
  return breaks < (isLarge ? 3 : 2)
}

/** Not a remark, the rest of a sentence, a label with its value, or a keyword of a listing. */
function readsAsTitle({text, label, element, isBold, isLarge, isInCapitals}: Line): boolean {
  if (/^[(#/]|©|^\p{Ll}+(?: \S+){4}/u.test(text) && !label) return false
  if (isLarge) return true
  if (/^\s*\u00A0\s+\p{Ll}/u.test(ownText(element)) || (hasCodeSigns(text) && !isBold)) return false
  if (/[:：]$/.test(text)) return (label !== undefined && isBold) || text.split(' ').length <= 4
  if (label) return isBold || isInCapitals || !/(?: \S+){4}[.。]$/.test(text)
  return isInCapitals || !/[.。]$|^[^:\d]{1,20}: /.test(text)
}

/** Whether text follows a line, perhaps under lesser headings, before the next of its rank. */
function hasSection(line: Line, candidates: ReadonlySet<Line>, {lines}: Looks): boolean {
  const {blocks, index, group, weight} = line
  // The lines of a signature, an address or a poster each have a look of their own.
  const isPeer = (other?: Line): boolean => other?.weight === weight && candidates.has(other)
  const isStacked = [index - 1, index + 1].some((place) => isPeer(lines.get(blocks[place])))
  if (isStacked && group.lines.length === 1 && !line.label) return false
  // With only its number to show, a line above a picture or a remark is a step.
  if (group.strength < 2 && line.label)
    return readsAsProse(lines.get(blocks[index + 1])?.text ?? '')
  // `This prints:` announces no section.
  if (!line.isLarge && !line.label && /[:：]$/.test(lines.get(blocks[index - 1])?.text ?? ''))
    return false
  // A line in italics right under a heading is its subtitle.
  const above = line.isItalic && !line.isBold && !line.label && lines.get(blocks[index - 1])
  if (above && (above.stated || candidates.has(above))) return false
  const isRival = (other: Line): boolean =>
    (other.isLarge && other.weight > weight) ||
    (candidates.has(other) && (!line.isBold || other.group.strength > 1))
  let length = 0
  for (const block of blocks.slice(index + 1, index + 9)) {
    const other = lines.get(block)
    if (other && (isHeading(block) || isRival(other))) {
      if (other.group === group || other.weight > weight) break
    } else if (other && !other.hasPicture && !other.isBulleted) length += other.text.length
    else if (!isElement(block, 'hr')) return true
  }
  return length >= sectionLength
}

/** An item that its list or its own indented text goes on below, or a centred label between items. */
function isInList(line: Line, {lines}: Looks, state: State): boolean {
  const {item, element, blocks, index} = line
  const next = blocks[index + 1]
  const nextItem = lines.get(next)?.item
  if (line.isLarge) return item !== undefined && nextItem?.level === item.level
  const nextNumber = isList(next) ? next.properties.start : nextItem?.readings[0]?.value
  if (!item) return line.isCentered && Number(nextNumber) > 1
  if (nextItem) return nextItem.id === item.id && !(line.isBold && isCompound(nextItem))
  return !isCompound(item) && marginOf(next, state) >= (marginOf(element, state) || Infinity)
}

/** One of three alike in a row, as in an address or a list. A faint look needs only two. */
function isInBlock(line: Line, candidates: ReadonlySet<Line>, {lines}: Looks): boolean {
  const [above2, above, below, below2] = [-2, -1, 1, 2].map((step) => {
    const other = lines.get(line.blocks[line.index + step])
    return other?.group === line.group && (line.group.strength < 2 || candidates.has(other))
  })
  if (line.group.strength < 2) return Boolean(above || below)
  return !line.label && Boolean((above && (above2 || below)) || (below && below2))
}

import type {Element, Nodes, Parents} from 'hast'
import {formatOf, ownText, trimRuns} from '../inline/runs.js'
import {findMarker} from '../shape/lists/markers.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {sectionNumber} from './labels.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, hasInk} from '../tree.js'
import {ContentsTargets, type Wanted} from './contents-targets.js'
import {splitLines} from './lines.js'
import {isPlainParagraph} from './look.js'

interface Entry extends Wanted {
  /** The leader and the page number at its end. */
  tail: string
  /** Set if the paragraph has one of the styles for contents. */
  styleLevel: number | undefined
}

/** The paragraph that each line leads to. */
type Found = (Element | undefined)[]

const page = /(?:\d{1,4}|[ivxl]{1,6})\s*$/
const leaderCharacter = /[\s.…·_]/

/** Makes nested lists of links of the tables of contents. Gives the depth of each paragraph listed. */
export function findContents(state: State): Map<Nodes, number> {
  const depths = new Map<Nodes, number>()
  eachParent(state, (parent) => splitLines(parent, (lines) => linkedLines(lines, state), state))
  let targets: ContentsTargets | undefined
  eachParent(state, (parent, lineage) => {
    let row: Entry[] = []
    for (const node of [...filledChildren(parent), undefined]) {
      const entry = isPlainParagraph(node, state) ? readEntry(node, state) : undefined
      if (entry) row.push(entry)
      if (entry || row.length === 0) continue
      targets ??= new ContentsTargets(state)
      for (const line of row) findUnmarkedPage(line, targets)
      if (isContents(row, targets)) {
        const found = linkEntries(row, targets, lineage, state)
        nestEntries(row, found, depths, state)
      }
      row = []
    }
  })
  return depths
}

/** Contents made by hand may be the lines of one paragraph. */
function linkedLines(lines: readonly Element[], state: State): boolean[] | undefined {
  const areLinks = lines.map((line) => readEntry(line, state)?.bookmark !== undefined)
  return areLinks.filter(Boolean).length >= 3 ? areLinks : undefined
}

function readEntry(paragraph: Element, state: State): Entry | undefined {
  const text = ownText(paragraph)
  if (text.length > 500 || !hasInk(text)) return undefined
  const style = /^(?:toc|contents)(\d)$|^tof$/.exec(state.blocks.get(paragraph)?.styleName ?? '')
  if (!style && (itemOf(paragraph, state) || findMarker(paragraph, state)?.readings.length === 0))
    return undefined
  const links = paragraph.children
    .filter((node) => node.type === 'text' && /\p{L}{2}/u.test(node.value))
    .map((run) =>
      String(formatOf(run, state).marks.find(({slot}) => slot === 'a')?.properties.href)
    )
  const bookmark = links.every((href) => href.startsWith('#')) ? links[0]?.slice(1) : undefined
  const tail = tailOf(text)
  if (!style && bookmark === undefined && !tail) return undefined
  const title = text.slice(0, text.length - tail.length)
  const styleLevel = style ? Number(style[1] ?? 1) : undefined
  return {paragraph, title, tail, bookmark, styleLevel}
}

/** One space is no leader: `Windows 10` has no page number. */
function tailOf(text: string): string {
  const numberStart = page.exec(text)?.index ?? 0
  let start = numberStart
  while (start > 0 && leaderCharacter.test(text.charAt(start - 1))) start--
  const leader = text.slice(start, numberStart).replace(/[ \r\n]+/g, ' ')
  return start > 0 && (leader.length > 1 || /[\t…]/.test(leader)) ? text.slice(start) : ''
}

/** After one space, a number is a page only if the heading that the line leads to lacks it. */
function findUnmarkedPage(entry: Entry, targets: ContentsTargets): void {
  const tail = entry.tail ? undefined : /\s\d{1,4}\s*$/.exec(entry.title)?.[0]
  if (!tail || targets.repeatsTarget(entry)) return
  const shorter = {...entry, title: entry.title.slice(0, -tail.length), tail}
  if (targets.repeatsTarget(shorter)) Object.assign(entry, shorter)
}

/** Without the style, most lines must lead somewhere: a price list has leaders and numbers too. */
function isContents(row: readonly Entry[], targets: ContentsTargets): boolean {
  if (row.some(({styleLevel}) => styleLevel !== undefined)) return true
  const found = row.filter((entry) => targets.leadsToSection(entry))
  return found.length > row.length / 2 && row.length >= (row.every(({tail}) => tail) ? 2 : 3)
}

/** Takes the page off each line and links it. */
function linkEntries(
  row: readonly Entry[],
  targets: ContentsTargets,
  lineage: readonly Parents[],
  state: State
): Found {
  const found = row.map((entry) => targets.claim(entry))
  // If nothing is found, the contents were copied without their document, where the links may work.
  const hasDocument = found.some(Boolean)
  for (const [index, {paragraph, tail, bookmark}] of row.entries()) {
    if (index === 0) state.report('office-contents-inferred', paragraph, lineage)
    const actual = page.exec(tail)?.[0].trim()
    if (actual) state.report('office-print-number-removed', paragraph, lineage, {actual})
    trimRuns(paragraph, 'end', tail.length)
    if (hasDocument) targets.link(paragraph, found[index], bookmark)
  }
  return found
}

/** Makes the lines items, by their style, indent, number or heading. Notes each target's depth. */
function nestEntries(row: Entry[], found: Found, depths: Map<Nodes, number>, state: State): void {
  const margins = row.map(({paragraph}) => state.blocks.get(paragraph)?.marginLeft ?? 0)
  const isIndented = new Set(margins).size > 1
  const stylesDiffer = new Set(row.map(({styleLevel}) => styleLevel)).size > 1
  const open: number[] = []
  for (const [index, {paragraph, title, styleLevel}] of row.entries()) {
    const target = found[index]
    const shownLevel = isIndented ? margins[index] : sectionNumber(title.trim())?.length
    const known =
      stylesDiffer || isIndented ? (styleLevel ?? shownLevel) : (shownLevel ?? styleLevel)
    const level = known ?? Number(/\d/.exec(target?.tagName ?? '')?.[0] ?? 1)
    while ((open.at(-1) ?? -Infinity) >= level) open.pop()
    open.push(level)
    if (target) depths.set(target, open.length)
    noteFacts(paragraph, {role: 'contents'}, state)
    if (row.length > 1) state.listPlaces.set(paragraph, {id: 'contents', level})
  }
}

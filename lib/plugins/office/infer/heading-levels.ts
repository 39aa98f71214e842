import type {Element, Nodes} from 'hast'
import {withoutMark} from '../inline/format.js'
import {formatOf} from '../inline/runs.js'
import {isHeading} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {rewriteElements} from '../tree.js'
import type {Group, Line, Looks} from './groups.js'
import {isOverContents} from './headings.js'
import {addTo, commonest, shareOf} from './look.js'

interface Heading {
  line: Line | undefined
  /** Like a level, but with room in between: a heading is below those with a lower rank. */
  rank: number
  /** How deep the table of contents lists it. */
  depth: number | undefined
  level: number
}

/**
 * Gives every heading, old or new, its level in the document's hierarchy, with none skipped.
 * Without `headings`, nothing was guessed, and only those that the user chose are written.
 */
export function settleHeadingLevels(
  looks: Looks,
  found: {headings?: ReadonlySet<Line>; title?: Line; listed: ReadonlyMap<Nodes, number>},
  state: State
): void {
  const {headings, title, listed} = found
  const sections = [...looks.lines.values()].filter(
    (line) => line !== title && (headings?.has(line) || isHeading(line.element))
  )
  const ranks = rankLooks(sections)
  lowerInterruptions(sections, ranks)
  // The contents stand beside the first section, however large or small their heading is.
  for (const [index, line] of sections.entries())
    if (!line.stated && isOverContents(line, state))
      ranks.set(line, ranks.get(sections[index + 1]) ?? ranks.get(line) ?? 1)
  if (title) ranks.set(title, 1)

  const open: Heading[] = []
  rewriteElements(state, (element, ancestors) => {
    const line = looks.lines.get(element)
    const isChosen = state.blocks.get(element)?.isMappedByUser
    const level = line ? line.stated : isHeading(element) && Number(element.tagName[1])
    const rank = isChosen ? level : headings && line?.text && ranks.get(line)
    if (!rank) return undefined
    const heading = {line, rank, depth: listed.get(element), level: rank}
    if (!isChosen) heading.rank = rankByKin(heading, open) ?? rank
    while ((open.at(-1)?.rank ?? -1) >= heading.rank) open.pop()
    // A fragment that starts at `h2` stays there.
    const above = open.at(-1)?.level ?? Math.floor(heading.rank) - 1
    if (!isChosen) heading.level = Math.min(above + 1, 6)
    open.push(heading)

    const [tag, expected] = [element.tagName, `h${heading.level}`]
    if (tag === expected) return undefined
    const id = tag === 'p' ? 'office-heading-inferred' : 'office-heading-level'
    if (!isChosen) state.report(id, element, ancestors, {tag, expected})
    if (line && tag === 'p') removeHeadingLook(element, line, state)
    element.tagName = expected
    return undefined
  })
}

/** A new look ranks with the stated headings that look like it, or just below the weightier ones. */
function rankLooks(sections: readonly Line[]): Map<Line | undefined, number> {
  const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((level) => {
    const stated = sections.filter((line) => line.stated === level && !line.holder)
    const usual = commonest(stated.map(({group}) => [group, 1]))?.first
    return usual ? {...usual, level} : []
  })
  const common = new Map(sections.map((line) => [line.group.lines.length > 2 && line.weight, line]))
  // Capitals in one line alone are a name, and beside a number they make no level either.
  const inCapitals = sections.filter((line) => line.isInCapitals && !line.label)
  const capitalised = new Set(inCapitals.map(({group, weight}) => group.lines[1] && weight))
  const tiers = new Map<number, Line[]>()
  for (const line of sections) {
    // One heading that is off by a point from many others was a slip of the hand.
    const isOdd = line.group.lines.length === 1 && (line.isLarge || line.isInCapitals)
    const near = isOdd && (common.get(line.weight - 4) ?? common.get(line.weight + 4))
    const {weight, isInCapitals, isCentered, isUnderlined, isItalic} = near || line
    const hasCapitals = isInCapitals && capitalised.has(weight)
    const ornament = 4 * +isCentered + 2 * +hasCapitals + +isUnderlined - +isItalic
    // This is below 1, and the smaller the weightier the look is.
    const fraction = 1 / (2 + weight + ornament / 10)
    const peers = levels.filter((usual) => usual.weight === weight)
    const alike = peers.find((usual) => usual.isInCapitals === isInCapitals) ?? peers.at(-1)
    const above = levels.findLast((usual) => usual.weight > weight)
    const top = levels[0]?.level ?? 2
    const guess = !above && top === 1 ? 1 : (above?.level ?? top - 1) + fraction
    addTo(tiers, line.stated ?? alike?.level ?? guess, line)
  }
  const ranks = new Map<Line | undefined, number>()
  for (const [rank, tier] of tiers) {
    const depths = nestPatterns(tier)
    for (const line of tier) ranks.set(line, rank + (depths.get(line.label?.pattern) ?? 0) * 1e-8)
  }
  return ranks
}

/** Among lines that weigh the same, the series that starts first holds the others: `I.`, then `1.`. */
function nestPatterns(tier: readonly Line[]): Map<string | undefined, number> {
  const numbered = tier.filter(({label}) => label)
  const order = [...new Set(numbered.map(({label}) => label?.pattern))]
  const outer = numbered.filter(({label}) => label?.pattern === order[0])
  const [first, last] = [outer[0]?.index ?? 0, numbered.at(-1)?.index ?? 0]
  // Lines without a number are above a series that starts anew, is short, or starts right below one.
  const isLocal =
    new Set(outer.map(({label}) => label?.parts.join())).size < outer.length ||
    tier.some(({index, stated}) => index === first - 1 && !stated) ||
    (outer.length > 1 && order.join() === '1' && last - first < (tier[0]?.blocks.length ?? 0) / 8)
  return new Map(order.map((pattern, depth) => [pattern, depth + Number(isLocal)]))
}

/** A look that mostly stands between 1 and 2 of a series is below that series, unless it is larger. */
function lowerInterruptions(sections: readonly Line[], ranks: Map<Line | undefined, number>): void {
  const numbered = sections.filter(({label}) => label)
  const under = new Map<Group, {line: Line; series: Line; interrupts: boolean}[]>()
  let passed = 0
  for (const line of sections) {
    if (line.label) passed++
    const [next, recent] = [numbered[passed], numbered.slice(Math.max(passed - 9, 0), passed)]
    // A style that holds 2.1 as well as 2 says nothing of levels.
    const series = recent.findLast(({stated, label, size, weight}) => {
      if (line.stated) return stated === line.stated && label?.parts[1]
      return stated ? size >= line.size : weight >= line.weight
    })
    const [from = NaN, to] = [recent.at(-1), next].map((other) => Number(other?.label?.parts[0]))
    const goesOn = recent.some((other) => next && countsOn(other, next)) || to === from + 1
    const interrupts = goesOn && next?.index !== line.index + 1
    if (series && !line.label) addTo(under, line.group, {line, series, interrupts})
  }
  for (const found of under.values()) {
    const isMostly = shareOf(found, ({interrupts}) => interrupts) >= 0.5
    for (const {line, series, interrupts} of found)
      if (series.stated ? interrupts || isMostly : isMostly && (interrupts || !line.isInCapitals))
        ranks.set(line, Math.max(ranks.get(line) ?? 0, (ranks.get(series) ?? 0) + 5e-9))
  }
}

function countsOn({label: before}: Line, {label}: Line): boolean {
  const next = before?.parts.with(-1, String(Number(before.parts.at(-1)) + 1))
  return label?.pattern === before?.pattern && next?.join() === (label?.parts.join() ?? '')
}

/** 2.1 is below 2 and beside 2.2, however each of them looks. So are the levels of the contents. */
function rankByKin({line, rank, depth}: Heading, open: readonly Heading[]): number | undefined {
  const parts = line?.label?.parts ?? []
  const stem = parts.slice(0, -1).join()
  for (const other of open.slice(-9).reverse()) {
    const label = other.line?.label
    if (stem && label?.parts.join() === stem) return Math.max(rank, other.rank + 1e-9)
    if (line && other.line && countsOn(other.line, line) && (stem || !line.stated))
      return other.rank
    if (line?.stated || stem || !depth || !other.depth || other.depth > depth) continue
    return other.depth === depth ? other.rank : Math.max(rank, other.rank + 1e-9)
  }
  return undefined
}

/** Underlining or italics over the whole line made it a heading, and are no emphasis. */
function removeHeadingLook(paragraph: Element, line: Line, state: State): void {
  const looks = [line.isItalic && 'em', line.isUnderlined && 'u', line.isBold && 'strong']
  const slots = looks.filter((slot) => slot !== false)
  for (const node of paragraph.children)
    state.formats.set(node, slots.reduce(withoutMark, formatOf(node, state)))
}

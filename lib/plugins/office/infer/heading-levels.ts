import type {Element, Nodes} from 'hast'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {withoutMark} from '../inline/format.js'
import {formatOf} from '../inline/runs.js'
import {isHeading} from '../shape/paragraphs.js'
import {sectionNumber} from './prose.js'
import type {State} from '../state.js'
import {isInCapitals, prominenceOf} from './heading-signs.js'
import type {FoundHeadings} from './headings.js'
import {commonest, lookOf} from './look.js'

interface Heading {
  element: Element
  /** The level that the document states, by a tag or by Word's outline. */
  stated: number | undefined
  prominence: number
  /** How many parts its number has. */
  depth: number
  isInCapitals: boolean
  /** Like a level, but with room in between: a heading is below those with a lower rank. */
  rank: number
}

/** Gives every heading, old or new, its level in the document's hierarchy, with none skipped. */
export function settleHeadingLevels(
  found: FoundHeadings,
  listed: ReadonlyMap<Nodes, number>,
  state: State
): void {
  const headings = collect(found, state)
  const sections = headings.filter(({element}) => element !== found.title)
  rankByLook(sections)
  rankByDepth(sections, ({depth}) => depth)
  rankByDepth(sections, ({element}) => listed.get(element) ?? 0)
  // The contents are no part of the preface above them, however small their heading is.
  for (const [index, heading] of sections.entries()) {
    if (heading.stated === undefined && found.overContents.has(heading.element))
      heading.rank = Math.min(heading.rank, sections[index + 1]?.rank ?? Infinity)
  }

  const byElement = new Map<Nodes, Heading>(headings.map((heading) => [heading.element, heading]))
  const open: {rank: number; level: number}[] = []
  walk(state.tree, (node, ancestors) => {
    const heading = byElement.get(node)
    if (!heading) return
    const {element, rank} = heading
    while ((open.at(-1)?.rank ?? -1) >= rank) open.pop()
    // A fragment that starts at `h2` stays there.
    const level = Math.min(open.length > 0 ? (open.at(-1)?.level ?? 0) + 1 : Math.floor(rank), 6)
    if (state.blocks.get(element)?.isMappedByUser) {
      open.push({rank, level: heading.stated ?? level})
      return
    }
    open.push({rank, level})
    const [tag, expected] = [element.tagName, `h${level}`]
    if (tag === expected) return
    state.report(
      tag === 'p' ? 'office-heading-inferred' : 'office-heading-level',
      element,
      ancestors,
      {tag, expected}
    )
    if (tag === 'p') removeHeadingLook(element, state)
    element.tagName = expected
  })
}

function collect({sections, title}: FoundHeadings, state: State): Heading[] {
  const headings: Heading[] = []
  walk(state.tree, (element) => {
    if (state.opaque.has(element)) return 'skip'
    if (!isElement(element) || !state.blocks.has(element)) return undefined
    const level = /^h(\d)$/.exec(element.tagName)?.[1]
    if (!isHeading(element) && !sections.has(element) && element !== title) return undefined
    const look = lookOf(element, state)
    const stated = level ? Number(level) : state.blocks.get(element)?.outlineLevel
    const depth = sectionNumber(look.text)?.length ?? 0
    const rank = element === title ? 1 : (stated ?? 1)
    if (look.text)
      headings.push({
        element,
        stated,
        prominence: prominenceOf(look),
        depth,
        isInCapitals: isInCapitals(look.text),
        rank
      })
    return 'skip'
  })
  return headings
}

/** A new heading ranks with the stated ones that look like it, or just below those that look weightier. */
function rankByLook(headings: readonly Heading[]): void {
  const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((level) => {
    const prominence = commonest(
      headings.filter(({stated}) => stated === level).map((heading) => [heading.prominence, 1])
    )
    return prominence === undefined ? [] : [{level, prominence}]
  })
  const numberedLooks = new Set(
    headings.filter(({depth}) => depth > 0).map(({prominence}) => prominence)
  )
  for (const heading of headings) {
    if (heading.stated !== undefined) continue
    const alike = levels.find(({prominence}) => prominence === heading.prominence)
    const above = levels.findLast(({prominence}) => prominence > heading.prominence)
    // Capitals set a heading above its like, except where numbers say the order.
    const capitals = heading.isInCapitals && !numberedLooks.has(heading.prominence) ? 4 : 0
    // Below 1, and the smaller the weightier the look is.
    const fraction = 1 / (2 + heading.prominence + capitals)
    const top = levels[0]?.level
    heading.rank = alike?.level ?? (above ? above.level + fraction : (top ?? 1 + fraction))
  }
}

/** 2.1 ranks with 1.1 and below 2, however each of them looks. So do the levels of the contents. */
function rankByDepth(headings: readonly Heading[], depthOf: (heading: Heading) => number): void {
  let outerRank = 0
  for (let depth = 1; depth <= 6; depth++) {
    const peers = headings.filter((heading) => depthOf(heading) === depth)
    const stated = peers.filter((heading) => heading.stated !== undefined)
    const usual = commonest((stated.length > 0 ? stated : peers).map(({rank}) => [rank, 1]))
    if (usual === undefined) continue
    outerRank = usual > outerRank ? usual : outerRank + 1e-9
    // An appendix may count from 1 again on a lower level, so there the look decides.
    if (depth > 1)
      for (const heading of peers) if (heading.stated === undefined) heading.rank = outerRank
  }
}

/** Underlining or italics over the whole line made it a heading, and are no emphasis. */
function removeHeadingLook(paragraph: Element, state: State): void {
  const {isItalic, isUnderlined, isBold} = lookOf(paragraph, state)
  const slots = [isItalic && 'em', isUnderlined && 'u', isBold && 'strong'].filter(
    (slot) => slot !== false
  )
  for (const node of paragraph.children)
    state.formats.set(node, slots.reduce(withoutMark, formatOf(node, state)))
}

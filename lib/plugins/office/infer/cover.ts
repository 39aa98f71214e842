import {isElement} from '../../../tree/nodes.js'
import {isList} from '../shape/lists/items.js'
import {isHeading} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import type {Line, Looks} from './groups.js'
import {isOverContents} from './headings.js'
import {readsAsProse} from './prose.js'

/** What stands before the text: the title, and the subtitles, bylines and dates around it. */
export function readCover(
  {lines}: Looks,
  candidates: ReadonlySet<Line>,
  state: State
): {title?: Line; rest: Line[]} {
  const isProse = ({text, holder, isCentered, isLarge}: Line): boolean =>
    text.length > (isCentered || isLarge ? 250 : 60) && !holder && readsAsProse(text)
  const all = [...lines.values()]
  // A document may be one table with a title.
  const opensTable = ({holder, blocks, index}: Line): boolean =>
    !holder && index < 9 && isElement(blocks[index + 1], 'table')
  const start = all.find(isProse) ?? all.find(opensTable)
  const blocks = start?.blocks ?? []
  const end = blocks.findIndex((block) => {
    const line = lines.get(block)
    if (line) return isProse(line) || line.isBulleted || line.label
    if (isElement(block, 'table')) return start && !isProse(start)
    return isList(block) || (isElement(block) && state.blocks.get(block)?.role === 'contents')
  })
  const standing = blocks
    .slice(0, end)
    .flatMap((block) => lines.get(block) ?? [])
    .filter((line) => candidates.has(line) || line.stated)
  // The lines of a cover grow smaller. One that grows again heads the text below it, and so does
  // one that weighs as much as later headings.
  const last = standing.at(-1)
  const [final = 0, before = 0, ...earlier] = standing.map(({weight}) => weight).reverse()
  const growsAgain = final > before && earlier.some((weight) => weight > before)
  const isPeer = ({index, weight}: Line): boolean => index >= end && weight === final
  const hasPeer = before && last?.isBold && last.index === end - 1 && [...candidates].some(isPeer)
  if (!last?.isCentered && (growsAgain || hasPeer)) standing.pop()

  const top =
    standing.find((line, index) =>
      index
        ? line.style === 'title' && !isOverContents(line, state)
        : line.style === 'title' || line.element.tagName === 'h1'
    ) ?? standing.toSorted((left, right) => right.weight - left.weight)[0]
  const isStriking = top && (isHeading(top.element) || top.isLarge || top.group.strength > 2)
  if (!top || !isStriking) return {rest: []}
  // No section is headed like a title, though it may take several lines.
  const outgrowsStyle = standing.some(({stated, size}) => stated === top.stated && size < top.size)
  const offset = standing.indexOf(top) - top.index
  const isTitle =
    (/^(?:p|h1)$/.test(top.element.tagName) || (outgrowsStyle && top === standing[0])) &&
    top.group.lines.every((line) => standing[line.index + offset] === line)
  const isOnlyHere = ({group, style}: Line): boolean =>
    style === 'subtitle' || (group.lines.at(-1)?.index ?? 0) < end
  // A stated heading is a subtitle only if it is centred and has no text, or is a smaller `h1`.
  const isSubtitle = ({stated, index, isCentered, size}: Line): boolean =>
    index > top.index &&
    ((isCentered && index < end - 1) ||
      (stated === 1 && top.style !== 'title' && size < top.size && index < top.index + 4))
  const rest = standing.filter(
    (line) =>
      line !== top &&
      isOnlyHere(line) &&
      (isTitle || line.group !== top.group) &&
      (line.group === top.group || !isOverContents(line, state)) &&
      (!line.stated || isSubtitle(line))
  )
  return {title: isTitle ? top : undefined, rest}
}

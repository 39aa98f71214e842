import type {Element, RootContent} from 'hast'
import {spanOf} from '../../../standard/table-grid.js'
import {isElement} from '../../../tree/nodes.js'
import {plainFormat} from '../inline/format.js'
import {createRun} from '../inline/runs.js'
import {filledChildren, keptBookmarks} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {asContent, eachParent, elementsIn} from '../tree.js'
import {cellsOf, isFilled} from './grid.js'
import {isPlainParagraph, lookOf} from './look.js'

/** A table that was cut at the foot of a page is one again, if its row numbers count on. */
export function joinSplitTables(state: State): void {
  eachParent(state, (parent, lineage) => {
    const joined = new Set<RootContent>()
    let open: {body: Element; last: Element | undefined} | undefined
    for (const node of filledChildren(parent)) {
      const isTable = isElement(node, 'table') && !state.foreign.has(node)
      const body = isTable ? elementsIn(node).at(-1) : undefined
      if (!isTable || !isElement(body, 'tbody')) {
        open = undefined
        continue
      }
      const rows = elementsIn(body)
      const rest = isRestOfRow(rows[0], state) ? rows.shift() : undefined
      const isBare = elementsIn(node).every((part) => part === body || part.tagName === 'colgroup')
      if (open?.last && isBare && countsOn(open.last, rows[0], state)) {
        state.report('office-layout-removed', node, lineage, {tag: 'table'})
        const own = rest && !completeRow(open.last, rest, state) ? [rest, ...rows] : rows
        cellsOf(own[0])[0]?.children.unshift(
          ...[node, body].flatMap((box) => keptBookmarks(box, state))
        )
        for (const row of own) open.body.children.push(row)
        open.last = rows.at(-1)
        joined.add(node)
      } else open = {body, last: rows.at(-1)}
    }
    if (joined.size > 0)
      parent.children = asContent(parent.children.filter((node) => !joined.has(node)))
  })
}

function countsOn(last: Element, next: Element | undefined, state: State): boolean {
  const [above, below] = [cellsOf(last), cellsOf(next)]
  const numberOf = ([cell]: readonly Element[]): number =>
    Number(cell && /^(\d+)[.)]?$/.exec(lookOf(cell, state).text)?.[1])
  return (
    above.length > 1 &&
    above.length === below.length &&
    above.every((cell) => spanOf(cell, 'rowSpan') === 1) &&
    numberOf(above) + 1 === numberOf(below)
  )
}

/** The cut may go through a row. Its rest has no number, and starts in mid-sentence. */
function isRestOfRow(row: Element | undefined, state: State): boolean {
  const cells = cellsOf(row)
  return (
    !cells.slice(0, 1).some(isFilled) &&
    cells.some(isFilled) &&
    cells.filter(isFilled).every((cell) => /^\p{Ll}/u.test(lookOf(cell, state).text))
  )
}

/** Says whether the rest had the row's shape, and so could be put back. */
function completeRow(row: Element, rest: Element, state: State): boolean {
  const [cells, rests] = [cellsOf(row), cellsOf(rest)]
  if (cells.length !== rests.length) return false
  for (const [index, cell] of cells.entries()) {
    const source = rests[index] ?? cell
    const [end, start] = [filledChildren(cell).at(-1), filledChildren(source)[0]]
    const goesOn = isPlainParagraph(end, state) && isPlainParagraph(start, state)
    const seam = [createRun(' ', plainFormat, state), ...keptBookmarks(source, state)]
    if (goesOn)
      end.children = [...end.children, ...seam, ...keptBookmarks(start, state), ...start.children]
    const others = source.children.filter((node) => !goesOn || node !== start)
    cell.children = [...cell.children, ...(goesOn ? [] : seam), ...others]
  }
  cells[0]?.children.push(...keptBookmarks(rest, state))
  return true
}

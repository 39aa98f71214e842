import type {Parents, RootContent} from 'hast'
import {headings} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import {createText, isElement} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {asContent, eachParent, isContent, isUnseen, splitAtBlocks} from '../tree.js'
import {createMark, hasMark, plainFormat, type Format, type Mark} from '../inline/format.js'
import {hoistAttributes} from './hoist.js'
import {printStyle} from '../inline/kept.js'
import {languageMark, settleMainLanguage} from '../inline/language.js'
import {nestPieces} from './nest.js'
import {settleGaps, splitRun, type Piece} from './spaces.js'
import {isSymbolFont, translateSymbols} from '../inline/symbols.js'

/** Looking at every ancestor would take quadratic time in a deep page. */
const nearAncestors = 16

/** Gives the runs of every block their tags again, with neighbours merged and spaces settled. */
export function rebuildRuns(state: State): void {
  const mainLanguage = settleMainLanguage(state)
  const softensEdges = state.producers.some((producer) => producer.hardensEdgeSpaces)

  function piecesOf(node: RootContent, lineage: readonly Parents[]): Piece[] {
    const format = state.formats.get(node) ?? plainFormat
    const marks = marksOf(format, lineage.at(-1), state)
    if (node.type !== 'text') {
      const isGap = isUnseen(node) || (isElement(node, 'br') && !format.isPreformatted)
      const shown = marks.filter(({slot}) => isGap || (slot !== 'u' && slot !== 's'))
      return [{node, marks: shown, kind: isGap ? 'gap' : 'content'}]
    }
    // A marker that stays as text may have had only a margin between it and the words.
    if (format.isMarker && /[\d.)]$/.test(node.value) && endsMarker(node, lineage.at(-1), state))
      node.value += ' '
    const font = translateSymbols(node, format, lineage, state.report)
    if (softensEdges && !format.isPreformatted)
      node.value = node.value.replace(/^\u00A0(?![\u00A0 ])|(?<!\u00A0)\u00A0$/g, ' ')
    const language = languageMark(node, format, mainLanguage)
    return splitRun(node, format, [
      ...marks,
      ...(language ? [language] : []),
      ...(font ? [font] : [])
    ])
  }

  // The new children are put in afterwards, so that the walk does not enter the new elements.
  const rebuilt = new Map<Parents, RootContent[]>()
  const inBoldHeader = new Set<Parents | RootContent>()
  eachParent(state, (parent, lineage) => {
    if (parent.children.length === 0) return
    const header = isElement(parent, 'th') ? parent.children.filter(isContent) : []
    if (header.every((block) => isWhollyBold(block, state)))
      for (const block of header) inBoldHeader.add(block)
    const isLineHolder = parent.type === 'root' || isBlock(parent)
    const lines = splitAtBlocks(parent.children).map((part, index, parts) => {
      if (!Array.isArray(part)) return [part]
      const pieces = part.flatMap((node) => piecesOf(node, lineage))
      if (isHeader(parent) || inBoldHeader.has(parent)) removeUniformBold(pieces)
      removeEmphasisOfPictures(pieces)
      // In an inline element, a line still ends where a block begins.
      const trims = {
        start: isLineHolder || index > 0,
        end: isLineHolder || index < parts.length - 1
      }
      return nestPieces(settleGaps(pieces, trims))
    })
    const isPreformatted = (holder: Parents): boolean =>
      isElement(holder) &&
      (holder.tagName === 'pre' || Boolean(state.blocks.get(holder)?.format.isPreformatted))
    // In `<pre><button><p>`, a line break before the `p` shows as well.
    const hasOwnLines =
      !state.isMdx &&
      isLineHolder &&
      lines.length > 1 &&
      !lineage.slice(-nearAncestors).some(isPreformatted)
    rebuilt.set(parent, joinLines(lines, hasOwnLines))
  })
  for (const [parent, children] of rebuilt) parent.children = asContent(children)
  for (const parent of rebuilt.keys()) hoistAttributes(parent, state)
}

function endsMarker(run: RootContent, parent: Parents | undefined, {formats}: State): boolean {
  const siblings: RootContent[] = parent?.children ?? []
  return siblings.findLast((node) => formats.get(node)?.isMarker) === run
}

function marksOf(format: Format, parent: Parents | undefined, state: State): readonly Mark[] {
  const blockFormat = isElement(parent) ? state.blocks.get(parent)?.format : undefined
  const isInHiddenBlock = blockFormat !== undefined && hasMark(blockFormat, 'hidden')
  // A link is underlined anyway.
  const isLink = hasMark(format, 'a')
  const marks = format.marks.filter(
    ({slot}) => !(slot === 'u' && isLink) && !(slot === 'hidden' && isInHiddenBlock)
  )
  // Characters in a symbol font are translated, so that font must not come back.
  const kept = isSymbolFont(format) ? {...format.kept, 'font-family': undefined} : format.kept
  const style = kept && printStyle(kept)
  return style ? [...marks, createMark('span', {style}, 'style')] : marks
}

function isHeader(parent: Parents): boolean {
  return isElement(parent) && (headings.has(parent.tagName) || parent.tagName === 'th')
}

function isWhollyBold(block: RootContent, {formats}: State): boolean {
  const runs = isElement(block, 'p') ? block.children.filter(isContent) : [block]
  return runs.every((run) => hasMark(formats.get(run) ?? plainFormat, 'strong'))
}

function removeUniformBold(pieces: Piece[]): void {
  const isBold = ({marks}: Piece): boolean => marks.some(({slot}) => slot === 'strong')
  // An automatic number has a format of its own.
  const isWords = ({node, kind}: Piece): boolean =>
    kind !== 'gap' && node.type === 'text' && !/^[\d.]+$/.test(node.value)
  const words = pieces.filter(isWords)
  if (!(words.length > 0 ? words : pieces.filter(({kind}) => kind !== 'gap')).every(isBold)) return
  for (const piece of pieces) piece.marks = piece.marks.filter(({slot}) => slot !== 'strong')
}

function removeEmphasisOfPictures(pieces: Piece[]): void {
  if (!pieces.every(({kind, node}) => kind === 'gap' || isElement(node, 'img'))) return
  for (const piece of pieces)
    piece.marks = piece.marks.filter(({slot}) => slot !== 'strong' && slot !== 'em')
}

/** Each block gets a line of its own, so that the output reads well without the indenter. */
function joinLines(lines: RootContent[][], hasOwnLines: boolean): RootContent[] {
  const filled = lines.filter((line) => line.length > 0)
  if (!hasOwnLines) return filled.flat()
  return filled.flatMap((line, index) => (index === 0 ? line : [createText('\n'), ...line]))
}

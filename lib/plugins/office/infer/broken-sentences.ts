import type {Element, RootContent} from 'hast'
import {isBlock} from '../../../tree/blocks.js'
import {isElement} from '../../../tree/nodes.js'
import {plainFormat} from '../inline/format.js'
import {createRun} from '../inline/runs.js'
import {isList} from '../shape/lists/items.js'
import {findMarker} from '../shape/lists/markers.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {keptBookmarks} from '../shape/paragraphs.js'
import {hasCodeSigns} from './prose.js'
import type {State} from '../state.js'
import {asContent, eachParent, elementsIn, isContent} from '../tree.js'
import {isPlainParagraph, lookOf} from './look.js'

/** A shorter line ended by choice, as in a poem or an address, and not at the margin. */
const fullLine = 70
const wordLength = 8

/** Some authors press Enter at the right margin. The rest of the sentence rejoins its paragraph. */
export function joinBrokenSentences(state: State): void {
  eachParent(state, (parent, lineage) => {
    const joined = new Set<RootContent>()
    const cellWidth = isElement(parent, 'td') ? state.blocks.get(parent)?.width : undefined
    let open: Element | undefined
    for (const node of parent.children.filter(isContent)) {
      const line = isList(node) && !state.foreign.has(node) ? elementsIn(node).at(-1) : node
      const mayGoOn =
        isPlainParagraph(line, state) || (isElement(line, 'li') && !line.children.some(isBlock))
      const isCut = mayGoOn && (isCutOff(line, state) || fillsCell(line, cellWidth, open, state))
      if (
        open &&
        isPlainParagraph(node, state) &&
        startsInSentence(node, cellWidth !== undefined, state)
      ) {
        state.report('office-sentence-joined', node, lineage)
        const space = createRun(' ', plainFormat, state)
        for (const child of [space, ...keptBookmarks(node, state), ...node.children])
          open.children.push(child)
        joined.add(node)
        if (!isCut) open = undefined
      } else open = isCut ? line : undefined
    }
    if (joined.size > 0)
      parent.children = asContent(parent.children.filter((node) => !joined.has(node)))
  })
}

function isCutOff(line: Element, state: State): boolean {
  const {text, breaks} = lookOf(line, state)
  // A paragraph that runs over several lines by itself was not broken by hand.
  const isOneLine = text.length >= fullLine && text.length <= 2 * fullLine && breaks === 0
  return isOneLine && /\s[\p{L}-]+,?$/u.test(text.slice(-40)) && !hasCodeSigns(text)
}

/** In a cell the margin is near. A sentence starts with a capital, unlike the lines of a list. */
function fillsCell(
  line: Element,
  width: number | undefined,
  open: Element | undefined,
  state: State
): boolean {
  if (!width) return false
  const {text, size, breaks, isBold} = lookOf(line, state)
  // That is a label above its description.
  if (isBold) return false
  // A letter is about half as wide as it is high, and the next word did not fit.
  const isFull = ((text.length + wordLength) * size) / 2 >= 0.75 * width
  const isInSentence = open !== undefined || /^\p{Lu}/u.test(text)
  return (
    isFull &&
    isInSentence &&
    breaks === 0 &&
    /\s[\p{L}-]+,?$/u.test(text.slice(-40)) &&
    !hasCodeSigns(text)
  )
}

function startsInSentence(line: Element, isInCell: boolean, state: State): boolean {
  const {text, monospaced} = lookOf(line, state)
  const start = isInCell ? /^\p{Ll}+(?:[\s,.]|$)/u : /^\p{Ll}+[\s,.]/u
  if (!start.test(text) || monospaced > 0.5 || hasCodeSigns(text)) return false
  return !findMarker(line, state) && !itemOf(line, state)
}

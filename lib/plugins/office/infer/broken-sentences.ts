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

/** Some authors press Enter at the right margin. The rest of the sentence rejoins its paragraph. */
export function joinBrokenSentences(state: State): void {
  eachParent(state, (parent, lineage) => {
    const joined = new Set<RootContent>()
    let open: Element | undefined
    for (const node of parent.children.filter(isContent)) {
      const line = isList(node) && !state.foreign.has(node) ? elementsIn(node).at(-1) : node
      const mayGoOn =
        isPlainParagraph(line, state) || (isElement(line, 'li') && !line.children.some(isBlock))
      const isCut = mayGoOn && isCutOff(line, state)
      if (open && isPlainParagraph(node, state) && startsInSentence(node, state)) {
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

function startsInSentence(line: Element, state: State): boolean {
  const {text, monospaced} = lookOf(line, state)
  if (!/^\p{Ll}+[\s,.]/u.test(text) || monospaced > 0.5 || hasCodeSigns(text)) return false
  return !findMarker(line, state) && !itemOf(line, state)
}

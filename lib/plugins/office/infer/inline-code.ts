import {isElement} from '../../../tree/nodes.js'
import {createMark, isMonospace, withMark, type Format} from '../inline/format.js'
import {formatOf} from '../inline/runs.js'
import {findMarker} from '../shape/lists/markers.js'
import {isHeading} from '../shape/paragraphs.js'
import {readsAsProse} from './prose.js'
import type {State} from '../state.js'
import {eachParent, hasInk, isContent} from '../tree.js'
import type {BodyText} from './body-text.js'
import {lookOf} from './look.js'

const code = createMark('code')

/** A monospaced run among proportional text is `code`. */
export function findInlineCode(body: BodyText, state: State): void {
  if (body.isMonospaced) return
  eachParent(state, (parent, lineage) => {
    const runs = parent.children.filter(
      (node) => node.type === 'text' && mayBeCode(formatOf(node, state))
    )
    if (runs.length === 0 || !isElement(parent)) return
    // A whole heading or sentence in such a font is the author's taste.
    const {text, monospaced} = lookOf(parent, state)
    if (monospaced > 0.95 && (isHeading(parent) || readsAsProse(text))) return
    // Word's hollow bullet is an `o` in Courier.
    const marker =
      findMarker(parent, state)?.text === 'o' ? parent.children.find(isContent) : undefined
    for (const run of runs) {
      if (run === marker || run.type !== 'text') continue
      if (hasInk(run.value)) state.report('office-code-inferred', run, lineage, {expected: 'code'})
      state.formats.set(run, withMark(formatOf(run, state), code))
    }
  })
}

function mayBeCode(format: Format): boolean {
  const isMarked = format.marks.some(({slot}) => /^(?:code|kbd|samp|var)$/.test(slot))
  return isMonospace(format) && !format.isPreformatted && !format.isMarker && !isMarked
}

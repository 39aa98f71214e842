import type {Element, RootContent} from 'hast'
import {isElement, textOf} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {formatOf, ownText, trimRuns} from '../inline/runs.js'
import {filledChildren} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {asContent, eachParent, isContent, isUnseen, rewriteElements} from '../tree.js'
import {lookOf} from './look.js'

/** Removes what was printed at the top or the foot of every page. */
export function removeRunningText(state: State): void {
  if (state.runningBoxes.size === 0) return
  rewriteElements(state, (element, ancestors) => {
    const firstRun = element.tagName === 'p' ? element.children.find(isContent) : undefined
    const format = firstRun ? formatOf(firstRun, state) : state.blocks.get(element)?.format
    if (!format?.isRunning) return undefined
    const names = [textOf(element)]
    walk(element, (node) => {
      if (isElement(node, 'img')) names.push(String(node.properties.src ?? '<img>'))
    })
    const actual = names.join(' ').replace(/\s+/g, ' ').trim()
    const id = actual ? 'office-running-text-removed' : 'office-spacer-removed'
    state.report(id, element, ancestors, {actual, tag: element.tagName})
    return 'remove'
  })
}

/** A drop cap is a paragraph of its own: `<p>W</p><p>inter is…</p>`. */
export function joinDropCaps(state: State): void {
  eachParent(state, (parent, lineage) => {
    const joined = new Set<RootContent>()
    const blocks = filledChildren(parent)
    for (const [index, cap] of blocks.entries()) {
      const rest = blocks[index + 1]
      if (!isElement(cap, 'p') || !isElement(rest, 'p') || !isDropCap(cap, rest, state)) continue
      const actual = ownText(cap).trim()
      state.report('office-drop-cap-joined', cap, lineage, {actual})
      trimRuns(rest, 'start', /^[\t\r\n]*/.exec(ownText(rest))?.[0].length ?? 0)
      const first = rest.children.find((node) => node.type === 'text' && node.value !== '')
      if (first?.type === 'text') first.value = actual + first.value
      rest.children = [...cap.children.filter(isUnseen), ...rest.children]
      joined.add(cap)
    }
    if (joined.size > 0)
      parent.children = asContent(parent.children.filter((node) => !joined.has(node)))
  })
}

function isDropCap(cap: Element, rest: Element, state: State): boolean {
  if (!/^\p{P}?\p{L}$/u.test(ownText(cap).trim()) || !ownText(rest).trim()) return false
  const [capLook, restLook] = [lookOf(cap, state), lookOf(rest, state)]
  if (capLook.hasPicture) return false
  if (state.blocks.get(cap)?.frame?.startsWith('dropcap')) return true
  // The large letters of an index are followed by whole words.
  return (
    capLook.size >= 2 * restLook.size && /^\p{Ll}/u.test(restLook.text) && restLook.text.length > 40
  )
}

import {isElement, textOf} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {formatOf} from '../inline/runs.js'
import type {State} from '../state.js'
import {isContent, rewriteElements} from '../tree.js'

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

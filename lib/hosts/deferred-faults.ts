import type {Parents, Root} from 'hast'
import {addData} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import type {RuleId} from '../messages/catalogue/index.js'
import type {Report} from '../messages/reporter.js'
import type {DeferredFault} from '../tree/data.js'

const offsetOf = ({position}: DeferredFault): number => position?.start.offset ?? 0

export function deferFaults(tree: Root, faults: DeferredFault[]): void {
  if (faults.length > 0) addData(tree, {rawFaults: [...(tree.data?.rawFaults ?? []), ...faults]})
}

/** Reports the faults that wait in a tree, each with the elements that stand around its place. */
export function reportDeferredFaults(tree: Root, report: Report): void {
  const waiting = tree.data?.rawFaults
    ?.toSorted((left, right) => offsetOf(left) - offsetOf(right))
    .reverse()
  if (!waiting) return
  delete tree.data?.rawFaults
  const reportBefore = (offset: number | undefined, ancestors: readonly Parents[]): void => {
    for (
      let fault = waiting.at(-1);
      fault && offsetOf(fault) < (offset ?? 0);
      fault = waiting.at(-1)
    ) {
      waiting.pop()
      report(fault.id as RuleId, {position: fault.position}, ancestors, fault.args)
    }
  }
  walk(
    tree,
    (node, ancestors) => reportBefore(node.position?.start.offset, ancestors),
    (node, ancestors) => {
      const next = waiting.at(-1)
      const end = node.position?.end.offset ?? 0
      if (next && offsetOf(next) < end) reportBefore(end, [...ancestors, node])
    }
  )
  reportBefore(Infinity, [tree])
}

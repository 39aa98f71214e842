import type {Root} from 'hast'
import type {Raw} from '../../html/nodes.js'
import type {Locate, NoteFault} from '../faults.js'
import {normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import type {Handle} from './handle.js'
import type {Disorder} from './watchful-builder.js'

/**
 * Where printing the tree would move template code or tags, puts the source back: as the content
 * of the nearest element that has both its tags, or else of the whole tree.
 */
export function keepAsWritten(
  tree: Root,
  disorders: Disorder[],
  code: TemplateCode,
  locate: Locate,
  note: NoteFault
): void {
  const kept = new Set<Handle>()
  const isTemplate = tree.data?.template !== undefined

  function keep(from: number, to: number, cause: Disorder): Raw {
    note(
      isTemplate ? 'template-unbalanced' : 'markup-left-as-written',
      Math.max(cause.from, from),
      cause.to
    )
    const value = normalizeNewlines(code.source.slice(from, to))
    return {
      type: 'raw',
      value,
      data: {kept: 'markup'},
      position: {start: locate(from), end: locate(to)}
    }
  }

  for (const disorder of disorders) {
    if (!disorder.isMoved && !code.touchesLogic(disorder.from, disorder.to)) continue
    let holder = disorder.inside
    while (holder && !encloses(holder, disorder)) holder = holder.outer
    if (!holder?.startTag || !holder.endTag) {
      tree.children = [keep(0, code.source.length, disorder)]
      return
    }
    if (kept.has(holder)) continue
    kept.add(holder)
    const {node} = holder.content ?? holder
    node.children = [keep(holder.startTag.to, holder.endTag.from, disorder)]
  }
}

function encloses({startTag, endTag}: Handle, {from, to}: Disorder): boolean {
  return startTag !== undefined && endTag !== undefined && startTag.to <= from && to <= endTag.from
}

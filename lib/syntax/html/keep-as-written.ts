import type {Nodes, Root} from 'hast'
import type {Raw} from '../../tree/data.js'
import {hasImpliedEnd, hasImpliedStart} from '../../tree/implied-tags.js'
import type {Locate} from '../../tree/locate.js'
import {hasChildren, isBlank} from '../../tree/nodes.js'
import {holderOf, walk} from '../../tree/walk.js'
import type {NoteFault} from '../faults.js'
import {normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import type {Handle} from './handle.js'
import type {Disorder} from './watchful-builder.js'

/**
 * Where printing the tree would move tags, puts the source back: as the content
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
  let lastNoted = -1

  function keep(from: number, to: number, cause: {from: number; to: number}): Raw {
    const start = Math.max(cause.from, from)
    if (start !== lastNoted) note('markup-left-as-written', start, cause.to)
    lastNoted = start
    const value = normalizeNewlines(code.source.slice(from, to))
    return {
      type: 'raw',
      value,
      data: {kept: 'markup'},
      position: {start: locate(from), end: locate(to)}
    }
  }

  for (const disorder of disorders) {
    if (!disorder.isMoved) continue
    let holder = disorder.inside
    while (holder && !(encloses(holder, disorder) && endsAtItsTag(holder))) holder = holder.outer
    if (!holder?.startTag || !holder.endTag) {
      tree.children = [keep(0, code.source.length, disorder)]
      return
    }
    if (kept.has(holder)) continue
    kept.add(holder)
    const {node} = holder.content ?? holder
    node.children = [keep(holder.startTag.to, holder.endTag.from, disorder)]
  }

  const place = firstOutOfOrder(tree)
  if (place !== undefined) tree.children = [keep(0, code.source.length, {from: place, to: place})]
}

/** The last guard, for moves that no disorder tells of: tags and code must stand as they came. */
function firstOutOfOrder(tree: Root): number | undefined {
  let reached = 0
  let found: number | undefined
  const pass = (offset = reached): void => {
    if (offset < reached) found ??= offset
    reached = offset
  }
  walk(
    tree,
    (node) => {
      if (node.type === 'raw' || (node.type === 'element' && !hasImpliedStart(node)))
        pass(node.position?.start.offset)
      if (node.type === 'raw') pass(node.position?.end.offset)
    },
    (node) => {
      if (node.type === 'element' && !hasImpliedEnd(node)) pass(node.position?.end.offset)
    }
  )
  return found
}

/** An end tag such as `</body>` does not close anything, so more can land in its element. */
function endsAtItsTag({node, endTag, tagName}: Handle): boolean {
  // The whitespace after the body joins its last text.
  const mayRunOn = tagName === 'body' || tagName === 'html'
  const {start, end} = lastNonBlank(holderOf(node)).position ?? {}
  const limit = endTag?.to ?? 0
  return (start?.offset ?? 0) < limit && (mayRunOn || (end?.offset ?? 0) <= limit)
}

function lastNonBlank(node: Nodes): Nodes {
  while (hasChildren(node)) {
    const inner: Nodes | undefined = node.children.findLast((child) => !isBlank(child))
    if (!inner) break
    node = inner
  }
  return node
}

function encloses({node, startTag, endTag}: Handle, {from, to}: Disorder): boolean {
  // Formatting that was opened again shares its start tag with an element that holds other text.
  if (node.type === 'element' && hasImpliedStart(node)) return false
  return startTag !== undefined && endTag !== undefined && startTag.to <= from && to <= endTag.from
}

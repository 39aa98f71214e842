// What stands between `tidy-ignore-start` and `tidy-ignore-end` is checked like the rest, but is
// neither repaired nor respelled.
import type {Element, Parents, Root, RootContent} from 'hast'
import {hydratedRoots} from '../plugins/hydrated.js'
import type {Context} from '../plugins/pass.js'
import {noteWrittenTags} from '../syntax/html/written-tags.js'
import {normalizeNewlines} from '../syntax/references.js'
import {TemplateCode} from '../syntax/template-code.js'
import {ignoreMarkOf} from '../tree/ignore-marks.js'
import {walk} from '../tree/walk.js'

interface Range {
  parent: Parents
  start: RootContent
  end: RootContent
}

const startOf = (node: RootContent): number => node.position?.start.offset ?? -1
const endOf = (node: RootContent): number => node.position?.end.offset ?? -1

function firstAfter(node: RootContent, source: string): number {
  const space = /\s*/y
  space.lastIndex = endOf(node)
  space.test(source)
  return space.lastIndex
}

/** Has the passes leave the ranges alone. Gives a function that puts their source back, for the printer. */
export function protectIgnoredRanges(tree: Root, context: Context): () => void {
  const {source} = context
  const elements: Element[] = []
  const ranges: Range[] = []
  const strays: {parent: Parents; start: RootContent; holder: Parents}[] = []
  let open: {parent: Parents; start: RootContent} | undefined
  /** How far the source has been reached. A node out of order was moved there by the parser. */
  let reached = 0
  let isInOrder = true
  walk(tree, (node, ancestors) => {
    const parent = ancestors.at(-1) as Parents
    const mark = ignoreMarkOf(node)
    if (node.position) isInOrder &&= startOf(node) >= reached
    reached = Math.max(reached, startOf(node))
    // Before the first tag of a page, the parser puts the comment outside the skeleton that it implies.
    if (
      open &&
      node === parent.children[0] &&
      startOf(node) === firstAfter(open.start, source) &&
      !parent.position
    ) {
      strays.push({...open, holder: parent})
      open.parent = parent
    }
    if (mark === 'start') open ??= {parent, start: node}
    else if (mark === 'end') {
      if (open?.parent === parent) ranges.push({...open, end: node})
      open = undefined
    } else if (open && node.type === 'element' && node.position) elements.push(node)
  })

  for (const {parent, start, holder} of strays) {
    parent.children = parent.children.filter((child) => child !== start) as typeof parent.children
    ;(holder as Root).children.unshift(start)
  }

  // The passes already know how to leave alone what a script hydrates.
  context.hydrated = new Set([...hydratedRoots(tree, context), ...elements])
  const code = new TemplateCode(source)
  if (!tree.data?.template)
    for (const element of elements) if (!element.data?.tags) noteWrittenTags(element, code)
  return () => {
    if (!isInOrder) return
    const byStart = new Map(ranges.map((range) => [range.start, range]))
    for (const parent of new Set(ranges.map((range) => range.parent)))
      restore(parent, byStart, source)
  }
}

function restore(parent: Parents, ranges: Map<RootContent, Range>, source: string): void {
  const present = new Set<RootContent>(parent.children)
  let skipsTo: RootContent | undefined
  parent.children = parent.children.flatMap((node): RootContent[] => {
    const range = ranges.get(node)
    if (node === skipsTo) skipsTo = undefined
    if (skipsTo) return []
    if (!range || !present.has(range.end)) return [node]
    skipsTo = range.end
    const value = normalizeNewlines(source.slice(endOf(node), startOf(range.end)))
    return [node, {type: 'raw', value, data: {kept: 'markup'}}]
  }) as typeof parent.children
}

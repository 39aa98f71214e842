// What stands between `tidy-ignore-start` and `tidy-ignore-end` is checked like the rest, but is
// neither repaired nor respelled.
import type {Element, Parents, Root, RootContent} from 'hast'
import {createRepertoire, isUnicode} from '../encodings/codecs.js'
import {hydratedRoots} from '../plugins/hydrated.js'
import type {Context} from '../plugins/pass.js'
import {noteWrittenTags} from '../syntax/html/written-tags.js'
import {normalizeNewlines} from '../syntax/references.js'
import {TemplateCode} from '../syntax/template-code.js'
import {ignoreMarkOf} from '../tree/ignore-marks.js'
import {walk} from '../tree/walk.js'
import {foreignRoots, voidElements} from '../standard/elements.js'
import type {Form} from '../stringify/form.js'
import {parseXml} from '../syntax/xml/parse-xml.js'
import {createLocator} from '../tree/locate.js'
import {isBlock} from '../tree/blocks.js'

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

export interface IgnoredRanges {
  /** Puts their source back, for the printer, where that can be done. */
  restore(form: Form): void
  /** Reports the first that the output does not have as written. */
  check(output: string): void
}

/** Has the passes leave the ranges alone. */
export function protectIgnoredRanges(tree: Root, context: Context): IgnoredRanges {
  const {source} = context
  const elements: Element[] = []
  const ranges: Range[] = []
  /** Those whose two comments have one parent. */
  const whole: Range[] = []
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
      if (open) ranges.push({...open, end: node})
      if (open?.parent === parent) whole.push({...open, end: node})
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
  return {
    restore(form) {
      const held = (isInOrder ? whole.splice(0) : []).filter((range) =>
        canHold(form, sourceOf(range, source), tree)
      )
      const byStart = new Map(held.map((range) => [range.start, range]))
      for (const parent of new Set(held.map((range) => range.parent)))
        restore(parent, byStart, source)
    },
    check(output) {
      let at = 0
      const changed = ranges.find(
        (range) => (at = output.indexOf(sourceOf(range, source), at) + 1) === 0
      )
      if (changed) context.report('ignored-range-respelled', changed.start, [])
    }
  }
}

function sourceOf({start, end}: Range, source: string): string {
  return normalizeNewlines(source.slice(startOf(start), endOf(end)))
}

/** Whether markup means the same in the output's syntax and encoding. `<br>` is not XML, nor `<p/>` HTML. */
function canHold({syntax, encoding}: Form, markup: string, tree: Root): boolean {
  const beyondAscii = isUnicode(encoding) ? [] : (markup.match(/[^\0-\x7F]/gu) ?? [])
  if (!beyondAscii.every(createRepertoire(encoding))) return false
  if (syntax === (tree.data?.syntax ?? 'html') || tree.data?.syntax === 'xml') return true
  const selfClosed = [...markup.matchAll(/<([a-z][^\s/<>]*)(?:\s[^<>]*)?\/>/gi)]
  if (markup.includes('<![CDATA[') || selfClosed.some(([, tag = '']) => !voidElements.has(tag)))
    return false
  if (syntax === 'html') return true
  const text = `<range>${markup}</range>`
  const limits = {isDeclaredEmpty: () => false, maxDepth: 0, maxNodes: 0}
  const {tree: asXml} = parseXml(new TemplateCode(text), {locate: createLocator(text), ...limits})
  let isSame = asXml.data?.wellFormed === true
  // XML tells `<P>` from `<p>`, and wants a namespace for a prefix, `<svg>` and `<math>`.
  walk(asXml, (node) => {
    if (node.type !== 'element') return
    const names = [node.tagName, ...Object.keys(node.properties)]
    isSame &&=
      !foreignRoots.has(node.tagName) && !names.some((name) => /[A-Z]|(?<!^xml):/.test(name))
  })
  return isSame
}

/** Puts one `raw` node in the place of each range and its two comments. */
function restore(parent: Parents, ranges: Map<RootContent, Range>, source: string): void {
  const indexes = new Map<RootContent, number>(parent.children.map((node, index) => [node, index]))
  let skipsTo = -1
  parent.children = parent.children.flatMap((node, index): RootContent[] => {
    if (index <= skipsTo) return []
    const range = ranges.get(node)
    skipsTo = (range && indexes.get(range.end)) ?? -1
    if (!range || skipsTo < index) return [node]
    const role = parent.children.slice(index, skipsTo).some(isBlock) ? 'blocks' : undefined
    const value = sourceOf(range, source)
    return [{type: 'raw', value, data: {kept: 'markup', role}, position: node.position}]
  }) as typeof parent.children
}

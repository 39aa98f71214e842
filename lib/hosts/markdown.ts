import {escapeText} from 'entities/escape'
import type {Parents, Root, RootContent} from 'hast'
import type {Point} from 'unist'
import {paragraphClosers, rawTextElements, tableParts} from '../html/elements.js'
import {isElement, textOf} from '../html/nodes.js'
import {holderOf, rewrite, walk} from '../html/walk.js'
import type {Report} from '../messages/reporter.js'
import {reportFaults, type Fault} from '../reader/faults.js'
import {parseHtml} from '../reader/html.js'
import {createLocator, lastAtOrBefore, type Locate} from '../html/locate.js'
import {isUnreadHtml} from './survey.js'

const standIn = /<!--\uFDD0(\d+)-->|<div \uFDD0="(\d+)"><\/div>/g

/**
 * Parses the `raw` nodes of a tree into elements, as rehype-raw would. Unlike it, this keeps the
 * nodes around them as the same objects, with their `data`. Gives a function that reports the
 * syntax faults found.
 */
export function expandRaw(tree: Root, source: string): (report: Report) => void {
  const parents = new Set<Parents>()
  walk(tree, (node, ancestors) => {
    if (isUnreadHtml(node)) parents.add(ancestors.at(-1) ?? tree)
  })
  const locateInSource = createLocator(source)
  const found = [...parents].map((parent) => expandChildren(parent, source, locateInSource))
  tree.data = {...tree.data, checked: true}
  return (report) => {
    for (const {faults, locate} of found) reportFaults(faults, locate, report)
  }
}

/** A start tag and its end tag may be far apart, so all the children are parsed as one text. */
function expandChildren(
  parent: Parents,
  source: string,
  locateInSource: Locate
): {faults: Fault[]; locate: Locate} {
  const holder = holderOf(parent)
  const nodes: RootContent[] = holder.children
  const pieces = nodes.map(spell)
  const starts: number[] = []
  let length = 0
  for (const piece of pieces) {
    starts.push(length)
    length += piece.length
  }

  const locators = new Map<number, Locate>()
  const locate: Locate = (offset) => {
    let index = Math.max(0, lastAtOrBefore(starts, offset))
    // The line breaks between Markdown's blocks have no position; the node before them has.
    while (index > 0 && !nodes[index]?.position) index--
    const piece = pieces[index] ?? ''
    const locator = locators.get(index) ?? locatorIn(nodes[index], piece, source, locateInSource)
    locators.set(index, locator)
    return locator(Math.min(offset - (starts[index] ?? 0), piece.length))
  }

  const isTableOrSvg =
    parent.type === 'element' &&
    (tableParts.has(parent.tagName) || /^(?:table|svg)$/.test(parent.tagName))
  const {tree, faults} = parseHtml(pieces.join(''), {
    locate,
    context: isTableOrSvg ? parent.tagName : 'template'
  })
  restore(
    tree,
    nodes,
    nodes.some((node) => node.position)
  )
  holder.children = tree.children
  return {faults, locate}
}

/** Raw HTML as it is, and a stand-in for anything else. A block's stand-in ends a paragraph too. */
function spell(node: RootContent, index: number): string {
  if (node.type === 'raw' && isUnreadHtml(node)) return node.value.replaceAll('\uFDD0', '\uFFFD')
  if (node.type === 'text' && !node.position)
    return escapeText(node.value).replaceAll('\uFDD0', '\uFFFD')
  const isBlock = isElement(node) && paragraphClosers.has(node.tagName)
  return isBlock ? `<div \uFDD0="${index}"></div>` : `<!--\uFDD0${index}-->`
}

function restore(tree: Root, nodes: RootContent[], hasPositions: boolean): void {
  const originals = new Set(nodes)
  const asText = (value: string): string =>
    value.replace(standIn, (_, inline?: string, block?: string) => {
      const original = nodes[Number(inline ?? block)]
      return original ? textOf(original) : ''
    })

  rewrite(tree, (node, ancestors) => {
    if (originals.has(node)) return 'skip'
    if (!hasPositions) delete node.position
    const mark =
      node.type === 'comment'
        ? /^\uFDD0(\d+)$/.exec(node.value)?.[1]
        : isElement(node)
          ? node.properties['\uFDD0']
          : undefined
    const original = mark === undefined ? undefined : nodes[Number(mark)]
    if (original) return [original]
    // Inside `<script>`, `<textarea>` or an open comment, a stand-in was read as text.
    const parent = ancestors.at(-1)
    const isInText =
      isElement(parent) &&
      (rawTextElements.has(parent.tagName) || /^(?:textarea|title)$/.test(parent.tagName))
    if (node.type === 'comment') node.value = asText(node.value.replace(/<!--\uFDD0\d+$/, '$&-->'))
    else if (node.type === 'text' && isInText) node.value = asText(node.value)
    return undefined
  })
}

/** In a block quote or a list item, each line of raw HTML has lost a prefix that the source has. */
function locatorIn(
  node: RootContent | undefined,
  piece: string,
  source: string,
  locateInSource: Locate
): Locate {
  const first: Point = {line: 1, column: 1, offset: 0}
  const {start = first, end = first} = node?.position ?? {}
  if (node?.type !== 'raw') return (offset) => (offset === 0 ? start : end)
  const inPiece = createLocator(piece)
  const written = source.slice(start.offset, end.offset)
  const [lines, writtenLines] = [piece, written].map((text) => text.split(/(?<=\n)/))
  let lineStart = start.offset ?? 0
  const shifts = writtenLines?.map((line, index) => {
    lineStart += line.length
    return lineStart - (lines?.[index]?.length ?? 0)
  })
  return (offset) => {
    if (offset === piece.length) return end
    const {line, column} = inPiece(offset)
    const shift = written ? shifts?.[line - 1] : undefined
    if (shift !== undefined) return locateInSource(Math.max(0, shift) + column - 1)
    return {
      line: start.line + line - 1,
      column: line === 1 ? start.column + column - 1 : column,
      offset: (start.offset ?? 0) + offset
    }
  }
}

import type {Element, Nodes, Root} from 'hast'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import {readStartTag, type WrittenTag} from './start-tag.js'
import {walk} from './walk.js'

// What a tree does not show can often be read again from the source, through positions.

/** The text that the positions of a tree point into. */
export function sourceOf(file: VFile, tree?: Root): string {
  const source = file.value === undefined ? '' : String(file)
  if (!tree || !source.startsWith('\uFEFF')) return source
  // Markdown's parser skips a byte-order mark and does not count it; rehype-parse reads it as text.
  let isCounted = false
  walk(
    tree,
    (node) =>
      void (isCounted ||=
        node.type === 'text' && node.value.includes('\uFEFF') && node.position?.start.offset === 0)
  )
  return isCounted ? source : source.slice(1)
}

/** The text that a node was made from; empty if that is not known. */
export function writtenText(node: Nodes, source: string): string {
  const start = node.position?.start.offset
  return start === undefined ? '' : source.slice(start, node.position?.end.offset)
}

/** Whether the author wrote this element as a tag, rather than as Markdown or not at all. */
export function isWrittenAsTag(element: Element, source: string): boolean {
  const start = element.position?.start.offset
  if (start === undefined || source[start] !== '<') return false
  const end = start + 1 + element.tagName.length
  return (
    source.slice(start + 1, end).toLowerCase() === element.tagName.toLowerCase() &&
    /[\s/>]/.test(source.charAt(end))
  )
}

export function writtenStartTag(element: Element, source: string): WrittenTag | undefined {
  const start = element.position?.start.offset
  return start !== undefined && isWrittenAsTag(element, source)
    ? readStartTag(source, start)
    : undefined
}

/**
 * Whether an end tag closed the element, which then reaches past its last child. `undefined` where
 * positions cannot tell.
 */
export function hasEndTag(element: Element): boolean | undefined {
  const end = element.position?.end.offset
  const lastChildEnd = element.children.at(-1)?.position?.end.offset
  return end === undefined || lastChildEnd === undefined ? undefined : end > lastChildEnd
}

/** Each message searches the tag again, so in a longer one they point at the whole element. */
const longestSearchedTag = 4000

export type LocateAttribute = (element: Element, name: string) => Position | undefined

/** Gives a function that finds where an attribute stands in the source. */
export function attributeLocator(source: string): LocateAttribute {
  let last: {element: Element; tag: WrittenTag | undefined} | undefined
  return (element, name) => {
    // The messages on one tag come in a row, so it is read once for them all.
    if (last?.element !== element) last = {element, tag: writtenStartTag(element, source)}
    return attributePosition(element, last.tag, name, source)
  }
}

function attributePosition(
  element: Element,
  tag: WrittenTag | undefined,
  name: string,
  source: string
): Position | undefined {
  const start = element.position?.start
  if (!tag || start?.offset === undefined || tag.end - start.offset > longestSearchedTag)
    return undefined
  const written =
    tag.attributes.find((attribute) => attribute.name === name) ??
    tag.attributes.find((attribute) => attribute.name.toLowerCase() === name.toLowerCase())
  if (!written) return undefined
  const {line, column, offset} = start
  // In an element that is all on one line there are no line breaks to count.
  if (element.position?.end.line === line && (element.position.end.offset ?? 0) >= tag.end) {
    return {
      start: {line, column: column + written.start - offset, offset: written.start},
      end: {line, column: column + written.end - offset, offset: written.end}
    }
  }
  const from = advance(start, source, written.start)
  return {start: from, end: advance(from, source, written.end)}
}

/** The point at `offset`, counted on from an earlier point. */
export function advance(from: Point, source: string, offset: number): Point {
  let {line, column} = from
  for (let index = from.offset ?? offset; index < offset; index++, column++) {
    const code = source.charCodeAt(index)
    if (code !== 10 && (code !== 13 || source.charCodeAt(index + 1) === 10)) continue
    line++
    column = 0
  }
  return {line, column, offset}
}

/**
 * Whether a sticky pattern matches at some place where `start` stands. Where that begins with a rare
 * character, this is several times as fast as trying the pattern all along the source.
 */
export function occursAt(source: string, start: string, pattern: RegExp): boolean {
  for (let at = source.indexOf(start); at !== -1; at = source.indexOf(start, at + 1)) {
    pattern.lastIndex = at
    if (pattern.test(source)) return true
  }
  return false
}

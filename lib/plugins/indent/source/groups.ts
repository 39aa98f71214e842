import type {Element, Nodes} from 'hast'
import {optionalEndTags} from '../../../standard/elements.js'
import type {TemplateCode} from '../../../syntax/template-code.js'
import {ignoreMarkOf} from '../../../tree/ignore-marks.js'
import {readStartTag} from '../../../tree/start-tag.js'
import type {Item} from '../../whitespace/items.js'
import {showsIndentation} from '../templates.js'
import {Group, type Line, type Lines} from './lines.js'
import {hasStringOfLines, holdsMovableCode, isMovableAttribute} from './movable.js'

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0
const endOf = (node: Nodes): number => node.position?.end.offset ?? 0

/** Gives each line that may move to its group. The groups come in the order of their anchors. */
export function groupLines(
  items: Item[],
  lines: Lines,
  code: TemplateCode,
  /** Whether the content of an element that is one item may move with it. */
  isMovable: (item: Item) => boolean
): Group[] {
  const {source, masked} = code
  const root = new Group('root', '')
  const groups = [root]
  /** The open groups. That of a branch lies on the first one of its block. */
  const open: {group: Group; first: Group}[] = []
  let depth = 0
  let isNextIgnored = false
  const current = (): Group => open.at(-1)?.group ?? root

  /** The first item has no gap before it, which is why that is closed. */
  const isFrozen = (index: number): boolean => index > 0 && (items[index] as Item).isClosed

  function create(kind: Group['kind'], name: string, start: number): Group {
    const anchor = lines.around(start)
    const group = (anchor.opens = new Group(kind, name, anchor))
    // After `<li><a>`, authors indent one level or two.
    group.isLoose = anchor.start !== start
    groups.push(group)
    return group
  }

  function enter(group: Group, contentStart: number, first = group): void {
    const gap = /[ \t]*/y
    gap.lastIndex = contentStart
    gap.test(source)
    if (!/^(?:[\r\n]|$|<!--)/.test(source.slice(gap.lastIndex, gap.lastIndex + 4))) {
      group.isLoose = true
      group.hang = gap.lastIndex - lines.around(contentStart).start
    }
    open.push({group, first})
  }

  /** Tags that do not pair up shift all that follows them, as far as the end of the element. */
  function doubtNesting(): void {
    for (let index = open.length - 1; index >= -1; index--) {
      const group = open[index]?.group ?? root
      group.isLoose = true
      if (group.kind !== 'block' || open.length - index > 50) return
    }
  }

  /** Puts the line that an item starts, if it starts one, into a group. */
  function addLine(
    index: number,
    start: number,
    group: Group,
    kind: Line['kind']
  ): Line | undefined {
    const item = items[index] as Item
    const line = lines.startingAt(start)
    if (!line || isFrozen(index)) return undefined
    group.add(line, kind)
    // A partial may be included in the middle of a line.
    line.showsMargin = index === 0 ? !item.wantsLine : showsIndentation(items, index)
    return line
  }

  /** The lines after the first move with it; or they cannot, and hold it back. */
  function addInner(start: number, from: number, to: number, canMove: boolean): Group | undefined {
    const inner = lines.within(from, to)
    if (!canMove) lines.around(start).heldBy = inner.at(-1)
    if (!canMove || inner.length === 0) return undefined
    const group = create('node', '', start)
    for (const line of inner) group.add(line, 'inner')
    return group
  }

  /** Gives the offset after the tag. */
  function addStartTag(start: number): number {
    const tag = readStartTag(masked, start)
    const end = tag?.end ?? start
    if (!tag || lines.around(start) === lines.around(end - 1)) return end
    const group = create('attributes', '', start)
    for (const [index, attribute] of tag.attributes.entries()) {
      const {anchor} = group
      if (index === 0 && anchor === lines.around(attribute.start))
        group.hang = attribute.start - anchor.start
      // `{% if on %}` among the attributes has levels of its own.
      group.isLoose ||= code.within(attribute.start, attribute.start + 1)?.[0]?.isLogic ?? false
      const line = lines.startingAt(attribute.start)
      if (line) group.add(line, 'attribute')
      if (isMovableAttribute(attribute, code))
        for (const inner of lines.within(attribute.start + 1, attribute.end))
          group.add(inner, 'inner')
    }
    const last = lines.startingAt(end - (tag.selfClosing ? 2 : 1))
    if (last) group.add(last, 'inner')
    return end
  }

  function addWholeElement(item: Item, contentStart: number): void {
    const element = item.node as Element
    const [start, end] = [startOf(element), endOf(element)]
    if (!element.data?.tags?.end) return
    const endTag = masked.lastIndexOf('</', end - 1)
    const isProgram = /^(?:script|style)$/.test(item.tagName)
    if (!isMovable(item)) return void addInner(start, contentStart, end, false)
    const group = create('node', '', start)
    if (
      holdsMovableCode(contentStart, endTag, code) &&
      !(isProgram && hasStringOfLines(masked.slice(contentStart, endTag)))
    )
      for (const line of lines.within(contentStart, endTag)) group.add(line, 'inner')
    const last = lines.startingAt(endTag)
    if (last) group.add(last, 'end')
  }

  function addElement(item: Item, index: number): void {
    const element = item.node as Element
    const start = startOf(element)
    const isIgnored = isNextIgnored || isFrozen(index)
    if (!isNextIgnored) addLine(index, start, current(), 'tag')
    isNextIgnored = false
    if (isIgnored && item.kind === 'whole') return
    const contentStart = isIgnored ? start : addStartTag(start)
    if (item.kind === 'whole') return addWholeElement(item, contentStart)
    const isPhrase = item.hasText && !/^(?:html|head|body)$/.test(item.tagName)
    const group = create('element', isPhrase ? 'text' : item.tagName, start)
    enter(group, contentStart)
    depth++
  }

  function addEnd(item: Item, index: number): void {
    const group = current()
    open.pop()
    depth--
    if (item.isUnwritten) {
      group.isLoose = true
      if (!optionalEndTags.has(item.tagName)) doubtNesting()
      return
    }
    const end = endOf(item.node)
    const start = masked.lastIndexOf('</', end - 1)
    const line = addLine(index, start, group, 'end')
    // `</a></li>` may line up with either start tag.
    if (line) line.isLoose = group.anchor?.start !== startOf(item.node) || source[end] === '<'
    addInner(start, start + 1, end, !item.isClosed)
  }

  function addText({node}: Item, index: number): void {
    const from = startOf(node)
    const start = from + source.slice(from, endOf(node)).search(/[^ \t\r\n]/)
    if (depth === 0) current().hasBareText = current().isLoose = true
    addLine(index, start, current(), 'text')
    for (const line of lines.within(start + 1, endOf(node))) {
      current().add(line, 'text')
      line.isLoose = true
    }
  }

  function addCode(item: Item, index: number): void {
    const [start, end] = [startOf(item.node), endOf(item.node)]
    const role = item.node.data?.role
    const text = source.slice(start, end)
    const [first, last] = [lines.around(start), lines.around(end - 1)]
    const block = role === 'branch' || role === 'close' ? open.pop()?.first : undefined
    const line = block
      ? addLine(index, start, block, 'end')
      : addLine(index, start, current(), role ? 'block' : 'code')
    const inner = addInner(
      start,
      start + 1,
      end,
      !isFrozen(index) && holdsMovableCode(start, end, code)
    )
    // Statements of several lines may open and close any number of levels: `<?php⏎}⏎}⏎?>`.
    const shifts = first !== last && (role !== undefined || first.margin !== last.margin)
    if (shifts && (inner || /^<[?%]/.test(text))) doubtNesting()
    const word = /[a-z]+/i.exec(text.replace(/^<\?php/i, ''))?.[0] ?? ''
    if (line && block)
      line.isLoose = shifts || block.isLoose || /^(?:when|case|default)$/.test(word)
    if (role !== 'open' && role !== 'branch') return
    const group = create(
      'block',
      block?.name ?? `${open.length > 0 ? 'inner' : 'outer'} ${word}`,
      start
    )
    group.isLoose ||= first !== last && /^<\?|^\{\s/.test(text)
    enter(group, end, block)
  }

  function addOther(item: Item, index: number): void {
    const {node} = item
    const [start, end] = [startOf(node), endOf(node)]
    if (node.data?.role === 'front-matter' || node.type === 'text') return
    isNextIgnored ||= ignoreMarkOf(node) === 'next'
    if (node.data?.kept === 'code') return addCode(item, index)
    const isComment = node.type === 'comment'
    const isStrayEnd = source.startsWith('</', start)
    if (isStrayEnd) doubtNesting()
    else if (depth === 0 && node.data?.kept === 'markup') current().hasBareText = true
    const line = addLine(
      index,
      start,
      current(),
      isComment ? 'comment' : isStrayEnd ? 'tag' : 'text'
    )
    // A line that the engine reads may be a statement.
    if (line && !isComment) line.isLoose = true
    const canMove = isComment && !item.isClosed && holdsMovableCode(start, end, code)
    addInner(start, start + 1, end, canMove && !/<pre\b/i.test(node.value))
  }

  for (const [index, item] of items.entries()) {
    if (item.type === 'root') break
    if (item.kind === 'end') addEnd(item, index)
    else if (item.kind === 'text') addText(item, index)
    else if (item.type === 'element') addElement(item, index)
    else addOther(item, index)
  }
  return groups
}

import type {Element, Parents, Root, RootContent, Text} from 'hast'
import {isUnreadHtml} from '../../hosts/survey.js'
import {nameSet} from '../../standard/elements.js'
import {isBlock} from '../../tree/blocks.js'
import {ignoreMarkOf} from '../../tree/ignore-marks.js'
import {hasImpliedEnd} from '../../tree/implied-tags.js'
import {commentText} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {Box, Boxes, Edge} from './box.js'
import type {IsKept} from './kept.js'
import type {OpenRawTags} from './raw-html.js'
import {collapse, isRegular} from './text.js'

/** A tag, a run of text, or something that is printed whole; and the gap before it. */
export class Item {
  left: Edge = 'ink'
  right: Edge = 'ink'
  wantsLine = false
  /** It is printed whole, and whitespace in it would stay. */
  keepsSpace = false
  /** For a start tag, the index of its end tag. */
  end = 0
  /** For a start tag: the element has text as a child. */
  hasText = false
  /** For a text: it is one line, and `isRegular`. */
  isPlain = false

  /** The whitespace that the gap had: none, spaces, one line break, or a blank line. */
  had: 0 | 1 | 2 | 3 = 0
  /** Whitespace in the gap does not show, so it may be added or removed. */
  isFree = false
  /** The gap cannot take whitespace, even where it would not show. */
  isClosed = false
  /** A space and a line break are not the same here. */
  isFixed = false
  /** The gap had a line break that is to stay, if the gap shows at all. */
  keepsBreak = false
  /** In a template, the end of an element whose end tag is left out or stands elsewhere. */
  isUnwritten = false
  /** In a template, the gap was a line break and nothing else. */
  isFlush = false

  /** The indenter sets these: the width of its last line, whether it has several, and whether one starts before it. */
  width = 0
  hasLines = false
  isForced = false

  /** For a start tag, or an element that is printed whole, its box. */
  box: Box | undefined = undefined

  /** The node's type and tag are copied, as nodes come in many shapes and items in one. */
  constructor(
    readonly kind: 'start' | 'end' | 'text' | 'whole',
    readonly node: RootContent | Root,
    readonly type: string,
    readonly tagName: string
  ) {}
}

export interface Rules {
  boxes: Pick<Boxes, 'of'>
  isMdx: boolean
  /** The page has `:empty` rules, which whitespace would switch. */
  watchesEmpty: boolean
  /** An element that stays as it is, whatever its box. */
  isKept: IsKept
  /** Tags that the source leaves out will not be printed. */
  keepsTags: boolean
  /** Line breaks in text stay where they are. */
  keepsLines: boolean
  rawTags: OpenRawTags
}

/** React takes whitespace in these for a fault, and hydration fails. */
const withoutText = nameSet('table thead tbody tfoot tr colgroup html head')

/** Lays a tree out flat, in document order. The last item is the end of the root. */
export function listItems(
  tree: Root,
  {boxes, isMdx, watchesEmpty, isKept, keepsTags, keepsLines, rawTags}: Rules
): Item[] {
  const items: Item[] = []
  const open: Item[] = []
  let outer: Item | undefined
  let had: Item['had'] = 0
  let ignoresNext = false
  const isTemplate = tree.data?.template === 'logic'
  /** The gap so far, which only a template has a use for. */
  let space = ''
  /** The gap would be printed inside an element that keeps its whitespace. */
  let isInsideWhole = false

  /** Under `html {white-space: pre}`, whitespace between the head and the body shows. */
  const isInKeptRoot = (): boolean => outer?.tagName === 'html' && outer.box?.isVerbatim === true

  function add(item: Item): Item {
    item.had = had
    item.isClosed =
      isInsideWhole ||
      rawTags.mayKeepWhitespace ||
      (isMdx && withoutText.has(outer?.tagName ?? '')) ||
      (isInKeptRoot() && item.tagName !== 'head')
    item.isFlush = space === '\n'
    item.keepsBreak = keepsLines && had > 1
    had = 0
    space = ''
    isInsideWhole &&=
      item.kind === 'end' && item.node.type === 'element' && hasImpliedEnd(item.node)
    items.push(item)
    return item
  }

  /** Gives the index of the first character from `from` on that is not whitespace. */
  function noteSpace(text: string, from: number): number {
    let index = from
    for (let code; index < text.length && isSpace((code = text.charCodeAt(index))); index++) {
      if (had === 0) had = 1
      if (code === 10 && had < 3) had++
    }
    if (isTemplate) space += text.slice(from, index)
    return index
  }

  function addText(node: Text): void {
    const {value} = node
    const from = noteSpace(value, 0)
    let to = value.length
    if (from === to) return
    while (isSpace(value.charCodeAt(to - 1))) to--
    const words = value.slice(from, to)
    const item = add(new Item('text', node, 'text', ''))
    item.isPlain = !keepsLines && isRegular(words)
    node.value = collapse(words, keepsLines, !item.isPlain)
    noteSpace(value, to)
    if (outer) outer.hasText = true
  }

  function addElement(element: Element, ancestors: readonly Parents[]): 'skip' | undefined {
    const styled = boxes.of(element, ancestors, outer?.box)
    const box = isTemplate ? boxInTemplate(element, styled) : styled
    const {tagName, children} = element
    const staysWhole =
      ignoresNext ||
      rawTags.mayKeepWhitespace ||
      (keepsLines && startsAlert(element)) ||
      (children.length > 0 && isKept(element, ancestors))
    // Browsers collapse the text of these, and people expect it on one line.
    const isOneLiner =
      (tagName === 'title' || tagName === 'option') &&
      !box.isVerbatim &&
      !staysWhole &&
      !(isTemplate && tagName === 'option' && (children.length > 1 || hasImpliedEnd(element)))
    const only = isOneLiner && children.length === 1 ? children[0] : undefined
    const isTrimmed = only?.type === 'text'
    if (isTrimmed) only.value = collapse(only.value).replace(/^ | $/g, '')
    if (isTrimmed && only.value === '') element.children = []
    // `html` hands its white-space on to the body; the head has no use for it.
    const isVerbatim =
      tagName !== 'html' &&
      (box.isVerbatim || (tagName === 'body' && outer?.box?.isVerbatim === true))
    const mayBeEmpty =
      watchesEmpty &&
      children.every(
        (child) => child.type === 'comment' || (child.type === 'text' && !child.value.trim())
      )
    const isWhole =
      isVerbatim ||
      staysWhole ||
      isOneLiner ||
      (children.length === 0 && !(isTemplate && hasImpliedEnd(element))) ||
      (mayBeEmpty && !withoutText.has(tagName) && tagName !== 'body')

    const item = add(new Item(isWhole ? 'whole' : 'start', element, 'element', tagName))
    item.left = box.outside
    item.wantsLine = box.wantsLine
    item.box = box
    if (!isWhole) {
      item.right = box.insideStart
      open.push((outer = item))
      return undefined
    }
    item.keepsSpace = isVerbatim || children.length > 0
    if (keepsLines || rawTags.isIgnored) walk(element, followMarks)
    ignoresNext = false
    isInsideWhole =
      keepsTags &&
      hasImpliedEnd(element) &&
      ((item.keepsSpace && !isTrimmed) || tagName === 'title' || (isTemplate && mayBeEmpty))
    item.right = tagName === 'br' ? box.insideEnd : box.outside
    return 'skip'
  }

  function followMarks(node: RootContent): void {
    if (node.type === 'raw' && isUnreadHtml(node)) rawTags.read(node.value)
    const mark = !tree.data?.filtered && ignoreMarkOf(node)
    if (mark === 'next') ignoresNext = true
    else if (mark) rawTags.isIgnored = mark === 'start'
  }

  function addOther(node: RootContent): void {
    const item = add(new Item('whole', node, node.type, ''))
    followMarks(node)
    const comment = commentText(node)
    const kept = node.data?.kept
    isInsideWhole = keepsTags && runsToEnd(node, tree)
    if (node.type === 'doctype' || kept === 'declaration') item.left = item.right = 'boundary'
    // Knockout puts text where `<!-- ko text: sum -->` stands.
    else if (/^\s*ko\s+(?!if|foreach|with)/.test(comment ?? '')) return
    else if (comment !== undefined || kept === 'instruction' || String(node.type) === 'mdxjsEsm')
      item.left = item.right = 'clear'
    item.wantsLine = item.left === 'boundary' || isBlock(node)
  }

  function addEnd(element: Element, start: Item): void {
    const box = start.box as Box
    const item = new Item('end', element, 'element', start.tagName)
    start.end = items.length
    if (isTemplate && hasImpliedEnd(element)) {
      // The whitespace before it is the gap before whatever comes next.
      item.isUnwritten = item.isClosed = true
      items.push(item)
    } else {
      add(item)
      // Whitespace after `</body>` is parsed into the body anyway.
      item.left = item.tagName === 'body' ? 'boundary' : box.insideEnd
      item.right = box.outside
      item.wantsLine = box.wantsLine
    }
    open.pop()
    outer = open.length > 0 ? open[open.length - 1] : undefined
  }

  walk(
    tree,
    (node, ancestors) => {
      const {type} = node
      if (type === 'element') return addElement(node, ancestors)
      if (type === 'text' && !isInKeptRoot() && !rawTags.mayKeepWhitespace) addText(node)
      else addOther(node)
      return 'skip'
    },
    (element) => addEnd(element as Element, outer as Item)
  )
  // A template may be included in the middle of a line.
  add(new Item('end', tree, 'root', '')).left = isTemplate ? 'ink' : 'boundary'
  return items
}

/** Plugins for GitHub's alerts look for `[!TIP]` at the very start of a paragraph, and for the end of its line. */
function startsAlert({tagName, children: [first]}: Element): boolean {
  return tagName === 'p' && first?.type === 'text' && first.value.startsWith('[!')
}

/** A comment or a tag that never ends would take in any whitespace that is added after it. */
function runsToEnd(node: RootContent, tree: Root): boolean {
  const {start, end} = node.position ?? {}
  if (end?.offset === undefined || end.offset !== tree.position?.end.offset) return false
  if (node.type === 'raw') return node.data?.kept !== 'code' && !node.value.endsWith('>')
  return (
    node.type === 'comment' &&
    (/\n$/.test(node.value) || end.offset - (start?.offset ?? 0) < `<!--${node.value}-->`.length)
  )
}

function boxInTemplate(element: Element, box: Box): Box {
  // In a component, `<template v-if="a">` only groups its content, and leaves nothing of its own.
  if (element.tagName === 'template' && !element.content)
    return {
      outside: 'ink',
      insideStart: 'ink',
      insideEnd: 'ink',
      wantsLine: false,
      isVerbatim: false,
      makesBlocks: false,
      isSvg: false
    }
  // Whitespace reaches past a hidden element only if it is known where that ends.
  return box.outside === 'clear' && hasImpliedEnd(element) ? {...box, outside: 'ink'} : box
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13
}

import type {Element, Nodes, Parents, RootContent} from 'hast'
import {cssString} from '../../../../css/syntax.js'
import {createElement, isElement} from '../../../../tree/nodes.js'
import {hasMark} from '../../inline/format.js'
import {isParagraph, keptBookmarks} from '../paragraphs.js'
import {noteFacts, type State} from '../../state.js'
import {asContent, eachParent, isContent, isUnseen} from '../../tree.js'
import {isCompound} from './cited-numbers.js'
import {areLoneBullets, isList, isNextNumber, itemsOfList, type Item} from './items.js'
import {findMarker} from './markers.js'
import {Outline} from './outline.js'
import {findParagraphItems, isSpacer} from './paragraph-items.js'

/** Makes real, properly nested lists of list paragraphs and of the lists that producers write. */
export function buildLists(state: State): void {
  const paragraphItems = findParagraphItems(state)
  const settled = new Set<Nodes>()
  const isCandidate = (node: RootContent): boolean =>
    paragraphItems.has(node) || (isList(node) && !settled.has(node) && isRebuildable(node, state))

  eachParent(state, (parent, lineage) => {
    if (!parent.children.some(isCandidate)) return
    const builder = new ListBuilder(lineage, settled, state)
    for (const node of parent.children) {
      const item = paragraphItems.get(node)
      paragraphItems.delete(node)
      if (item) builder.addItem(item)
      else if (isList(node) && isCandidate(node)) builder.addList(node)
      else builder.addOther(node)
    }
    parent.children = asContent(builder.finish())
  })
}

/** Template code between items would be moved into one of them. */
function isRebuildable(list: Element, {foreign}: State): boolean {
  return (
    !foreign.has(list) &&
    !list.properties.reversed &&
    list.children.every((node) => /^(?:element|text|comment)$/.test(node.type))
  )
}

/** Goes through the children of one parent. */
class ListBuilder {
  private readonly output: RootContent[] = []
  private readonly outline = new Outline(this.output)
  private readonly lists: Element[] = []
  /** What has come since the last item, and may yet prove to be part of one. */
  private pending: RootContent[] = []

  constructor(
    private readonly lineage: readonly Parents[],
    private readonly settled: Set<Nodes>,
    private readonly state: State
  ) {}

  addList(list: Element): void {
    const items = itemsOfList(list, this.state)
    if (items.length === 0) {
      // Old editors indent text with a list that has no items.
      const indents = [list]
      for (const indent of indents) {
        this.state.report('office-formatting-rewritten', indent, this.lineage, {
          tag: indent.tagName
        })
        indent.tagName = 'blockquote'
        for (const node of indent.children) if (isList(node)) indents.push(node)
      }
      this.addOther(list)
      return
    }
    for (const bookmark of keptBookmarks(list, this.state)) this.addOther(bookmark)
    for (const item of items) this.addItem(item)
  }

  addItem(item: Item): void {
    const {element, source, marker} = item
    const {report, blocks} = this.state
    const facts = blocks.get(element)
    marker?.remove()
    if (source) removeDeclaredMarker(element, this.state)
    // Hidden empty items are how people make Word skip numbers.
    if (facts && hasMark(facts.format, 'hidden') && isSpacer(element)) {
      report('office-spacer-removed', element, this.lineage, {tag: element.tagName})
      return
    }
    this.settlePending(item)
    const holder = source
      ? element
      : {...createElement('li', {}, [element]), position: element.position}
    if (marker && (isCompound(item) || isUncommon(item)))
      showWholeNumber(holder, item, marker.text, this.state)
    const list = this.outline.add({...item, margin: facts?.marginLeft}, holder)
    if (!this.settled.has(list)) this.describeList(list, item)
    if (!source) report('office-list-item', element, this.lineage, {expected: list.tagName})
    else if (
      list.position !== source.position ||
      (this.outline.path.length > 1 && list.children.length === 1)
    )
      report('office-list-regrouped', element, this.lineage)
  }

  addOther(node: RootContent): void {
    if (this.outline.path.length === 0) this.output.push(node)
    else this.pending.push(node)
  }

  finish(): RootContent[] {
    this.settlePending(undefined)
    for (const list of this.lists) this.trim(list)
    return this.nestInterruptions()
  }

  /** `<ol>…</ol><ul>…</ul><ol start=3>`: the bullets are points of the second item. */
  private nestInterruptions(): RootContent[] {
    const output: RootContent[] = []
    const own = new Set<Nodes | undefined>(this.lists)
    for (const node of this.output) {
      const [list, points] = output.slice(-2)
      const isAround = isElement(list, 'ol') && isElement(points, 'ul') && isElement(node, 'ol')
      const holder = isAround && own.has(list) && own.has(points) && list.children.at(-1)
      if (holder && isElement(holder) && own.has(node) && countsOn(list, node)) {
        this.state.report('office-list-regrouped', points, this.lineage)
        holder.children.push(points)
        for (const item of node.children) list.children.push(item)
        output.pop()
      } else output.push(node)
    }
    return output
  }

  /** Enter was pressed once too often. A list of nothing but empty items is there to be filled in. */
  private trim(list: Element): void {
    const isEmpty = (node: RootContent): boolean =>
      isElement(node, 'li') || isElement(node, 'p')
        ? !node.properties.id && node.children.every(isEmpty)
        : !isContent(node) && !isUnseen(node)
    const end = list.children.findLastIndex((item) => !isEmpty(item)) + 1
    for (const item of end > 0 ? list.children.splice(end) : [])
      this.state.report('office-spacer-removed', item, this.lineage, {tag: 'li'})
  }

  private describeList(list: Element, {element, source}: Item): void {
    const {blocks, report} = this.state
    const facts = blocks.get(element)
    const format = (source && blocks.get(source)?.format) ?? facts?.format
    this.settled.add(list)
    this.lists.push(list)
    // The list takes its items' direction, which puts the markers on the right side.
    if (facts && format) {
      const marks = source ? format.marks : []
      const own = {...format, marks, direction: facts.format.direction}
      blocks.set(list, {...facts, wrapper: undefined, keptStyle: undefined, format: own})
    }
    if (source && Object.keys(source.properties).some((name) => !(name in list.properties)))
      report('office-formatting-rewritten', source, this.lineage, {tag: source.tagName})
  }

  /** Paragraphs that line up with an item's text join that item. Anything else ends the lists. */
  private settlePending(next: Item | undefined): void {
    const {outline} = this
    if (this.pending.length === 0) return
    const isFiller = (node: RootContent): boolean =>
      !isContent(node) || (isParagraph(node) && isSpacer(node))
    const isNoted = (node: RootContent): boolean =>
      isElement(node) && this.state.blocks.get(node)?.continuesItem === true
    const end = this.pending.findIndex(
      (node) => !isFiller(node) && !isNoted(node) && this.depthOfContinuation(node) === -1
    )
    const resumes =
      next !== undefined &&
      end === -1 &&
      outline.path.some(
        ({last}) => last.id === next.id || isNextNumber(last, next) || areLoneBullets(last, next)
      )
    // What is noted further down goes on a clause whose number stayed text, and not on this list.
    const lastNoted = this.pending.slice(0, end === -1 ? undefined : end).findLastIndex(isNoted)
    for (const [index, node] of this.pending.entries()) {
      const depth = this.depthOfContinuation(node)
      const staysOpen = resumes || index <= lastNoted
      if (depth !== -1 && !isFiller(node) && (staysOpen || this.hasListStyle(node)))
        outline.close(depth + 1)
      else if (!staysOpen && (isContent(node) || isElement(node, 'br'))) outline.close()
      const holder = outline.path.at(-1)?.holder
      const siblings: RootContent[] = holder?.children ?? this.output
      if (!holder || isContent(node) || isUnseen(node)) siblings.push(node)
    }
    this.pending = []
  }

  private depthOfContinuation(node: RootContent): number {
    const {blocks} = this.state
    const facts = isElement(node, 'p') ? blocks.get(node) : undefined
    if (!facts || facts.textIndent < 0 || (facts.continuesItem && facts.wrapper)) return -1
    const {path} = this.outline
    const depth = path.findLastIndex(({last}) => {
      const margin = blocks.get(last.element)?.marginLeft || (last.source ? last.level * 36 : 0)
      return margin > 0 && Math.abs(margin - facts.marginLeft) < 1
    })
    const isDeclared = facts.list === 'skip' || facts.styleName.startsWith('listcontinue')
    return depth === -1 && isDeclared ? path.length - 1 : depth
  }

  private hasListStyle(node: RootContent): boolean {
    const facts = isElement(node) ? this.state.blocks.get(node) : undefined
    return /^list(?:paragraph|continue)/.test(facts?.styleName ?? '') || facts?.list === 'skip'
  }
}

function countsOn({properties, children}: Element, next: Element): boolean {
  const value = Number(properties.start ?? 1) + children.length
  return next.properties.type === properties.type && next.properties.start === value
}

/** `三、`, `א.`, `[4]` or `§ 2`: numerals that `type` does not have, and signs that people cite. */
function isUncommon({marker, readings: [reading]}: Item): boolean {
  return (
    reading !== undefined && (reading.value === undefined || /^[[§#№]/.test(marker?.text ?? ''))
  )
}

/** An `ol` would show only the 1 of 2.1, and 1 for 三. */
function showWholeNumber(holder: Element, {element}: Item, number: string, state: State): void {
  const keptStyle = `list-style-type: ${cssString(`${number} `)}`
  noteFacts(holder, {...state.blocks.get(element), wrapper: undefined, keptStyle}, state)
}

/** An editor that made real items of Word's paragraphs may have left the markers in. */
function removeDeclaredMarker(item: Element, state: State): void {
  const first = item.children.find(isContent)
  const marker = findMarker(isParagraph(first) ? first : item, state)
  if (marker?.origin === 'declared') marker.remove()
}

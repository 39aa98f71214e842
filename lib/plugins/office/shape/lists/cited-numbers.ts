import type {Nodes, Parents, RootContent} from 'hast'
import {isElement} from '../../../../tree/nodes.js'
import {ownText} from '../../inline/runs.js'
import {filledChildren, isHeading, isParagraph} from '../paragraphs.js'
import {sectionNumber} from '../../infer/labels.js'
import {endsSentence} from '../../infer/prose.js'
import type {State} from '../../state.js'
import {eachParent} from '../../tree.js'
import {isList, type Item} from './items.js'

/** From this many characters on, what follows a heading is a section and not a remark in a list. */
const sectionLength = 40

/**
 * People cite "clause 4.2.1" and "section 3", so those numbers must not change. Takes out of `items`
 * the paragraphs whose numbers are better kept as text.
 */
export function keepCitedNumbers(items: Map<Nodes, Item>, state: State): void {
  const clauses = new ClauseLists()
  let headingsOpenSections = false
  eachParent(state, (parent) => {
    const blocks = filledChildren(parent)
    clauses.read(blocks, items)
    headingsOpenSections ||= blocks.some((node, index) =>
      opensSection(node, blocks[index + 1], items)
    )
  })

  const staysText = (item: Item): boolean =>
    item.readings.length > 0 &&
    (clauses.has(item) || (headingsOpenSections && isHeading(item.element)))
  eachParent(state, (parent: Parents, lineage) => {
    for (const node of parent.children) {
      const item = items.get(node)
      if (!item?.marker) continue
      // A number alone in a cell counts the rows of its table.
      const numbersRow =
        isElement(parent, 'td') &&
        item.readings.length > 0 &&
        ownText(item.element).trim() === item.marker.text
      if (!numbersRow && !staysText(item)) continue
      state.report('office-number-kept', node, lineage, {actual: item.marker.text})
      items.delete(node)
    }
  })
}

/** A number with several parts, such as 2.1. */
export function isCompound({marker}: Item): boolean {
  return /[\p{L}\d][.-][\p{L}\d]/u.test(marker?.text ?? '')
}

/** Finds the lists with compound numbers that are more than a bare outline of a few words an item. */
class ClauseLists {
  private readonly deepestCompound = new Map<string | undefined, number>()
  private readonly found = new Set<string | undefined>()

  read(blocks: readonly RootContent[], items: ReadonlyMap<Nodes, Item>): void {
    /** The outermost level since the last block that is no part of a list. */
    let topLevel = Infinity
    for (const block of blocks) {
      const item = items.get(block)
      if (item) topLevel = Math.min(topLevel, item.level)
      else topLevel = isList(block) ? 1 : Infinity
      if (!item || !isCompound(item)) continue
      this.deepestCompound.set(
        item.id,
        Math.max(item.level, this.deepestCompound.get(item.id) ?? 0)
      )
      const text = ownText(item.element).trim()
      const isClause = endsSentence(text) || text.length > 200
      if (item.level <= topLevel || isClause || isHeading(item.element)) this.found.add(item.id)
    }
  }

  /** The levels above a clause are treated like it. Lettered points below it stay a list. */
  has(item: Item): boolean {
    if (!this.found.has(item.id)) return false
    return (
      isCompound(item) ||
      (item.id !== undefined && item.level < (this.deepestCompound.get(item.id) ?? 0))
    )
  }
}

/** Whether a numbered heading shows that the document's headings are no list. */
function opensSection(
  node: RootContent,
  next: RootContent | undefined,
  items: ReadonlyMap<Nodes, Item>
): boolean {
  if (!isHeading(node)) return false
  const item = items.get(node)
  if (!item) return sectionNumber(ownText(node).trim()) !== undefined
  if (item.readings.length === 0 || !next) return false
  if (isCompound(item) || isList(next) || !isParagraph(next)) return true
  const nextItem = items.get(next)
  if (nextItem) return nextItem.id !== item.id
  const text = ownText(next).trim()
  return text.length >= sectionLength || endsSentence(text) || isHeading(next)
}

import type {Element} from 'hast'
import {createElement, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {createMark, withMark, withoutMark} from '../inline/format.js'
import {formatOf, ownText} from '../inline/runs.js'
import {bookmarksOf} from '../read/links.js'
import {isHeading, isParagraph} from '../shape/paragraphs.js'
import type {State} from '../state.js'
import {isContent} from '../tree.js'
import {addTo} from './look.js'

export interface Wanted {
  paragraph: Element
  /** What it says without its page. */
  title: string
  bookmark: string | undefined
}

/** Finds where the lines of a table of contents lead: by their bookmark, or else by their words. */
export class ContentsTargets {
  private readonly byBookmark = new Map<string, Element>()
  /** The last in the document comes first, so that they are used up from the end. */
  private readonly byTitle = new Map<string, Element[]>()
  private readonly order = new Map<Element, number>()
  private count = 0

  constructor(private readonly state: State) {
    // A bookmark between blocks, or in an empty one, marks the next paragraph.
    let waiting: string[] = []
    walk(state.tree, (node, ancestors) => {
      if (!isElement(node)) return
      waiting.push(...bookmarksOf(node))
      const paragraph = [node, ancestors.at(-1)].find(
        (near): near is Element => isElement(near) && isParagraph(near)
      )
      if (!paragraph) return
      if (paragraph === node ? !node.children.some(isContent) : !this.order.has(paragraph)) return
      for (const name of waiting) this.byBookmark.set(name, paragraph)
      waiting = []
      if (paragraph === node) this.order.set(node, this.order.size)
    })
    for (const paragraph of [...this.order.keys()].reverse()) {
      const key = keyOf(ownText(paragraph))
      if (key) addTo(this.byTitle, key, paragraph)
    }
  }

  /** Whether a line names the place that it leads to, unlike "Back to top". */
  leadsToSection(line: Wanted): boolean {
    return isHeading(this.find(line)) || this.repeatsTarget(line)
  }

  repeatsTarget(line: Wanted): boolean {
    const target = this.find(line)
    return target !== undefined && keyOf(ownText(target)) === keyOf(line.title)
  }

  /** Finds a line's target. Another line with the same words will get the next one. */
  claim(line: Wanted): Element | undefined {
    const target = this.find(line)
    const namesakes = this.byTitle.get(keyOf(line.title))
    if (namesakes?.at(-1) === target) namesakes?.pop()
    return target
  }

  /** Makes the whole line one link, or plain text if it leads nowhere. */
  link(line: Element, target: Element | undefined, bookmark: string | undefined): void {
    const {state} = this
    const isMarked = bookmark && this.byBookmark.get(bookmark) === target
    const id = target && (isMarked ? bookmark : this.addBookmark(target))
    const link = id ? createMark('a', {href: `#${id}`}) : undefined
    for (const node of line.children) {
      if (node.type !== 'text') continue
      const format = withoutMark(formatOf(node, state), 'a')
      state.formats.set(node, link ? withMark(format, link) : format)
    }
  }

  private find({paragraph, title, bookmark}: Wanted): Element | undefined {
    const marked = this.byBookmark.get(bookmark ?? '')
    // A bookmark may have slipped into the text as the author went on writing.
    if (marked && (isHeading(marked) || keyOf(ownText(marked)) === keyOf(title))) return marked
    const namesakes = this.byTitle.get(keyOf(title)) ?? []
    const isBefore = (other: Element | undefined): boolean =>
      other !== undefined && (this.order.get(other) ?? 0) <= (this.order.get(paragraph) ?? 0)
    while (isBefore(namesakes.at(-1))) namesakes.pop()
    return namesakes.at(-1) ?? marked
  }

  private addBookmark(target: Element): string {
    let id: string
    do id = `section-${++this.count}`
    while (this.byBookmark.has(id))
    const bookmark = createElement('a', {id})
    this.state.opaque.add(bookmark)
    this.state.targets.add(id)
    target.children.unshift(bookmark)
    return id
  }
}

/** Numbers, case and spacing often differ between a heading and its line. */
function keyOf(title: string): string {
  return title.toLowerCase().replace(/^[\s\d.]+|[^\p{L}\d]/gu, '')
}

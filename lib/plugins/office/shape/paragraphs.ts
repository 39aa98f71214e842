import type {Element, Nodes, Parents, RootContent} from 'hast'
import {headings, nameSet} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, createText, findChild, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {bookmarksOf, isBookmarkKept} from '../read/links.js'
import type {State} from '../state.js'
import {
  asContent,
  eachParent,
  isContent,
  isUnseen,
  rewriteElements,
  splitAtBlocks
} from '../tree.js'

/** They say nothing about what they hold. */
const plainBoxes = nameSet('div center')
const paragraphHolders = nameSet('body blockquote aside section')
const goneWhenEmpty = nameSet('p h1 h2 h3 h4 h5 h6 blockquote pre ul ol address')
const compactHolders = nameSet('li td th dt dd caption figcaption address')

export function isParagraph(
  node: RootContent | undefined
): node is Element & {tagName: 'p' | `h${number}`} {
  return isElement(node) && (node.tagName === 'p' || headings.has(node.tagName))
}

export function isHeading(node: Nodes | undefined): node is Element & {tagName: `h${number}`} {
  return isElement(node) && headings.has(node.tagName)
}

/** The children that a reader sees: no spaces, bookmarks or empty paragraphs. */
export function filledChildren(parent: Parents): RootContent[] {
  const children: RootContent[] = parent.children
  return children.filter((node) =>
    isParagraph(node) ? node.children.some(isContent) : isContent(node)
  )
}

/** Removes every `div`, and makes paragraphs of the text that was directly in one. */
export function removeBoxes(state: State): void {
  rewriteElements(state, (element, ancestors) => {
    const {tagName, children} = element
    // Pictures' layout tables and text boxes put blocks into paragraphs.
    const isBox = tagName === 'p' ? children.some(isBlock) : plainBoxes.has(tagName)
    const content = headings.has(tagName) ? children.filter(isContent) : []
    if (!isBox && !(content.length === 1 && isElement(content[0], 'hr'))) return undefined
    state.report('office-formatting-rewritten', element, ancestors, {tag: tagName})
    const hasRule = tagName === 'div' && state.blocks.get(element)?.hasRuleAbove
    const rule = hasRule ? [{...createElement('hr'), position: element.position}] : []
    return [...rule, ...unboxed(element, state)]
  })
}

/** What takes the place of a box that is about to go. */
export function unboxed(box: Element, state: State): RootContent[] {
  return [...keptBookmarks(box, state), ...inParagraphs(box, state)]
}

/** Makes paragraphs of the text that stands between blocks. */
export function wrapLooseText(state: State): void {
  eachParent(state, (parent) => {
    const isHolder = isElement(parent)
      ? paragraphHolders.has(parent.tagName)
      : parent.type === 'root' && !findChild(parent, 'html')
    if (isHolder && parent.children.some(isBlock) && state.tree.data?.template === undefined)
      parent.children = asContent(inParagraphs(parent, state))
  })
}

/** The children of a box, with a paragraph around each stretch of text. */
export function inParagraphs(box: Parents, {blocks}: State): RootContent[] {
  const facts = isElement(box) ? blocks.get(box) : undefined
  const parts = splitAtBlocks(box.children)
  return parts.flatMap((part) => {
    if (!Array.isArray(part)) return part
    // A box with nothing else in it is a spacer, which a later step reports.
    if (!part.some(isContent) && parts.length > 1) return part
    if (holdsBlock(part)) return part
    const paragraph = createElement('p', {}, asContent(part))
    paragraph.position = part[0]?.position
    if (facts) blocks.set(paragraph, facts)
    return paragraph
  })
}

/** A block in an unknown element would close a paragraph around that. */
function holdsBlock(nodes: readonly RootContent[]): boolean {
  const waiting = [nodes]
  for (const level of waiting) {
    if (level.some(isBlock)) return true
    for (const node of level) if (isElement(node)) waiting.push(node.children)
  }
  return false
}

/** Anchors for the ids of an element that is about to go. */
export function keptBookmarks(element: Element, state: State): Element[] {
  const bookmarks = bookmarksOf(element)
    .filter((id) => isBookmarkKept(id, state))
    .map((id) => createElement('a', {id}))
  for (const bookmark of bookmarks) state.opaque.add(bookmark)
  return bookmarks
}

/** Removes blocks that hold nothing. Their bookmarks stay in their place. */
export function removeSpacers(state: State): void {
  const emptied = new Set<Nodes>()
  const isFilled = (node: RootContent): boolean => isContent(node) && !emptied.has(node)
  walk(
    state.tree,
    (node) => (state.opaque.has(node) ? 'skip' : undefined),
    (node) => {
      if (isElement(node) && goneWhenEmpty.has(node.tagName) && !node.children.some(isFilled))
        emptied.add(node)
    }
  )
  rewriteElements(state, (element, ancestors) => {
    if (!emptied.has(element)) return undefined
    state.report('office-spacer-removed', element, ancestors, {tag: element.tagName})
    const rest = element.children.filter((node) => isUnseen(node) || isBlock(node))
    return [...keptBookmarks(element, state), ...rest]
  })
}

/** `<td><p>Text</p></td>` is `<td>Text</td>`, and so for an item, also above a list of its own. */
export function unwrapLoneParagraphs(state: State): void {
  eachParent(state, (holder, lineage) => {
    if (!isElement(holder) || !compactHolders.has(holder.tagName) || state.foreign.has(holder))
      return
    const isOwnList = (node: RootContent): boolean =>
      holder.tagName === 'li' && (isElement(node, 'ul') || isElement(node, 'ol'))
    const [paragraph, other] = holder.children.filter((node) => isBlock(node) && !isOwnList(node))
    if (other || !isElement(paragraph, 'p') || state.foreign.has(paragraph)) return
    if (holder.children.some((node) => node.type === 'text' && isContent(node))) return

    state.report('office-formatting-rewritten', paragraph, lineage, {tag: 'p'})
    const [outer, inner] = [state.blocks.get(holder), state.blocks.get(paragraph)]
    if (inner) {
      const styles = new Set([outer?.keptStyle, inner.keptStyle].filter(Boolean))
      const format = outer ? {...outer.format, direction: inner.format.direction} : inner.format
      state.blocks.set(holder, {...inner, format, keptStyle: [...styles].join('; ')})
    }
    const content = [createText(' '), ...keptBookmarks(paragraph, state), ...paragraph.children]
    holder.children = holder.children.flatMap((node) => (node === paragraph ? content : node))
  })
}

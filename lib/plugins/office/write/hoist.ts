import type {Element, Nodes, Parents, RootContent} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {isBlank, isElement} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {asContent} from '../tree.js'

const textBlock = /^(?:p|h\d|li|td|th|dt|dd|caption|figcaption|pre)$/

/** `<p><a id="x"></a><span lang="de">…</span></p>` is `<p id="x" lang="de">…</p>`. */
export function hoistAttributes(parent: Parents, state: State): void {
  if (parent.children.some((node) => isBookmark(node, state))) giveBookmarksToBlocks(parent, state)
  if (!isOurTextBlock(parent, state)) return
  const [first] = parent.children
  if (isBookmark(first, state) && !parent.properties.id) {
    parent.properties.id = first.properties.id
    parent.children.shift()
  }
  for (;;) {
    const [only, other]: RootContent[] = parent.children
    if (other || !isElement(only, 'span') || state.foreign.has(only)) return
    const canMove = (name: string): boolean =>
      name === 'style' || (name === 'lang' && !parent.properties.lang)
    if (
      !Object.keys(only.properties).every(canMove) ||
      ownStyle(only, 'background', 'background-color')
    )
      return
    const style = [parent.properties.style, only.properties.style].filter(Boolean).join('; ')
    Object.assign(parent.properties, only.properties, style ? {style} : {})
    parent.children = only.children
  }
}

/** A bookmark that stands right before a block becomes its id. */
function giveBookmarksToBlocks(parent: Parents, state: State): void {
  const kept: RootContent[] = []
  for (const node of parent.children) {
    const last = kept.at(-1)
    const distance = last && isBlank(last) ? 2 : 1
    const bookmark = kept.at(-distance)
    if (isBookmark(bookmark, state) && isOurTextBlock(node, state) && !node.properties.id) {
      node.properties.id = bookmark.properties.id
      kept.length -= distance
    }
    kept.push(node)
  }
  parent.children = asContent(kept)
}

function isBookmark(node: Nodes | undefined, {opaque}: State): node is Element & {tagName: 'a'} {
  return isElement(node, 'a') && node.children.length === 0 && opaque.has(node)
}

function isOurTextBlock(node: Nodes, {foreign, opaque}: State): node is Element {
  return isElement(node) && textBlock.test(node.tagName) && !foreign.has(node) && !opaque.has(node)
}

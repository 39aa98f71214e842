import type {Element, Parents, Properties} from 'hast'
import {nameSet} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, hasChildren, isElement} from '../../../tree/nodes.js'
import {walk, type Verdict} from '../../../tree/walk.js'
import {readBlockFacts} from '../read/block-facts.js'
import {bookmarksOf, isBookmarkKept} from '../read/links.js'
import {StyleMap} from '../shape/named-styles.js'
import type {State} from '../state.js'
import {rewriteElements} from '../tree.js'
import {deriveFormat, isEmphasisTag} from './derive.js'
import {createMark, plainFormat, withMark, withoutMark, type Format, type Mark} from './format.js'
import {keepApart} from './runs.js'

const meaningless = nameSet('span font big nobr blink basefont a')

/** Inline elements that come back around their text, with the attributes that they keep. */
const meaningful = new Map<string, string[]>([
  ...[...nameSet('code kbd samp var cite dfn mark small tt')].map((tag): [string, string[]] => [
    tag,
    []
  ]),
  ['a', ['href', 'title']],
  ['abbr', ['title']],
  ['ins', ['cite', 'dateTime']],
  ['del', ['cite', 'dateTime']]
])

/** Notes the format of every run and the facts of every block, then removes the formatting tags. */
export function flattenFormatting(state: State): void {
  readFormats(state)
  rewriteElements(state, (element, ancestors) => unwrapFormatting(element, ancestors, state))
}

function isFormatting(tagName: string): boolean {
  return meaningless.has(tagName) || meaningful.has(tagName) || isEmphasisTag(tagName)
}

function readFormats(state: State): void {
  const {tree, styles, formats, opaque, foreign} = state
  const styleMap = new StyleMap(state)
  const open: Format[] = []
  walk(
    tree,
    (node, ancestors) => {
      let format = open.at(-1) ?? plainFormat
      if (opaque.has(node)) {
        // The links of notes stand outside all formatting.
        if (!isElement(node, 'a') && !isElement(node, 'sup')) formats.set(node, linkOnly(format))
        return 'skip'
      }
      if (node.type === 'text') node.data = keepApart
      if (node.type === 'element' && !foreign.has(node)) {
        const css = styles.cascade(node, ancestors)
        const named = styleMap.apply(node, css, ancestors)
        format = deriveFormat(format, node, css, state)
        if (named.wrapper === 'pre') format = {...format, isPreformatted: true}
        for (const mark of [markOf(node, state), named.mark]) {
          if (mark) format = withMark(format, mark)
        }
        if (isBlock(node)) {
          state.blocks.set(node, {...readBlockFacts(node, css, named, state), format})
        }
      }
      if (!hasChildren(node) || node.children.length === 0) formats.set(node, format)
      else if (staysInline(node, state)) {
        formats.set(node, linkOnly(format))
        format = withoutMark(format, 'a')
      }
      if (hasChildren(node)) open.push(format)
      return undefined
    },
    () => void open.pop()
  )
}

/** An element such as `label` or a component: a link goes around it, and emphasis inside. */
function staysInline(node: Parents, {foreign}: State): boolean {
  return !isBlock(node) && (!isElement(node) || foreign.has(node) || !isFormatting(node.tagName))
}

function linkOnly(format: Format): Format {
  return {...format, marks: format.marks.filter(({slot}) => slot === 'a')}
}

function markOf(element: Element, state: State): Mark | undefined {
  const {tagName} = element
  const names = meaningful.get(tagName)
  if (!names || (tagName === 'a' && !element.properties.href)) return undefined
  const properties: Properties = {}
  for (const name of names) {
    if (element.properties[name]) properties[name] = element.properties[name]
  }
  const id = linkId(element, state)
  return createMark(tagName === 'tt' ? 'code' : tagName, id ? {...properties, id} : properties)
}

/** A link around plain text can be its own bookmark. */
function linkId({tagName, properties, children}: Element, state: State): string | undefined {
  const [text, more] = children
  const isSimple = tagName === 'a' && properties.href && text?.type === 'text' && !more
  const id = String(properties.id ?? '')
  return isSimple && id && text.value.trim() && isBookmarkKept(id, state) ? id : undefined
}

function unwrapFormatting(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  const {tagName} = element
  if (!isFormatting(tagName)) return undefined
  if (isRewritten(element))
    state.report('office-formatting-rewritten', element, ancestors, {tag: tagName})
  const bookmarks: Element[] = []
  for (const id of bookmarksOf(element)) {
    if (!isBookmarkKept(id, state)) {
      state.report('office-bookmark-removed', element, ancestors, {actual: id})
    } else if (id !== linkId(element, state)) {
      const bookmark = {...createElement('a', {id}), position: element.position}
      state.opaque.add(bookmark)
      bookmarks.push(bookmark)
    }
  }
  return bookmarks.length > 0 ? [...bookmarks, ...element.children] : 'unwrap'
}

/** Whether the tag will not come back as it was written. */
function isRewritten({tagName, properties}: Element): boolean {
  if (/^(?:span|font|big|nobr|blink|basefont|b|i|strike|tt)$/.test(tagName)) return true
  const kept = meaningful.get(tagName) ?? []
  return Object.keys(properties).some((name) => name !== 'id' && !kept.includes(name))
}

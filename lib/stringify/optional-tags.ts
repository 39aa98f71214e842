import type {Element, Parents, RootContent} from 'hast'
import {nameSet, paragraphClosers} from '../standard/elements.js'
import {isBlank, isElement} from '../tree/nodes.js'

// https://html.spec.whatwg.org/#optional-tags

const closedBy = new Map(
  Object.entries({
    li: 'li',
    dt: 'dt dd',
    dd: 'dt dd',
    rt: 'rt rp',
    rp: 'rt rp',
    optgroup: 'optgroup',
    option: 'option optgroup',
    thead: 'tbody tfoot',
    tbody: 'tbody tfoot',
    tfoot: '',
    tr: 'tr',
    td: 'td th',
    th: 'td th'
  }).map(([name, next]) => [name, nameSet(next)])
)

/** The parents that an element's end tag is sure to be implied in. */
const closingParents = nameSet(
  'body div section article aside nav main header footer blockquote li dd td th figure details fieldset ul ol menu dl ruby select optgroup datalist table thead tbody tfoot tr'
)
const headContent = nameSet(
  'base basefont bgsound link meta noframes noscript script style template title frameset'
)

function firstContent(nodes: readonly RootContent[], from = 0): RootContent | undefined {
  let index = from
  while (index < nodes.length && isBlank(nodes[index] as RootContent)) index++
  return nodes[index]
}

/** Which tags of each child can go. It is worked out for all siblings at once, to stay linear. */
export function optionalTagsIn(parent: Parents): Map<Element, {start: boolean; end: boolean}> {
  const result = new Map<Element, {start: boolean; end: boolean}>()
  let previous: Element | undefined
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue
    const end = canOmitEnd(node, firstContent(parent.children, index + 1), parent)
    result.set(node, {start: canOmitStart(node, previous), end})
    previous = node
  }
  return result
}

function canOmitStart(element: Element, previous: Element | undefined): boolean {
  if (Object.keys(element.properties).length > 0) return false
  const first = firstContent(element.children)
  const isPlain = first === undefined || first.type === 'element' || first.type === 'text'
  switch (element.tagName) {
    case 'html':
    case 'head':
      return isPlain
    case 'body':
      return isPlain && !(isElement(first) && headContent.has(first.tagName))
    case 'tbody':
      return isElement(first, 'tr') && !/^t(?:head|body|foot)$/.test(previous?.tagName ?? '')
    default:
      return false
  }
}

function canOmitEnd({tagName}: Element, next: RootContent | undefined, parent: Parents): boolean {
  if (tagName === 'html' || tagName === 'head' || tagName === 'body')
    return next === undefined || next.type === 'element'
  if (!isElement(parent) || !closingParents.has(parent.tagName)) return false
  if (tagName !== 'p' && !closedBy.has(tagName)) return false
  if (next === undefined) return tagName !== 'dt' && tagName !== 'thead'
  if (next.type !== 'element') return false
  // In quirks mode a table does not end a paragraph.
  if (tagName === 'p') return paragraphClosers.has(next.tagName) && next.tagName !== 'table'
  return closedBy.get(tagName)?.has(next.tagName) ?? false
}

// https://html.spec.whatwg.org/#optional-tags
import type {Element, Parents, RootContent} from 'hast'
import {nameSet, paragraphClosers} from '../standard/elements.js'
import {isBlank, isElement} from '../tree/nodes.js'

/** By tag: the parents in which its end tag is sure to be implied, and the next siblings that imply it. */
const closings = new Map(
  Object.entries({
    li: ['ul ol menu', 'li'],
    dt: ['dl div', 'dt dd'],
    dd: ['dl div', 'dt dd'],
    rt: ['ruby', 'rt rp'],
    rp: ['ruby', 'rt rp'],
    optgroup: ['select', 'optgroup'],
    option: ['select optgroup datalist', 'option optgroup'],
    thead: ['table', 'tbody tfoot'],
    tbody: ['table', 'tbody tfoot'],
    tfoot: ['table', ''],
    tr: ['table thead tbody tfoot', 'tr'],
    td: ['tr', 'td th'],
    th: ['tr', 'td th'],
    // In quirks mode a table does not end a paragraph.
    p: [
      'body div section article aside nav main header footer blockquote li dd td th figure figcaption details fieldset ul ol menu dl',
      [...paragraphClosers].filter((tag) => tag !== 'table').join(' ')
    ]
  }).map(([tag, [parents = '', next = '']]) => [
    tag,
    {parents: nameSet(parents), next: nameSet(next)}
  ])
)

const headContent = nameSet(
  'base basefont bgsound link meta noframes noscript script style template title frameset'
)

interface Omission {
  /** No whitespace may move into an element whose tag is left out. */
  isExact: boolean
  /** Link previews, and tools that add a script, look for `<head>`, `</head>` and `</body>` as text. */
  omitsSkeleton: boolean
}

/** Which tags of each child can go. It is worked out for all siblings at once, to stay linear. */
export function optionalTagsIn(
  parent: Parents,
  {isExact, omitsSkeleton}: Omission
): Map<Element, {start: boolean; end: boolean}> | undefined {
  function firstContent(nodes: readonly RootContent[], from = 0): RootContent | undefined {
    let index = from
    while (!isExact && index < nodes.length && isBlank(nodes[index] as RootContent)) index++
    return nodes[index]
  }

  let result: ReturnType<typeof optionalTagsIn>
  let previous: Element | undefined
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index]
    if (node?.type !== 'element') continue
    if (
      closings.has(node.tagName) ||
      (omitsSkeleton ? isSkeleton(node) : node.tagName === 'html')
    ) {
      const start =
        (omitsSkeleton || !isSkeleton(node)) &&
        canOmitStart(node, firstContent(node.children), previous, parent)
      const end = canOmitEnd(node, firstContent(parent.children, index + 1), parent)
      ;(result ??= new Map()).set(node, {start, end})
    }
    previous = node
  }
  return result
}

function isSkeleton({tagName}: Element): boolean {
  return tagName === 'html' || tagName === 'head' || tagName === 'body'
}

function canOmitStart(
  element: Element,
  first: RootContent | undefined,
  previous: Element | undefined,
  parent: Parents
): boolean {
  if (Object.keys(element.properties).length > 0) return false
  if (element.tagName === 'tbody')
    return (
      isElement(parent, 'table') &&
      isElement(first, 'tr') &&
      !/^t(?:head|body|foot)$/.test(previous?.tagName ?? '')
    )
  const isPlain = first === undefined || first.type === 'element' || first.type === 'text'
  const staysInHead =
    element.tagName === 'body' && isElement(first) && headContent.has(first.tagName)
  return isSkeleton(element) && isPlain && !staysInHead
}

function canOmitEnd(element: Element, next: RootContent | undefined, parent: Parents): boolean {
  if (isSkeleton(element)) return next === undefined || next.type === 'element'
  const {tagName} = element
  const closing = closings.get(tagName)
  if (!isElement(parent) || !closing?.parents.has(parent.tagName)) return false
  if (next === undefined) return tagName !== 'dt' && tagName !== 'thead'
  return next.type === 'element' && closing.next.has(next.tagName)
}

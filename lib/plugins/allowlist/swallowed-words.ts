// A stranger's `</3`, `x<y` or `<iframe src="a"/>` makes an HTML parser take the words after it for a
// comment, for attributes, or for the content of an element that the allowlist would then remove.
import type {Element, Parents, Root, RootContent} from 'hast'
import {attributeName} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {documentParts} from '../../tree/document.js'
import {hasImpliedStart, lacksEndTag} from '../../tree/implied-tags.js'
import {createText, isElement, textOf} from '../../tree/nodes.js'
import {writtenStartTag, writtenText, isWrittenAsTag} from '../../tree/source.js'
import {holderOf, rewrite, type Verdict} from '../../tree/walk.js'
import type {Context} from '../pass.js'
import type {Policy} from './policy.js'
import {readMarkup} from './read-markup.js'
import {htmlNames} from '../../standard/tag-names.js'

/** Their content is text up to their end tag. */
const readToEndTag = nameSet('iframe title textarea noembed noframes script style')

export function recoverWords(tree: Root, policy: Policy, {source, report}: Context): void {
  if (tree.data?.syntax === 'xml' || tree.data?.wellFormed) return
  const {html, body} = documentParts(tree)
  // A page of frames shows no text.
  if (html && !body) return
  /** Such an element runs to the end of the input, so there is one at a time. */
  let unclosed: [Element, Parents[]] | undefined
  let reached = 0
  let lastStart = -1

  function visit(node: RootContent, ancestors: readonly Parents[]): Verdict {
    if (!('children' in node) || node.children.length === 0)
      reached = Math.max(reached, node.position?.end.offset ?? 0)
    if (node.type === 'element' && /^(?:svg|math)$/.test(node.tagName)) return 'skip'
    if (node.type === 'element' && runsToEnd(node, source)) unclosed = [node, [...ancestors]]
    const words =
      node.type === 'element' ? wordsInTag(node, policy, source) : wordsInComment(node, source)
    if (words === undefined) return undefined
    // The parser opens a `b` that is still open again in the next paragraph, from the same tag.
    const start = node.position?.start.offset ?? NaN
    const isCopy =
      node.type === 'element' &&
      (hasImpliedStart(node) || (start <= lastStart && isWrittenAsTag(node, source)))
    lastStart = Math.max(lastStart, start || 0)
    if (isCopy) return 'unwrap'
    report('markup-read-as-text', node, ancestors, {actual: words})
    const text = {...createText(words), position: node.position}
    return node.type === 'element' ? [text, ...holderOf(node).children] : [text]
  }

  rewrite(tree, visit)
  // rehype-parse leaves no trace of a tag that never ends.
  const rest =
    !unclosed && reached > 0 && tree.position?.end.offset === source.length
      ? source.slice(reached)
      : ''
  if (/^<[a-z][^<>"']*$/i.test(rest) && !tree.data?.checked)
    lastParentIn(body ?? tree).children.push(createText(rest))
  while (unclosed) {
    const [element, ancestors]: [Element, Parents[]] = unclosed
    unclosed = undefined
    report('unclosed-element-ended', element, ancestors, {tag: element.tagName})
    release(element, ancestors, body ?? tree)
    rewrite(tree, visit)
  }
}

/** `</3 you`, and what our parser made of `x<y` at the end of the input. */
function wordsInComment(node: RootContent, source: string): string | undefined {
  const written = node.type === 'comment' ? writtenText(node, source) : ''
  return /^<\/[^a-z>]|^<[a-z][^<>"']*$/i.test(written) ? withoutNextTag(written) : undefined
}

function wordsInTag(element: Element, policy: Policy, source: string): string | undefined {
  const {tagName, properties} = element
  const isUnknown =
    !htmlNames.has(tagName) && /^[^-:@.]+$|,$/.test(tagName) && !policy.allowsTag(tagName)
  const names = Object.keys(properties)
  // In `a<b then</p>`, the attributes are `then<` and `p`.
  const ranIntoTag = names.some((name) => /<$|<[a-z]+$/.test(name)) || tagName.endsWith('<')
  if ((!isUnknown && !ranIntoTag) || element.data?.template) return undefined
  const hasOnlyWords = names.every((name) => properties[name] === '' || properties[name] === true)
  if (!hasOnlyWords && !(isUnknown && ranIntoTag)) return undefined
  if (!ranIntoTag && !lacksEndTag(element, source)) return undefined
  const tag = writtenStartTag(element, source)
  if (!tag)
    return withoutNextTag(`<${[tagName, ...names.map((name) => attributeName(name))].join(' ')}>`)
  // A lone `<foo>` or `<foo/>` is more likely a tag, and `Map<Key>` a word.
  if (!ranIntoTag && (tag.selfClosing || (names.length === 0 && !tag.hasCapitals))) return undefined
  const start = element.position?.start.offset ?? 0
  return withoutNextTag(source.slice(start, tag.end))
}

/** The `>` that ended the markup mostly belongs to a real tag: `</3 you</p>`. */
function withoutNextTag(written: string): string {
  return written.replace(/(?!^)<[/ ]?[a-z][^<>]*>$/i, '')
}

function runsToEnd(element: Element, source: string): boolean {
  const {tagName, children} = element
  if (!readToEndTag.has(tagName) || children.length === 0 || !lacksEndTag(element, source))
    return false
  // What follows `<script>` is code, unless its author took `<script src="a"/>` for closed.
  return !/^s/.test(tagName) || writtenStartTag(element, source)?.selfClosing === true
}

/** Ends an element at once. What it held follows it, in the elements that were open around it. */
function release(element: Element, ancestors: Parents[], body: Parents): void {
  const {tagName, position} = element
  const depth = ancestors.indexOf(body)
  const text = textOf(element)
  // The page's title keeps its words.
  const own = depth === -1 ? text.replace(/<[^]*/, '') : ''
  element.children = own ? [createText(own)] : []
  if (position) position.end = position.start
  delete element.data?.impliedEnd
  // No later one of its kind has an end tag either.
  const rest = text
    .slice(own.length)
    .replace(new RegExp(`<${tagName}(?=[\\s/>])[^<>]*>`, 'gi'), `$&</${tagName}>`)
  const open = depth === -1 ? [] : ancestors.slice(depth + 1).filter((outer) => isElement(outer))

  // They are parsed along, so that `a</p><p>b` ends the one paragraph and starts another.
  let nodes = readMarkup(open.map((outer) => `<${outer.tagName}>`).join('') + rest, element)
  for (const [level, parent] of [body, ...open].entries()) {
    const [first] = nodes
    const isReopened = isElement(first) && first.tagName === open[level]?.tagName
    const holder = holderOf(parent)
    holder.children = [...holder.children, ...nodes.slice(Number(isReopened))] as Element[]
    nodes = isReopened ? holderOf(first).children : []
  }
}

function lastParentIn(parent: Parents): Parents {
  for (
    let last = parent.children.at(-1);
    isElement(last) && last.children.length > 0;
    last = last.children.at(-1)
  )
    parent = last
  return parent
}

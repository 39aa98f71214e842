import type {Element, ElementContent} from 'hast'
import {isHidden, ownStyle} from '../../css/own-style.js'
import {classesOf, getAttribute, hasAttribute} from '../../standard/attributes.js'
import {createElement, createText, isBlank, isElement} from '../../tree/nodes.js'
import {writtenStartTag} from '../../tree/source.js'
import {formulaInText} from './formulas.js'
import type {Policy} from './policy.js'

// Some markup is part of what the text says: without its tags, `<s>20</s> 15` is two prices, and
// `10<sup>2</sup>` is 102. Where such markup has to go, something else takes its place.

const strikeTags = ['s', 'del', 'strike']

/** An allowed tag that means the same as one that is not. */
export function synonymFor(tag: string, policy: Policy): string | undefined {
  return strikeTags.includes(tag) ? strikeTags.find((other) => policy.allowsTag(other)) : undefined
}

/** What takes the place of an element whose tags go, if its children alone would say something else. */
export function contentInPlaceOf(
  element: Element,
  textBefore: string,
  source: string
): ElementContent[] | undefined {
  const {tagName, children} = element
  if (strikeTags.includes(tagName)) return between('~~', children, '~~')
  switch (tagName) {
    case 'q':
      return between('“', children, '”')
    case 'sup':
      return /^[-+−]?\d/.test(firstText(element)) ? between('^', children) : undefined
    case 'sub':
      // `H<sub>2</sub>O` reads well as H2O, but `101<sub>2</sub>` is not 1012.
      return /\d$/.test(textBefore) && /^\d/.test(firstText(element))
        ? between('_', children)
        : undefined
    case 'rt':
      // An `rp` may have given the bracket already.
      return /[(（]$/.test(textBefore) ? undefined : between('(', children, ')')
    case 'input':
      if (!/^(?:checkbox|radio)$/i.test(getAttribute(element, 'type') ?? '')) return undefined
      return [createText(getAttribute(element, 'checked') === undefined ? '[ ]' : '[x]')]
    default:
      return isAddress(tagName)
        ? between(writtenAddress(element, source), children)
        : formulaInText(element, textBefore)
  }
}

/** What a `select` shows: its chosen option; or all of them, set apart, if it is a list box. */
export function choicesOf(select: Element): {content: ElementContent[]; unseen: Element[]} {
  const parts = select.children.flatMap((child) =>
    isElement(child, 'optgroup') ? child.children : [child]
  )
  const options = parts.filter((part) => isElement(part, 'option'))
  const chosen = options.findLast((option) => hasAttribute(option, 'selected')) ?? options[0]
  const isList = hasAttribute(select, 'multiple') || Number(select.properties.size) > 1
  const unseen = isList ? [] : options.filter((option) => option !== chosen)
  const content = parts.flatMap((part) => {
    if (!isElement(part, 'option')) return isBlank(part) ? [] : [part]
    if (!isList) return part === chosen ? part.children : []
    return part === options[0] ? part.children : [createText(', '), ...part.children]
  })
  return {content, unseen}
}

function between(before: string, content: ElementContent[], after = ''): ElementContent[] {
  return [createText(before), ...content, createText(after)]
}

function firstText({children: [first]}: Element): string {
  return first?.type === 'text' ? first.value : ''
}

/** HTML reads `<ann@example.org>` and `<https://example.org>` as tags. Their author meant words. */
function isAddress(tagName: string): boolean {
  return /@|^(?:https?|ftp):$|^www(?:\.|$)/i.test(tagName)
}

function writtenAddress(element: Element, source: string): string {
  const end = writtenStartTag(element, source)?.end
  if (end !== undefined) return source.slice(element.position?.start.offset, end)
  const {tagName, properties} = element
  if (tagName.endsWith(':')) return `<${tagName}//${Object.keys(properties).join('/')}>`
  // rehype-parse reads the name `ann@example.org` like a selector, and makes `org` a class.
  return `<${[tagName, ...classesOf(element)].join('.')}>`
}

/** What an element's attributes do to its text, as far as that changes what a reader gets. */
export function effectOf(element: Element): 'hidden' | 'struck' | undefined {
  if (isHidden(element)) return 'hidden'
  const decoration = ownStyle(element, 'text-decoration', 'text-decoration-line')
  return decoration?.includes('line-through') ? 'struck' : undefined
}

/** Puts the content in `<s>`, for when the style that struck it out goes. The `s` is filtered in turn. */
export function strikeContent(element: Element): void {
  const isStruck = (node: ElementContent): boolean =>
    isElement(node) && strikeTags.includes(node.tagName)
  if (isStruck(element) || element.children.every((child) => isBlank(child) || isStruck(child)))
    return
  element.children = [{...createElement('s', {}, element.children), position: element.position}]
}

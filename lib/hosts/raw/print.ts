// Prints what goes back to the host as it is. hast-util-to-html would recurse, and leave `<` in attributes.
import {escapeAttribute, escapeText} from 'entities/escape'
import type {Element, RootContent} from 'hast'
import {listAttributes} from '../../standard/attributes.js'
import {newlineDroppingElements, rawTextElements, voidElements} from '../../standard/elements.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../../tree/namespaces.js'
import {walk} from '../../tree/walk.js'

export function printComment(value: string): string {
  return `<!--${value.replace(/(^-?|--!?)>/g, '$1&gt;')}-->`
}

export function startTag(element: Element, vocabulary: Vocabulary, name = element.tagName): string {
  let tag = `<${name}`
  for (const {info, value, text} of listAttributes(
    element,
    vocabulary === 'svg' ? 'svg' : 'html'
  )) {
    tag += ` ${info.attribute}`
    if (value !== true || info.booleanish)
      tag += `="${escapeAttribute(text).replaceAll('<', '&lt;')}"`
  }
  const [first] = element.children
  const losesLine = vocabulary === 'html' && newlineDroppingElements.has(element.tagName)
  return losesLine && first?.type === 'text' && first.value.startsWith('\n')
    ? `${tag}>\n`
    : `${tag}>`
}

export function printWhole(element: Element): string {
  const open: {endTag: string; inside: Vocabulary; isRawText: boolean}[] = []
  let markup = ''
  const enter = (node: RootContent): void => {
    const outer = open.at(-1)
    if (node.type === 'text') markup += outer?.isRawText ? node.value : escapeText(node.value)
    else if (node.type === 'comment') markup += printComment(node.value)
    else if (node.type === 'raw') markup += node.value
    if (node.type !== 'element') return
    const {tagName} = node
    const vocabulary = vocabularyOf(node, outer?.inside ?? 'html')
    const isHtml = vocabulary === 'html'
    markup += startTag(node, vocabulary)
    open.push({
      endTag:
        isHtml && (voidElements.has(tagName) || tagName === 'plaintext') ? '' : `</${tagName}>`,
      inside: vocabularyInside(node, vocabulary),
      isRawText: isHtml && rawTextElements.has(tagName)
    })
  }
  walk({type: 'root', children: [element]}, enter, (node) => {
    if (node.type === 'element') markup += open.pop()?.endTag
  })
  return markup
}

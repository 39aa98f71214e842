import {escapeAttribute, escapeText} from 'entities/escape'
import type {Element, Root, RootContent} from 'hast'
import type {Position} from 'unist'
import {infoOf, valueText, classesOf} from '../../standard/attributes.js'
import {
  foreignRoots,
  nameSet,
  newlineDroppingElements,
  rawTextElements,
  voidElements
} from '../../standard/elements.js'
import {isInertComment} from '../../tree/comments.js'
import type {Raw} from '../../tree/data.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../../tree/namespaces.js'
import {rewrite, walk} from '../../tree/walk.js'
import type {Originals} from './expand.js'
import {
  isHarmlessAttribute,
  isHarmlessTag,
  fontSizeOf,
  isHarmlessFontSize,
  usualFontSize
} from './harmless.js'

/** What these hold only means the same inside them, so it goes back with them. */
const indivisible = new Set([
  ...rawTextElements,
  ...foreignRoots,
  ...nameSet('template noscript textarea title')
])

/** What a plugin made itself, and so is no raw HTML: its sheet, and the CSS behind each of its classes. */
export class OwnMarkup {
  readonly elements = new Set<Element>()
  readonly classes = new Map<string, string>()
}

/**
 * Turns all markup that came from raw HTML, and is not known to be harmless, into `raw` nodes again.
 * The host's own rule for raw HTML then decides whether it runs.
 */
export function giveBackRaw(tree: Root, originals: Originals, own: OwnMarkup): void {
  /** By depth, for the elements that stay. */
  const fontSizes = [usualFontSize]
  rewrite(tree, (node, {length: depth}) => {
    if (node.type === 'comment' && !originals.comments.has(node) && !isInertComment(node.value))
      return [createRaw(printComment(node.value), node.position)]
    const outerSize = (fontSizes[depth] = fontSizes[depth - 1] ?? usualFontSize)
    if (node.type !== 'element' || own.elements.has(node)) return undefined
    const css = [...classesOf(node).map((name) => own.classes.get(name)), node.properties.style]
    const fontSize = (fontSizes[depth] = fontSizeOf(node, css.filter(Boolean).join(';'), outerSize))
    if (mayStay(node, originals, own, fontSize, fontSize > outerSize)) return undefined
    const {position, children, tagName} = node
    if (indivisible.has(tagName)) return [createRaw(printWhole(node), position)]
    // Markdown between the two tags stays as it is.
    const startEnd = children[0]?.position?.start ?? position?.end
    const start = createRaw(
      startTag(node, 'html'),
      position && startEnd && {start: position.start, end: startEnd}
    )
    const end = createRaw(`</${tagName}>`, position && {start: position.end, end: position.end})
    return voidElements.has(tagName) ? [start, ...children] : [start, ...children, end]
  })
}

/** A pass may have moved attributes from raw HTML to an element of the host's, so those count too. */
function mayStay(
  element: Element,
  originals: Originals,
  own: OwnMarkup,
  fontSize: number,
  isEnlarged: boolean
): boolean {
  const {tagName, properties} = element
  const original = originals.elements.get(element)
  const isTooLarge = isEnlarged && !isHarmlessFontSize(fontSize)
  if (original?.tagName !== tagName && (isTooLarge || !isHarmlessTag(tagName))) return false
  return Object.entries(properties).every(([property, value]) => {
    const info = infoOf(property)
    const text = valueText(value, info)
    if (text === undefined || text === valueText(original?.properties[property], info)) return true
    if (info.attribute !== 'class')
      return isHarmlessAttribute(tagName, info.attribute, text, fontSize)
    return text.split(' ').every((name) => {
      const css = own.classes.get(name)
      return isHarmlessAttribute(
        tagName,
        css === undefined ? 'class' : 'style',
        css ?? name,
        fontSize
      )
    })
  })
}

function createRaw(value: string, position: Position | undefined): Raw {
  return position ? {type: 'raw', value, position} : {type: 'raw', value}
}

function printComment(value: string): string {
  return `<!--${value.replace(/(^-?|--!?)>/g, '$1&gt;')}-->`
}

function startTag(element: Element, vocabulary: Vocabulary): string {
  let tag = `<${element.tagName}`
  for (const [property, value] of Object.entries(element.properties)) {
    const info = infoOf(property, vocabulary === 'svg' ? 'svg' : 'html')
    const text = valueText(value, info)
    if (text === undefined) continue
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

function printWhole(element: Element): string {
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

import type {Element, Root} from 'hast'
import type {Position} from 'unist'
import {infoOf, valueText, classesOf} from '../../standard/attributes.js'
import {
  foreignRoots,
  nameSet,
  rawTextElements,
  voidElements,
  passiveElements
} from '../../standard/elements.js'
import {isInertComment} from '../../tree/comments.js'
import type {Raw} from '../../tree/data.js'
import {writtenStartTag} from '../../tree/source.js'
import {rewrite} from '../../tree/walk.js'
import type {Originals} from './expand.js'
import {isHarmlessAttribute, fontSizeOf, isHarmlessFontSize, usualFontSize} from './harmless.js'
import type {OwnMarkup} from './own-markup.js'
import {printComment, printWhole, startTag} from './print.js'

/** What these hold only means the same inside them, so it goes back with them. */
const indivisible = new Set([
  ...rawTextElements,
  ...foreignRoots,
  ...nameSet('template noscript textarea title')
])

/**
 * Turns all markup that came from raw HTML, and is not known to be harmless, into `raw` nodes again.
 * The host's own rule for raw HTML then decides whether it runs.
 */
export function giveBackRaw(
  tree: Root,
  originals: Originals,
  own: OwnMarkup,
  source: string
): void {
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
    const name = writtenStartTag(node, source)?.name ?? tagName
    const startEnd = children[0]?.position?.start ?? position?.end
    const start = createRaw(
      startTag(node, 'html', name),
      position && startEnd && {start: position.start, end: startEnd}
    )
    const end = createRaw(`</${name}>`, position && {start: position.end, end: position.end})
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
  if (original?.tagName !== tagName && (isTooLarge || !passiveElements.has(tagName))) return false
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

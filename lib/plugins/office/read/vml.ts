import type {Element, Properties} from 'hast'
import {ownStyle} from '../../../css/own-style.js'
import {getAttribute} from '../../../standard/attributes.js'
import {createElement, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {State} from '../state.js'
import {toPoints} from './styles.js'
import {rewriteElements} from '../tree.js'

const shapeTag = /^v:(?:shape|rect|roundrect|oval|image)$/i

/** Makes `img` of the VML pictures that have no fallback, and frees the text of text boxes. */
export function recoverDrawings(state: State): void {
  const shown = shownDrawings(state)
  const isShown = (element: Element): boolean =>
    ['id', 'o:spid'].some((name) => shown.has(getAttribute(element, name) ?? ''))
  let shape: Element | undefined

  rewriteElements(state, (element, ancestors) => {
    const tag = element.tagName.toLowerCase()
    if (shapeTag.test(tag)) shape = element
    if (tag === 'v:textbox') {
      state.report('office-drawing-recovered', element, ancestors, {expected: 'text'})
      return [createElement('div', {}, withoutFrame(element))]
    }
    const src = tag === 'v:imagedata' || tag === 'v:image' ? element.properties.src : undefined
    if (!src || isShown(element) || (shape && isShown(shape))) return undefined
    state.report('office-drawing-recovered', element, ancestors, {expected: '`<img>`'})
    const alt = shape?.properties.alt || getAttribute(element, 'o:title') || undefined
    const picture = createElement('img', {src, alt, ...(shape && sizeOf(shape))})
    picture.position = element.position
    // `<v:imagedata/>` does not close itself, so its children are what followed it.
    return [picture, ...element.children]
  })
}

/** The shapes that an `img` stands in for. */
function shownDrawings({tree}: State): Set<string> {
  const shown = new Set<string>()
  walk(tree, (node) => {
    const shapes = isElement(node) ? getAttribute(node, 'v:shapes') : undefined
    for (const id of shapes?.split(/[\s,]+/) ?? []) shown.add(id)
  })
  shown.delete('')
  return shown
}

/** In pixels, from its `style`. */
export function sizeOf(shape: Element): Properties {
  const size: Properties = {}
  for (const side of ['width', 'height']) {
    const points = toPoints(ownStyle(shape, side))
    if (points && points > 0) size[side] = Math.round(points / 0.75)
  }
  return size
}

/** For other browsers Word puts a table of one cell around the text. */
function withoutFrame(textBox: Element): Element['children'] {
  let inner = textBox
  for (const tag of ['table', 'tbody', 'tr', 'td']) {
    const [only, other] = inner.children.filter((node) => isElement(node))
    if (other || only?.tagName !== tag) return textBox.children
    inner = only
  }
  return inner.children
}

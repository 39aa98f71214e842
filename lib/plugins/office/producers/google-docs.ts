import type {Element, Parents} from 'hast'
import {classesOf, getAttribute} from '../../../html/attributes.js'
import {createElement, createText, findChild, isElement, textOf} from '../../../html/nodes.js'
import type {Verdict} from '../../../html/walk.js'
import {numberTypeOf} from '../lists/numbering.js'
import type {State} from '../state.js'
import {wordsOf} from '../styles.js'
import {hasClass} from '../tree.js'
import {discard, styleShows, type Producer} from './producer.js'

const listClass = /^lst-(kix_\w+)-(\d)$/

/** Both a paste, with inline styles, and an export, with numbered classes. */
export const googleDocs: Producer = {
  signsPage: (element) =>
    (element.tagName === 'body' &&
      hasClass(element, /^doc-content$/) &&
      hasClass(element, /^c\d+$/)) ||
    (element.tagName === 'style' && textOf(element).includes('table td,table th{padding:0}')),
  signsPart: (element) =>
    /^(?:docs-internal-guid-|h\.[a-z\d]{6,12}$)/.test(String(element.properties.id)) ||
    hasClass(element, listClass) ||
    (element.properties.dir === 'ltr' && styleShows(element, /^line-height: ?1\.38;/)) ||
    styleShows(element, /orphans:2;widows:2/),
  prepare,
  notes: [
    {reference: /#ftnt(\d+)$/, back: /#ftnt_ref(\d+)$/},
    {reference: /#cmnt(\d+)$/, back: /#cmnt_ref(\d+)$/, isComment: true}
  ],
  hardensEdgeSpaces: true
}

function prepare(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  const {tagName} = element
  if (tagName === 'ul' || tagName === 'ol') placeItems(element, state)
  if (tagName === 'ol') readCounterStyle(element, ancestors, state)
  if (tagName === 'li') addCheckbox(element)
  if (tagName === 'p' && isPastedTitle(element, state)) state.styleNames.set(element, 'title')
  const isPageBreak = tagName === 'hr' && state.styles.own(element, 'display') === 'none'
  return isPageBreak ? discard(element, ancestors, state) : undefined
}

/** An export's lists are flat, with the depth in a class. A paste has it on the items. */
function placeItems(list: Element, {listPlaces}: State): void {
  const [, id, depth] =
    classesOf(list)
      .map((name) => listClass.exec(name))
      .find(Boolean) ?? []
  for (const item of list.children) {
    if (!isElement(item, 'li')) continue
    const level = depth ? Number(depth) + 1 : Number(getAttribute(item, 'aria-level'))
    if (level > 0) listPlaces.set(item, {id: id ?? 'paste', level})
  }
}

/** An export draws its numbers with `li:before {content: counter(name, lower-roman)}`. */
function readCounterStyle(list: Element, ancestors: readonly Parents[], {styles}: State): void {
  const item = findChild(list, 'li')
  if (!item || !hasClass(list, listClass)) return
  const counter = styles
    .matching(item, [...ancestors.slice(-1), list])
    .flatMap(({declarations}) => declarations)
    .flatMap(({property, value}) => (property === 'content' ? wordsOf(value) : []))
    .findLast((word) => word.startsWith('counter('))
  const type = numberTypeOf(counter?.slice(counter.indexOf(',') + 1, -1).trim())
  if (type) list.properties.type = type
}

/** Some pastes show the box of a checklist as a picture; the rest only say that there is one. */
function addCheckbox(item: Element): void {
  if (getAttribute(item, 'role') !== 'checkbox' || findChild(item, 'img')) return
  const checked = getAttribute(item, 'aria-checked') === 'true'
  const box = createElement('input', {type: 'checkbox', checked, disabled: true})
  ;(findChild(item, 'p') ?? item).children.unshift(box, createText(' '))
}

/** A paste does not name the Title style, so it is known by its measures. */
function isPastedTitle(paragraph: Element, {styles}: State): boolean {
  const run = findChild(paragraph, 'span')
  return (
    run !== undefined &&
    styles.own(run, 'font-size') === '26pt' &&
    styleShows(paragraph, /margin-bottom: ?3pt/)
  )
}

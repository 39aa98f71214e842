import type {Element, Parents} from 'hast'
import {ownStyle} from '../../../../css/own-style.js'
import {classesOf, getAttribute} from '../../../../standard/attributes.js'
import {createElement, createText, findChild, isElement, textOf} from '../../../../tree/nodes.js'
import type {Verdict} from '../../../../tree/walk.js'
import {numberTypeOf} from '../../shape/lists/numbering.js'
import type {State} from '../../state.js'
import {unquote} from '../styles.js'
import {hasClass} from '../../tree.js'
import {discard, sheetShows, styleShows, type Producer} from './producer.js'

const listClass = /^lst-(kix_\w+)-(\d)$/

/** Both a paste, with inline styles, and an export, with numbered classes. */
export const googleDocs: Producer = {
  signsPage: (element) => isExportedBody(element) && hasClass(element, /^doc-content$/),
  signsPart: (element) =>
    String(element.properties.id).startsWith('docs-internal-guid-') || hasClass(element, listClass),
  hints: [
    isExportedBody,
    (element) => sheetShows(element, /table td,table th\{padding:0\}/),
    (element) => sheetShows(element, /\.subtitle\{padding-top:\d+pt;/),
    ({properties: {id, name}}) => /^h\.[a-z\d]{6,12}$/.test(String(id ?? name)),
    (element) => element.properties.dir === 'ltr' && styleShows(element, /^line-height: ?1\.38;/),
    (element) => styleShows(element, /orphans:2;widows:2/),
    (element) => styleShows(element, /padding:72pt 72pt 72pt 72pt/),
    (element) => styleShows(element, /vertical-align: ?baseline; ?white-space: ?pre/)
  ],
  prepare,
  notes: [
    {reference: /#ftnt(\d+)$/, back: /#ftnt_ref(\d+)$/},
    {reference: /#cmnt(\d+)$/, back: /#cmnt_ref(\d+)$/, isComment: true}
  ],
  hardensEdgeSpaces: true
}

function isExportedBody(element: Element): boolean {
  return element.tagName === 'body' && hasClass(element, /^c\d+$/)
}

function prepare(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  const {tagName} = element
  if (tagName === 'ul' || tagName === 'ol') placeItems(element, state)
  if (tagName === 'ol') readCounterStyle(element, ancestors, state)
  if (tagName === 'body') findRunningBoxes(element, state)
  if (tagName === 'span') removeCodeFences(element, ancestors, state)
  if (tagName === 'li') addCheckbox(element)
  if (tagName === 'p' && isPastedTitle(element)) state.styleNames.set(element, 'title')
  const isPageBreak = tagName === 'hr' && ownStyle(element, 'display') === 'none'
  return isPageBreak ? discard(element, ancestors, state) : undefined
}

/** An export puts two private characters, which no font shows, around each block of code. */
function removeCodeFences(run: Element, ancestors: readonly Parents[], state: State): void {
  for (const node of run.children) {
    if (node.type !== 'text' || !/[\uEC02\uEC03]/.test(node.value)) continue
    state.report('office-spacer-removed', run, ancestors, {tag: 'span'})
    node.value = node.value.replace(/[\uEC02\uEC03]/g, '')
  }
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
function readCounterStyle(list: Element, ancestors: readonly Parents[], state: State): void {
  const item = findChild(list, 'li')
  if (!item || !hasClass(list, listClass)) return
  const content = state.styles.generatedContent(item, [...ancestors.slice(-1), list])
  const counter = content.findLast((word) => word.startsWith('counter('))
  const type = numberTypeOf(counter?.slice(counter.indexOf(',') + 1, -1).trim())
  if (type) list.properties.type = type
  const pattern = content.map(patternPart).join('').trim()
  for (const node of list.children) {
    const place = isElement(node) ? state.listPlaces.get(node) : undefined
    if (place) place.pattern = pattern
  }
}

/** `counter(lst-ctn-kix_a-0, decimal)` is Word's `%1`. */
function patternPart(word: string): string {
  const depth = /^counter\(.*-(\d)\s*[,)]/.exec(word)?.[1]
  return depth ? `%${Number(depth) + 1}` : unquote(word)
}

/** An export has a bare `div` first for the header, and one after the text for the footer. */
function findRunningBoxes(body: Element, {runningBoxes}: State): void {
  const blocks = body.children.filter((node) => isElement(node))
  const textEnd = blocks.findLastIndex(({tagName}) => tagName !== 'div' && tagName !== 'hr')
  if (textEnd === -1 || !isExportedBody(body)) return
  for (const box of [blocks[0], blocks[textEnd + 1]]) {
    if (!isElement(box, 'div') || Object.keys(box.properties).length > 0 || isNote(box)) continue
    // More than a few lines is text that somebody wrapped afterwards.
    if (textOf(box).trim().length <= 300) runningBoxes.add(box)
  }
}

function isNote(box: Element): boolean {
  const link = findChild(findChild(box, 'p'), 'a')
  return /^#(?:ftnt|cmnt)_ref/.test(String(link?.properties.href))
}

/** Some pastes show the box of a checklist as a picture; the rest only say that there is one. */
function addCheckbox(item: Element): void {
  if (getAttribute(item, 'role') !== 'checkbox' || findChild(item, 'img')) return
  const checked = getAttribute(item, 'aria-checked') === 'true'
  const box = createElement('input', {type: 'checkbox', checked, disabled: true})
  ;(findChild(item, 'p') ?? item).children.unshift(box, createText(' '))
}

/** A paste does not name the Title style, so it is known by its measures. */
function isPastedTitle(paragraph: Element): boolean {
  const run = findChild(paragraph, 'span')
  return (
    run !== undefined &&
    ownStyle(run, 'font-size') === '26pt' &&
    styleShows(paragraph, /margin-bottom: ?3pt/)
  )
}

import type {Element, Parents, RootContent} from 'hast'
import {classesOf} from '../../../standard/attributes.js'
import {headings, nameSet} from '../../../standard/elements.js'
import {isBlock} from '../../../tree/blocks.js'
import {createElement, isBlank, isElement} from '../../../tree/nodes.js'
import {createMark, type Mark} from '../inline/format.js'
import {createRun} from '../inline/runs.js'
import type {State} from '../state.js'
import {unquote, type Css} from '../read/styles.js'
import {asContent, eachParent, isContent, isUnseen} from '../tree.js'

const builtIn = {
  Title: 'h1',
  'TOC Heading': 'h2',
  Quote: 'blockquote',
  'Intense Quote': 'blockquote',
  Quotations: 'blockquote',
  'Block Text': 'blockquote',
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => [`Heading ${level}`, `h${Math.min(level, 6)}`])
  )
}

/** These go around all the neighbouring paragraphs of a style. */
const wrappers = nameSet('blockquote aside address pre')

export interface NamedStyle {
  name: string
  wrapper?: string
  mark?: Mark
  isMappedByUser?: boolean
}

/** One spelling for `List Paragraph` and the class `MsoListParagraphCxSpFirst`. */
function styleKey(name: string): string {
  return name
    .replace(/^(?:x_)*Mso|CxSp(?:First|Middle|Last)$|-western$/g, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase()
}

/** Knows which element a paragraph style or a character style stands for. */
export class StyleMap {
  private readonly elements: Map<string, string>
  private readonly usersOwn: Set<string>

  constructor(private readonly state: State) {
    const entries = [...Object.entries(builtIn), ...Object.entries(state.settings.styles)]
    this.elements = new Map(entries.map(([name, tagName]) => [styleKey(name), tagName]))
    this.usersOwn = new Set(Object.keys(state.settings.styles).map(styleKey))
  }

  /** Renames a paragraph that is a heading, and says what else the element's style asks for. */
  apply(element: Element, css: Css, ancestors: readonly Parents[]): NamedStyle {
    const names = [
      this.state.styleNames.get(element) ?? '',
      ...classesOf(element),
      unquote(css.get('mso-style-name') ?? '').split('\\,')[0] ?? '',
      headings.has(element.tagName) ? `Heading ${element.tagName.slice(1)}` : ''
    ].filter(Boolean)
    const actual = names.find((name) => this.elements.has(styleKey(name)))
    const name = styleKey(actual ?? names[0] ?? '')
    const expected = this.elements.get(name)
    const isMappedByUser = this.usersOwn.has(name)
    if (!actual || !expected || expected === element.tagName) return {name, isMappedByUser}

    const isForBlock = wrappers.has(expected) || headings.has(expected) || expected === 'p'
    const isParagraph = element.tagName === 'p' || headings.has(element.tagName)
    if (!isParagraph && (isForBlock || isBlock(element))) return {name}
    this.state.report('office-style-mapped', element, ancestors, {actual, expected})
    if (!isForBlock)
      return {name, mark: createMark(expected, {}, /^su[bp]$/.test(expected) ? 'script' : expected)}
    element.tagName = wrappers.has(expected) ? 'p' : expected
    return {name, isMappedByUser, wrapper: wrappers.has(expected) ? expected : undefined}
  }
}

/** Puts one `blockquote`, `pre` or the like around each row of paragraphs whose style asks for it. */
export function groupStyledParagraphs(state: State): void {
  const groups = new Set<Parents>()
  eachParent(state, (parent, lineage) => {
    if (groups.has(parent)) return
    const children: RootContent[] = []
    let group: Element | undefined
    for (const node of parent.children) {
      if (group && isBlank(node)) continue
      const wrapper = isElement(node) ? wrapperOf(node, state) : undefined
      if (!isElement(node) || !wrapper || isElement(parent, wrapper)) {
        group = undefined
        children.push(node)
        continue
      }
      if (group?.tagName !== wrapper) {
        group = {...createElement(wrapper), position: node.position}
        groups.add(group)
        children.push(group)
      } else if (node.tagName === 'pre') {
        state.report('office-formatting-rewritten', node, lineage, {tag: 'pre'})
      }
      if (wrapper === 'pre') addLine(group, node, state)
      else group.children.push(node)
    }
    parent.children = asContent(children)
  })
}

function wrapperOf(element: Element, {blocks, producers}: State): string | undefined {
  const facts = blocks.get(element)
  const isLine = element.tagName === 'pre' && producers.some((producer) => producer.splitsPre)
  return facts && isLine && !element.properties.id ? 'pre' : facts?.wrapper
}

function addLine(pre: Element, line: Element, state: State): void {
  const format = state.blocks.get(line)?.format
  if (!format) return
  if (pre.children.length > 0) pre.children.push(createRun('\n', format, state))
  // A blank line is held open by a space or a break, which is not part of it.
  const end = line.children.findLastIndex(isContent)
  let startsLine = true
  for (const [index, node] of line.children.entries()) {
    if (index > end && !isUnseen(node)) continue
    const isBreak = isElement(node, 'br')
    if (node.type === 'text' && line.tagName === 'p')
      node.value = withoutSourceBreaks(node.value, startsLine)
    pre.children.push(isBreak ? createRun('\n', format, state) : node)
    startsLine =
      isBreak || (startsLine && (isUnseen(node) || (node.type === 'text' && !node.value)))
  }
}

/** In a paragraph, a line break of the source was only a space, and at a line's start not even that. */
function withoutSourceBreaks(text: string, startsLine: boolean): string {
  return text.replace(/[ \t\r\n]+/g, (space, offset: number) => {
    if (!space.includes('\n')) return space
    return startsLine && offset === 0 ? '' : ' '
  })
}

import type {Comment, Parents, RootContent} from 'hast'
import {createElement, isBlank, isElement, textOf} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {parseHtml} from '../../../syntax/html/parse-html.js'
import type {State} from '../state.js'
import {asContent, eachParent, hasInk} from '../tree.js'

const officeComment = /^\s*(?:<!)?\[(?:if\s|endif)|^\s*(?:Start|End)(?:Fragment|Selection)/i

/** Sections that stand in for a layout feature which old browsers lacked. */
const filler = /^!support(?:Misaligned(?:Columns|Rows)|LineBreakNewLine|NestedAnchors)$/i

/**
 * Removes conditional comments. Word has two forms: a section that browsers show, between
 * `<![if …]>` and `<![endif]>`, and a section that they do not, all inside one comment.
 */
export function resolveConditionals(state: State): void {
  eachParent(state, (parent, lineage) => {
    if (parent.children.some((node) => node.type === 'comment'))
      parent.children = asContent(resolveAmong(parent.children, lineage, state))
  })
}

function resolveAmong(
  siblings: readonly RootContent[],
  ancestors: readonly Parents[],
  state: State
): RootContent[] {
  const output: RootContent[] = []
  const open: {condition: string; start: number}[] = []
  let hasEquation = false
  for (const [index, node] of siblings.entries()) {
    if (node.type !== 'comment' || !isOfficeComment(node, state)) {
      output.push(node)
      continue
    }
    const condition = conditionOf(node)
    state.report('office-markup-removed', node, ancestors, {actual: `<!--${labelOf(node)}-->`})
    if (condition === undefined) {
      const section = node.value.includes('[endif') ? open.pop() : undefined
      // The picture of an equation is not needed beside its MathML.
      if (hasEquation && /^!msEquation$/i.test(section?.condition ?? '')) {
        output.length = section?.start ?? output.length
        hasEquation = false
      } else if (section) closeSection(section.condition, section.start, output)
    } else if (!node.value.includes('<![endif]')) {
      open.push({condition, start: output.length})
    } else if (/^!supportLists$/i.test(condition)) {
      output.push(asMarker(parseSection(node)))
    } else if (/msEquation/i.test(condition) && /<m:oMath/i.test(node.value)) {
      output.push(createElement('span', {}, asContent(parseSection(node))))
      hasEquation = true
    } else if (/vml/i.test(condition) && !hasFallback(siblings, index)) {
      if (/<v:(?:imagedata|textbox)/i.test(node.value))
        output.push(createElement('span', {}, asContent(parseSection(node))))
    }
  }
  return output
}

function isOfficeComment({value}: Comment, {producers}: State): boolean {
  return officeComment.test(value) || producers.some(({ownComments}) => ownComments?.test(value))
}

function labelOf({value}: Comment): string {
  return /^[^\]]{0,60}\]?/.exec(value)?.[0] ?? ''
}

function conditionOf(node: RootContent | undefined): string | undefined {
  return node?.type === 'comment'
    ? /^\s*\[if\s([^\]]*)\]/i.exec(node.value)?.[1]?.trim()
    : undefined
}

function closeSection(condition: string, start: number, output: RootContent[]): void {
  if (/^!supportLists$/i.test(condition)) {
    output.push(asMarker(output.splice(start)))
  } else if (filler.test(condition) && !output.slice(start).some((node) => hasInk(textOf(node)))) {
    // Rows are left to the table step, which mends the spans that reach over them.
    const rows = output.splice(start).filter((node) => isElement(node, 'tr'))
    for (const row of rows) output.push({...row, children: []})
  }
}

function asMarker(nodes: RootContent[]): RootContent {
  return createElement('span', {style: 'mso-list:Ignore'}, asContent(nodes))
}

function hasFallback(siblings: readonly RootContent[], index: number): boolean {
  const next = siblings.slice(index + 1, index + 3).find((node) => !isBlank(node))
  return /^!vml$/i.test(conditionOf(next) ?? '')
}

/** The markup inside a comment. Every node of it is placed at the comment. */
function parseSection({value, position}: Comment): RootContent[] {
  const markup = value.slice(value.indexOf('>') + 1, value.lastIndexOf('<![endif]'))
  const {tree} = parseHtml(markup, {context: 'div', locate: () => ({line: 1, column: 1})})
  walk(tree, (node) => {
    node.position = position
  })
  return tree.children
}

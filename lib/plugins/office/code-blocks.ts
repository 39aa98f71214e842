import type {Element, RootContent} from 'hast'
import {isBlank, isElement, textOf} from '../../html/nodes.js'
import {isMonospace, plainFormat} from './inline/format.js'
import type {State} from './state.js'
import {eachParent, isContent} from './tree.js'

/**
 * Marks a row of monospaced paragraphs as preformatted if one of them is indented with spaces.
 * That is code, and as paragraphs it would lose its indentation.
 */
export function findCodeBlocks(state: State): void {
  const isCodeLine = (node: RootContent): node is Element =>
    isElement(node, 'p') &&
    node.children.every(
      (child) =>
        !isContent(child) ||
        (child.type === 'text' && isMonospace(state.formats.get(child) ?? plainFormat))
    )

  eachParent(state, (parent, lineage) => {
    let row: Element[] = []
    const endRow = (): void => {
      const hasText = (line: Element): boolean => line.children.some(isContent)
      const lines = row.slice(row.findIndex(hasText), row.findLastIndex(hasText) + 1)
      row = []
      const [first] = lines
      if (!first || !lines.some((line) => hasText(line) && isIndented(line))) return
      state.report('office-style-mapped', first, lineage, {actual: 'monospace', expected: 'pre'})
      for (const line of lines) markPreformatted(line, state)
    }
    for (const node of parent.children) {
      if (isBlank(node)) continue
      if (isCodeLine(node)) row.push(node)
      else if (row.length > 0) endRow()
    }
    if (row.length > 0) endRow()
  })
}

function isIndented(line: Element): boolean {
  return /^[ \n]*\u00A0[\u00A0 \n]/.test(textOf(line))
}

function markPreformatted(line: Element, {blocks, formats}: State): void {
  const facts = blocks.get(line)
  if (!facts) return
  blocks.set(line, {...facts, wrapper: 'pre', format: {...facts.format, isPreformatted: true}})
  for (const node of line.children)
    formats.set(node, {...(formats.get(node) ?? plainFormat), isPreformatted: true})
}

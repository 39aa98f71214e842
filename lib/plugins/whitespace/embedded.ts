import type {Element, Root, Text} from 'hast'
import {ignoreMarkOf} from '../../tree/ignore-marks.js'
import {isBlank} from '../../tree/nodes.js'
import {languageOf} from '../../standard/scripts.js'
import {mayHoldTemplateCode} from '../../tree/template-marks.js'
import {walk} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import type {FormatEmbedded} from '../../options/whitespace.js'
import {findResources, listsHashes} from '../../tree/resources.js'
import type {IsKept} from './kept.js'

/** Indenting the lines of a template literal or a continued string would change its value. */
const spansLines = /`|\\\n/

/** Has the user's function format the scripts and sheets of a tree, each from the left margin. */
export function formatEmbeddedCode(
  tree: Root,
  isKept: IsKept,
  format: FormatEmbedded,
  report: Report
): Set<Element> {
  const formatted = new Set<Element>()
  const found: [Element, Text, Parameters<Report>[2]][] = []
  let ignoring = 'end'
  walk(tree, (node, ancestors) => {
    const mark = ignoreMarkOf(node)
    if (mark) ignoring = mark
    if (node.type !== 'element') return undefined
    const isSkipped =
      ignoring !== 'end' ||
      isKept(node, ancestors) ||
      /^(?:pre|template|svg|math)$/.test(node.tagName)
    if (ignoring === 'next') ignoring = 'end'
    const [text] = node.children
    if (!isSkipped && languageOf(node) !== 'other' && text?.type === 'text' && !isBlank(text))
      found.push([node, text, [...ancestors]])
    return isSkipped ? 'skip' : undefined
  })

  const hasHashes = listsHashes(findResources(tree))
  for (const [element, text, ancestors] of found) {
    const language = languageOf(element)
    const leave = (cause: string): void =>
      report('embedded-code-kept', element, ancestors, {tag: element.tagName, cause})
    if (language === 'other' || (tree.data?.template && mayHoldTemplateCode(text.value))) continue
    if (hasHashes) {
      leave('the content security policy of the page lists hashes of its code')
      continue
    }
    try {
      const result: unknown = format(withoutMargin(text.value), language)
      if (result === undefined) continue
      if (typeof result !== 'string')
        leave('`formatEmbedded` has to give a string, and not a promise')
      else if (result.toLowerCase().includes(`</${element.tagName}`))
        leave('the result would end the element')
      else {
        text.value = `\n${result.trim()}\n`
        formatted.add(element)
      }
    } catch (error) {
      leave(String(error instanceof Error ? error.message : error).split('\n', 1)[0] ?? '')
    }
  }
  return formatted
}

/** Formatters keep the inside of a comment, which would otherwise move further right with each run. */
function withoutMargin(code: string): string {
  const margin = /^\n*([ \t]*)/.exec(code)?.[1] ?? ''
  return (spansLines.test(code) ? code : code.replaceAll(`\n${margin}`, '\n')).trim()
}

/** Moves formatted code to the depth of its element. Both margins start with a line break. */
export function indentEmbeddedCode(element: Element, outer: string, inner: string): void {
  const [text] = element.children
  if (text?.type !== 'text') return
  const code = text.value.trim()
  text.value =
    (spansLines.test(code) ? `\n${code}` : inner + code.replace(/\n(?!\n)/g, inner)) + outer
}

import type {Element, Parents, Root} from 'hast'
import {documentParts} from '../../../tree/document.js'
import {optionalEndTags} from '../../../standard/elements.js'
import {hasImpliedEnd} from '../../../tree/implied-tags.js'
import {isElement} from '../../../tree/nodes.js'
import {advance, isWrittenAsTag} from '../../../tree/source.js'
import {reportFaults} from '../../../syntax/faults.js'
import {parseHtml} from '../../../syntax/html/parse-html.js'
import {createLocator} from '../../../tree/locate.js'
import {isContent} from '../fixes/bare.js'
import type {Page} from '../page.js'

// Syntax faults that the parser has no cause to notice.

/** Points to the end of a body that comes too early, which is where the missing end tags belong. */
export function checkEndOfBody(tree: Root, {source, report}: Page): void {
  let open: Element | undefined
  let last = documentParts(tree).body?.children.findLast(isContent)
  while (isElement(last) && hasImpliedEnd(last)) {
    if (!optionalEndTags.has(last.tagName) && last.position) open = last
    last = last.children.findLast(isContent)
  }
  if (!open?.position || tree.data?.template) return
  const endTag = /<\/(?:body|html)\s*>/gi
  endTag.lastIndex = open.position.start.offset ?? 0
  const found = endTag.exec(source)
  if (!found) return
  const start = advance(open.position.start, source, found.index)
  const position = {start, end: advance(start, source, endTag.lastIndex)}
  report('body-ends-early', {position}, [], {actual: found[0].toLowerCase(), tag: open.tagName})
}

/** The content of `noframes` is text to a parser, and a page to the browsers that it is meant for. */
export function checkFallback(noframes: Element, ancestors: readonly Parents[], page: Page): void {
  const {start, end} = noframes.children[0]?.position ?? {}
  if (!start || !end || page.tree.data?.template || !isWrittenAsTag(noframes, page.source)) return
  const markup = page.source.slice(start.offset, end.offset)
  const inMarkup = createLocator(markup)
  const {faults} = parseHtml(markup, {locate: inMarkup})
  reportFaults(
    // Nothing is moved or dropped in text, so only the faults of tags are worth telling.
    faults
      .filter(({id}) => /end-tag|attribute/.test(id))
      .map((fault) => ({...fault, ancestors: undefined})),
    (offset) => {
      const {line, column} = inMarkup(offset)
      return {
        line: start.line + line - 1,
        column: line === 1 ? start.column + column - 1 : column,
        offset: (start.offset ?? 0) + offset
      }
    },
    (id, subject, _, args) => page.report(id, subject, ancestors, args)
  )
}

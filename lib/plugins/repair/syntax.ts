import type {Element, Parents, Root} from 'hast'
import {check} from '../../rules/check.js'
import type {Page} from '../../rules/page.js'
import {optionalEndTags, voidElements} from '../../standard/elements.js'
import {advance, hasEndTag, isWrittenAsTag, writtenStartTag} from '../../tree/source.js'
import {walk} from '../../tree/walk.js'
import {reportFaults} from '../../syntax/faults.js'
import {parseHtml} from '../../syntax/html/parse-html.js'
import {documentParts} from '../../tree/document.js'
import {isFromMarkdown} from '../../tree/generated.js'
import {hasImpliedEnd} from '../../tree/implied-tags.js'
import {createLocator} from '../../tree/locate.js'
import {isContent, isElement} from '../../tree/nodes.js'

/** Reports the syntax faults that another parser mended in silence, by reading the source again. */
export function checkSyntax(page: Page): void {
  const {tree, source} = page
  if (tree.data?.checked) return checkEndOfBody(tree, page)
  // Of the parsers, only HTML's set `quirksMode`.
  if (!source || !tree.position || tree.data?.quirksMode === undefined) return
  tree.data.checked = true
  if (holdsMarkdown(tree, source)) {
    walk(tree, (node, ancestors) => {
      if (node.type === 'element') checkTags(node, ancestors, page)
    })
    return
  }

  const locate = createLocator(source)
  const {faults, tree: reread} = parseHtml(source, {
    locate,
    context: page.html ? undefined : 'template',
    isDeclaredEmpty: (name) => page.kindOf(name) === 'empty'
  })
  for (const fault of faults) {
    // The ancestors are of the second tree, and only our parser keeps what the standard drops.
    fault.ancestors = undefined
    if (fault.id === 'content-in-frameset' || fault.id === 'unfinished-tag')
      fault.id = 'content-dropped'
  }
  reportFaults(faults, locate, page.report)
  checkEndOfBody(reread, page)
}

/** After rehype-raw, some elements start at Markdown's syntax instead of a tag. */
function holdsMarkdown(tree: Root, source: string): boolean {
  let isMarkdown = false
  walk(tree, (node) => void (isMarkdown ||= isElement(node) && isFromMarkdown(node, source)))
  return isMarkdown
}

/** What the tags of one element show, where the source around them is not HTML. */
function checkTags(element: Element, ancestors: readonly Parents[], {source, report}: Page): void {
  const written = writtenStartTag(element, source)
  if (!written || !element.position) return
  const {tagName: tag} = element
  const seen = new Set<string>()
  let start = element.position.start
  for (const attribute of written.attributes) {
    const name = attribute.name.toLowerCase()
    if (seen.has(name)) {
      start = advance(start, source, attribute.start)
      const end = advance(start, source, attribute.end)
      report('repeated-attribute', {position: {start, end}}, ancestors, {name, tag})
    }
    seen.add(name)
  }
  if (voidElements.has(tag) || optionalEndTags.has(tag) || written.selfClosing) return
  const end = element.position.end.offset ?? 0
  const tail = source.slice(Math.max(0, end - tag.length - 20), end).toLowerCase()
  if (!hasEndTag(element) && !tail.includes(`</${tag.toLowerCase()}`))
    report('missing-end-tag', element, ancestors, {tag})
}

/** Points to the end of a body that comes too early, which is where the missing end tags belong. */
function checkEndOfBody(tree: Root, {source, report}: Page): void {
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
export const fallbackCheck = check({
  tags: 'noframes',
  element(noframes, {page, ancestors}) {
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
})

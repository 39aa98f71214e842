import type {Element, Parents, Root} from 'hast'
import {optionalEndTags, voidElements} from '../../../standard/elements.js'
import {advance, hasEndTag, isWrittenAsTag, writtenStartTag} from '../../../tree/source.js'
import {walk} from '../../../tree/walk.js'
import {reportFaults} from '../../../syntax/faults.js'
import {parseHtml} from '../../../syntax/html/parse-html.js'
import {createLocator} from '../../../tree/locate.js'
import type {Page} from '../page.js'
import {checkEndOfBody} from './leftovers.js'

/** Reports the syntax faults that another parser mended in silence, by reading the source again. */
export function checkSyntax(page: Page): void {
  const {tree, source} = page
  if (tree.data?.checked) return checkEndOfBody(tree, page)
  // Of the parsers, only HTML's set `quirksMode`.
  if (!source || !tree.position || tree.data?.quirksMode === undefined) return
  tree.data.checked = true
  if (isFromMarkdown(tree, source)) {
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
function isFromMarkdown(tree: Root, source: string): boolean {
  let isMarkdown = false
  walk(tree, (node) => {
    const start = node.type === 'element' ? node.position?.start.offset : undefined
    if (node.type !== 'element' || start === undefined) return
    isMarkdown ||= node.tagName === 'p' ? !isWrittenAsTag(node, source) : source[start] !== '<'
  })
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

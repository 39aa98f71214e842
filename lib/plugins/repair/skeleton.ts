import type {Element, Root} from 'hast'
import {createDoctype, htmlDoctype} from '../../tree/doctype.js'
import {nameSet} from '../../standard/elements.js'
import {isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {Page} from './page.js'

const quirksDoctype = '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">'

/** A paragraph that is open outside these is out of the parser's reach inside them. */
const paragraphScopes = nameSet('applet button marquee object table template')

/** Checks the doctype and the title, and adds a doctype where there is none. */
export function repairSkeleton(page: Page, title: Element | undefined): void {
  const {tree, html, head, doctype, settings, report} = page
  // A template may well get these from its code.
  if (page.isPart || !html || tree.data?.template) return
  const start = tree.position?.start
  const top = {position: start && {start, end: start}}

  if (doctype && page.version !== 'living') report('old-doctype', doctype, [tree])
  if (!doctype && settings.doctype.toLowerCase() !== 'omit') {
    const keepsQuirks = needsQuirksParsing(tree)
    report(keepsQuirks ? 'missing-doctype-in-quirks' : 'missing-doctype', top, [tree])
    if (page.mayChange) addDoctype(page, keepsQuirks)
  }
  if (!title?.children.some((node) => node.type !== 'text' || node.value.trim() !== '')) {
    const subject = title ?? head
    report('missing-title', subject?.position ? subject : top, [tree, html])
  }
}

/** Outside quirks mode, the table of `<p><b><table>` would end both elements and lose their styles. */
function needsQuirksParsing(tree: Root): boolean {
  if (!tree.data?.quirksMode) return false
  const isInParagraph: boolean[] = []
  let isFound = false
  walk(tree, (node, ancestors) => {
    if (!isElement(node)) return
    const depth = ancestors.length
    const isInside = isInParagraph[depth - 1] ?? false
    const {tagName} = node
    isInParagraph[depth] = tagName === 'p' || (isInside && !paragraphScopes.has(tagName))
    isFound ||= isInside && tagName === 'table'
  })
  return isFound
}

function addDoctype({tree, version}: Page, keepsQuirks: boolean): void {
  const index = tree.children[0]?.data?.kept === 'declaration' ? 1 : 0
  tree.children.splice(index, 0, createDoctype(keepsQuirks ? quirksDoctype : htmlDoctype))
  if (tree.data?.quirksMode && !keepsQuirks && version !== 'loose') tree.data.quirksMode = false
}

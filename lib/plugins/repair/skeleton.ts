import type {Element} from 'hast'
import type {Page} from './page.js'

/** Checks the doctype and the title, and adds a doctype where there is none. */
export function repairSkeleton(page: Page, title: Element | undefined): void {
  const {tree, html, head, doctype, settings, report} = page
  // A template may well get these from its code.
  if (page.isPart || !html || tree.data?.template) return
  const start = tree.position?.start
  const top = {position: start && {start, end: start}}

  if (doctype && page.version !== 'living') report('old-doctype', doctype, [tree])
  if (!doctype && settings.doctype.toLowerCase() !== 'omit') {
    report('missing-doctype', top, [tree])
    if (page.mayChange) addDoctype(page)
  }
  if (!title?.children.some((node) => node.type !== 'text' || node.value.trim() !== '')) {
    const subject = title ?? head
    report('missing-title', subject?.position ? subject : top, [tree, html])
  }
}

function addDoctype({tree, version}: Page): void {
  const index = tree.children[0]?.data?.kept === 'declaration' ? 1 : 0
  tree.children.splice(index, 0, {type: 'doctype'})
  if (tree.data?.quirksMode && version !== 'loose') tree.data.quirksMode = false
}

import type {Comment, Parents} from 'hast'
import type {Page} from '../page.js'

/** In SGML, which older HTML is, `--` ends a comment. */
export function repairComment(comment: Comment, ancestors: readonly Parents[], page: Page): void {
  const {fixBadComments} = page.settings
  const isWanted = fixBadComments === 'auto' ? page.version !== 'living' : fixBadComments
  if (!isWanted || !page.mayChange || !comment.value.includes('--')) return
  // Conditional comments, includes and template code are read by programs.
  if (/^[[#]|<[?%]|\{[{%]/.test(comment.value)) return
  page.report('comment-repaired', comment, ancestors)
  comment.value = comment.value.replace(/--+/g, (hyphens) => '='.repeat(hyphens.length))
}

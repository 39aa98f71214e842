import type {Comment, Root} from 'hast'
import {walk} from '../../tree/walk.js'

/** Whether a comment was written `<![…]>`, which HTML reads as one. */
export function isMarkedSection({value, position}: Comment, source: string): boolean {
  const start = position?.start.offset
  return start !== undefined && source.startsWith('<![', start) && !value.includes('>')
}

/** `<![if !mso]>` is a comment to browsers, but Outlook does not obey it as `<!--[if !mso]-->`. */
export function isRevealedCondition(comment: Comment, source: string): boolean {
  return isMarkedSection(comment, source) && /^\[(?:if\s[^]*|endif)\]$/i.test(comment.value)
}

/** XML has no `<![if …]>`. Outlook reads `<!--[if …]><!-->` and `<!--<![endif]-->` the same way. */
export function spellConditionsAsComments(tree: Root, source: string): void {
  if (!source.includes('<![')) return
  walk(tree, (node) => {
    if (node.type !== 'comment' || !isRevealedCondition(node, source)) return
    node.value = /^\[if/i.test(node.value) ? `${node.value}><!` : `<!${node.value}`
  })
}

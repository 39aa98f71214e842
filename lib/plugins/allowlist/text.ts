import type {Root} from 'hast'
import {preformattedElements, rawTextElements} from '../../standard/elements.js'
import {walk} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import type {AllowlistSettings} from '../../options/allowlist.js'

export function normalizeText(tree: Root, settings: AllowlistSettings, report: Report): void {
  const {replaceNbsp, removeNewlines, collapseSpaces} = settings
  if (!replaceNbsp && !removeNewlines && !collapseSpaces) return
  const keepsSpace = (tagName: string): boolean =>
    preformattedElements.has(tagName) || rawTextElements.has(tagName)
  let keptDepth = 0
  walk(
    tree,
    (node, ancestors) => {
      if (node.type === 'element' && keepsSpace(node.tagName)) keptDepth++
      if (node.type !== 'text') return
      if (replaceNbsp && node.value.includes('\xA0')) {
        node.value = node.value.replaceAll('\xA0', ' ')
        report('text-normalized', node, ancestors, {option: 'replaceNbsp'})
      }
      if (keptDepth > 0) return
      if (removeNewlines) node.value = node.value.replace(/[\r\n]+/g, ' ')
      if (collapseSpaces) node.value = node.value.replace(/[ \t]{2,}/g, ' ')
    },
    (node) => {
      if (node.type === 'element' && keepsSpace(node.tagName)) keptDepth--
    }
  )
}

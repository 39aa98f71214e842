import type {Element} from 'hast'
import {isScopedStyle} from '../../../rules/html/nesting.js'
import {nameSet} from '../../../standard/elements.js'
import {textOf, isElement} from '../../../tree/nodes.js'
import {mayHoldTemplateCode} from '../../../tree/template-marks.js'
import {rewrite} from '../../../tree/walk.js'
import {fix, markConcerned, type RepairPage} from '../page.js'

/** A `style` in one of these applies only there, or only at times. */
const scopes = nameSet('noscript svg math')

const isWanted = ({settings, isPart, hydrated}: RepairPage): boolean =>
  settings.fixStyleTags && !isPart && hydrated.size === 0

export const findStylesInBody = fix({
  when: isWanted,
  tags: 'style',
  evenIfDynamic: true,
  element: (style, visit) => visit.ancestors[2] === visit.page.body && markConcerned(style, visit)
})

/** Mends `missing-parent` for `style`. */
export function moveStylesToHead(page: RepairPage): void {
  const {tree, head, styles, concerned, report} = page
  if (!isWanted(page) || ![...concerned].some((node) => isElement(node, 'style'))) return
  if (!head || styles().css.hasUnread || styles().seesSiblings) return
  const moved: Element[] = []
  let scope: Element | undefined
  // A later sheet wins over an earlier one, so none may overtake one that stays.
  let isBlocked = false
  let conditions = 0

  rewrite(
    tree,
    (node, ancestors) => {
      // `<!--[if !mso]><!-->` … `<!--<![endif]-->` hides what is between them from Outlook.
      if (node.type === 'comment')
        conditions += Number(/^\[if\s/i.test(node.value)) - Number(/\[endif\]$/i.test(node.value))
      if (node.type !== 'element') return undefined
      isBlocked ||= node.tagName === 'link' && /stylesheet/i.test(String(node.properties.rel))
      if (node === head || node.tagName === 'template') return 'skip'
      if (scopes.has(node.tagName)) scope ??= node
      if (node.tagName !== 'style') return undefined
      // Template code may depend on the code before it.
      isBlocked ||=
        conditions > 0 ||
        scope !== undefined ||
        isScopedStyle(node) ||
        mayHoldTemplateCode(textOf(node))
      if (isBlocked) return 'skip'
      report('style-moved', node, ancestors)
      moved.push(node)
      return 'remove'
    },
    (node) => {
      if (node === scope) scope = undefined
      return undefined
    }
  )
  head.children = head.children.concat(moved)
}

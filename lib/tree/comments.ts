import type {Comment, Parents, Root} from 'hast'
import {findHydratedRoots} from './hydration.js'
import {mayHoldTemplateCode} from './template-marks.js'
import {rewrite} from './walk.js'
import type {Resources} from './resources.js'

/** `<!--#include …-->`, `<!--esi …-->`, and `<?php …?>`, which HTML reads as a comment. */
const forServers = /^\s*(?:#[a-z]|esi)|^\?/i
/** `<!--[if mso]>…<![endif]-->`, and the two halves around what all but Outlook show. */
const conditional = /^\s*(?:<!)?\[(?:if\s|endif)/i
/** The marks of React, Vue, Svelte, Solid, Lit, Qwik, Astro and Knockout. */
const forFrameworks =
  /^(?:\[[!\d-]*|\]|\/?[$&][?!~]?|\/|v-if|teleport .*|astro:\w+|\/?qv(?: .*)?|\s*(?:\/?ko|\/?lit-(?:part|node))(?:\s.*)?|\s?(?:HTML_TAG|HEAD_\S+)_(?:START|END)\s?)$/s
/** `<!--! Licence -->`, and what is said to us, to search engines or to Cloudflare. */
const forTools = /^!|^\s*(?:tidy-[a-z]|\/?(?:noindex|email_off)\s*$|google(?:on|off):)/

/** Whether a server or a browser may run what a comment holds. */
function isRunComment(value: string): boolean {
  return forServers.test(value) || conditional.test(value) || mayHoldTemplateCode(value)
}

/** Whether a stranger's comment is safe to keep. A `>` can end it early in some context or browser. */
export function isInertComment(value: string): boolean {
  return !/[<>]/.test(value) && !isRunComment(value)
}

/** Whether a program reads a comment, or its author asks that it stay. */
function isWorkingComment(value: string): boolean {
  return isRunComment(value) || forFrameworks.test(value) || forTools.test(value)
}

/** Removes the comments that are only notes. A stranger's comment does no work that is wanted. */
export function removeComments(
  tree: Root,
  {hasComments, mayBeHydrated}: Resources,
  onRemove: (comment: Comment, ancestors: readonly Parents[]) => void
): void {
  if (!hasComments) return
  const isTrusted = !tree.data?.filtered
  const hydrated = isTrusted && mayBeHydrated ? findHydratedRoots(tree) : undefined
  rewrite(tree, (node, ancestors) => {
    if (node.type === 'element' && hydrated?.has(node)) return 'skip'
    if (node.type !== 'comment' || (isTrusted && isWorkingComment(node.value))) return undefined
    onRemove(node, ancestors)
    return 'remove'
  })
}

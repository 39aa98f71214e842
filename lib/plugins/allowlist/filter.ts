import type {Parents, RootContent} from 'hast'
import {stripOfficeTagsInText} from '../../hosts/office-tags-in-text.js'
import {doctypeText, htmlDoctype} from '../../tree/doctype.js'
import {addData} from '../../tree/nodes.js'
import {rewrite, type Verdict} from '../../tree/walk.js'
import type {AllowlistSettings} from '../../options/allowlist.js'
import {parseHtml} from '../../syntax/html/parse-html.js'
import {mayBeProse, withoutProse} from '../../syntax/html/prose.js'
import {findCommonCode} from '../../syntax/templates/find-code.js'
import {isInertComment} from '../../tree/comments.js'
import type {Raw} from '../../tree/data.js'
import type {Pass} from '../pass.js'
import {stripCdata} from './cdata.js'
import {ElementFilter} from './elements.js'
import {filterMdx} from './mdx.js'
import {Policy} from './policy.js'
import {normalizeText} from './text.js'

const policies = new WeakMap<AllowlistSettings, Policy>()

/** Throws if the options contradict each other. */
export function policyFor(settings: AllowlistSettings): Policy {
  const policy = policies.get(settings) ?? new Policy(settings)
  policies.set(settings, policy)
  return policy
}

export const filterByAllowlist: Pass<AllowlistSettings> = (tree, settings, context) => {
  const {source, report} = context
  const policy = policyFor(settings)
  if (settings.stripCdata) stripCdata(tree, context)
  stripOfficeTagsInText(tree, source, report)
  const elements = new ElementFilter(tree, policy, report, source)

  function visit(node: RootContent, ancestors: readonly Parents[]): Verdict {
    if (node.type === 'element') return elements.enter(node, ancestors)
    if (node.type === 'text') {
      if (elements.gaps.takeMarker(node) || node.value === '') return 'remove'
      // HTML knows no CDATA sections, and would read the markup in one.
      delete node.data?.cdata
      node.value = elements.gaps.gapBefore(node.value) + node.value
      return undefined
    }
    if (node.type === 'comment') {
      if (policy.keepsComments && isInertComment(node.value)) return undefined
      report('comment-removed', node, ancestors)
      return 'remove'
    }
    if (node.type === 'doctype') {
      const actual = doctypeText(node, source)
      if (!/.<|\{[{%]/s.test(actual)) return undefined
      report('disallowed-code', node, ancestors, {actual})
      node.data = {written: htmlDoctype}
      return undefined
    }
    if (node.type !== 'raw') return filterMdx(node, ancestors, policy, report)
    if (node.data?.kept === 'markup' || (node.data?.kept === 'code' && mayBeProse(node.value)))
      return reparse(node)
    if (node.data?.kept !== 'declaration')
      report('disallowed-code', node, ancestors, {actual: node.value})
    return 'remove'
  }

  rewrite(tree, visit, (node) => void (node.type === 'element' && elements.exit(node)))
  delete tree.data?.template
  addData(tree, {filtered: true})
  delete context.known
  elements.attributes.ids.redirectPointers()
  normalizeText(tree, settings, report)
}

/** The parser left this as written for the sake of its template code, which now goes or becomes text. */
function reparse({value, position}: Raw): RootContent[] {
  const place = position?.start ?? {line: 1, column: 1}
  return parseHtml(withoutProse(findCommonCode(value)), {
    context: 'template',
    locate: () => place
  }).tree.children
}

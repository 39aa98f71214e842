import type {Parents, RootContent, Root} from 'hast'
import {readPrefixedHtml} from '../../hosts/prefixed-html.js'
import type {Report} from '../../messages/reporter.js'
import {doctypeText, htmlDoctype} from '../../tree/doctype.js'
import {addData, createText} from '../../tree/nodes.js'
import {rewrite, type Verdict, walkParents} from '../../tree/walk.js'
import type {AllowlistSettings} from '../../options/allowlist.js'
import {isInertComment} from '../../tree/comments.js'
import type {Context} from '../pass.js'
import type {AttributeFilter} from './attributes.js'
import {ContrastKeeper} from './contrast.js'
import {ElementFilter} from './elements.js'
import {loadLazyPictures} from './lazy-pictures.js'
import {filterMdx} from './mdx.js'
import {Policy} from './policy.js'
import {restorePresentational} from './presentational.js'
import {normalizeText} from './text.js'

const policies = new WeakMap<AllowlistSettings, Policy>()

/** Throws if the options contradict each other. */
export function policyFor(settings: AllowlistSettings): Policy {
  const policy = policies.get(settings) ?? new Policy(settings)
  policies.set(settings, policy)
  return policy
}

export function filterByAllowlist(tree: Root, settings: AllowlistSettings, context: Context): void {
  const {source, report} = context
  const policy = policyFor(settings)

  readPrefixedHtml(tree, {
    source,
    report,
    admit: ({tagName}) => !policy.allowsTag(tagName.toLowerCase())
  })
  const elements = new ElementFilter(tree, policy, report, source)
  keepWhatShows(tree, policy, elements.attributes, report)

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
    // Raw HTML that is still here is a word in brackets, or there is no parser to read it.
    if (!node.data?.kept) {
      report('markup-read-as-text', node, ancestors, {actual: node.value})
      return [{...createText(node.value), position: node.position}]
    }
    if (node.data.kept !== 'declaration')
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

/** Makes up for attributes that are about to go, where a picture or words would be lost with them. */
function keepWhatShows(
  tree: Root,
  policy: Policy,
  attributes: AttributeFilter,
  report: Report
): void {
  const contrast = new ContrastKeeper((element) => attributes.preview(element), report)
  walkParents(tree, {
    enter(parent, lineage) {
      if (parent.type === 'element' && parent.data?.presentational)
        restorePresentational(parent, lineage.slice(0, -1), {policy, attributes, report})
      loadLazyPictures(parent, lineage, policy, report)
      contrast.enter(parent, lineage.length)
      contrast.keepReadable(parent, lineage.length, lineage)
    }
  })
}

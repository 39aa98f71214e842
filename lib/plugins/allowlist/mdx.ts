import type {Nodes, Parents, RootContent} from 'hast'
import {asJsxElement, isLiteral, isMdxCode, type JsxElement} from '../../tree/mdx-nodes.js'
import {attributeName} from '../../standard/attributes.js'
import {commentText, createText} from '../../tree/nodes.js'
import type {Verdict} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import {matcherOf} from './patterns.js'
import type {Policy} from './policy.js'

/** What becomes of a component, an expression, an import or an export. */
export function filterMdx(
  node: RootContent,
  ancestors: readonly Parents[],
  policy: Policy,
  report: Report
): Verdict {
  const {components, expressions, disallowed} = policy.settings
  if (isMdxCode(node) && !expressions) {
    if (commentText(node) === undefined)
      report('disallowed-code', node, ancestors, {actual: 'value' in node ? node.value : ''})
    return 'remove'
  }
  const jsx = asJsxElement(node)
  if (!jsx) return undefined
  if (jsx.name && components && !matcherOf(components, {ignoresCase: false})(jsx.name)) {
    const outcome = ({remove: 'removed', unwrap: 'unwrapped', escape: 'escaped'} as const)[
      disallowed
    ]
    report(`disallowed-element-${outcome}`, node, ancestors, {tag: jsx.name})
    if (disallowed !== 'escape') return disallowed
    const [start, end] = jsx.children.length > 0 ? ['>', `</${jsx.name}>`] : [' />', '']
    return [createText(`<${jsx.name}${start}`), ...jsx.children, createText(end)]
  }
  filterJsxAttributes(jsx, ancestors, policy, report)
  return undefined
}

/** Filters attributes that are expressions: on a literal `tag` by their name too. */
export function filterJsxAttributes(
  jsx: JsxElement,
  ancestors: readonly Nodes[],
  policy: Policy,
  report: Report,
  tag?: string
): void {
  jsx.attributes = jsx.attributes.filter((attribute) => {
    if (isLiteral(attribute)) return true
    const name =
      attribute.type === 'mdxJsxAttribute' ? attributeName(attribute.name).toLowerCase() : undefined
    const place = {position: attribute.position ?? jsx.position}
    if (!policy.settings.expressions) {
      const {value} = attribute
      report('disallowed-code', place, ancestors, {
        actual: typeof value === 'string' ? value : (value?.value ?? '')
      })
      return false
    }
    if (!tag || !name || policy.allowsAttribute(tag, name)) return true
    report('disallowed-attribute', place, ancestors, {attribute: name, tag})
    return false
  })
}

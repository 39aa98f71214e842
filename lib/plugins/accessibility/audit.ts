import type {Element, Nodes, Parents, Root} from 'hast'
import type {RuleId} from '../../messages/catalogue/index.js'
import type {MessageArguments} from '../../messages/types.js'
import {getAttribute} from '../../standard/attributes.js'
import {hasExpressions} from '../../tree/mdx-nodes.js'
import {isBlank, isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {Context} from '../pass.js'

/** The rules above level A. */
const levels: Partial<Record<RuleId, number>> = {
  'low-contrast': 2,
  'unnamed-heading': 2,
  'zoom-disabled': 2,
  'unannounced-new-window': 3,
  'vague-link-text': 3
}

/** What every check needs to know of the page. */
export interface Audit {
  level: number
  ids: Set<string>
  /** The ids that a `label` points to. */
  labelled: Set<string>
  /** All of the page is in the tree, so an id that is not found does not exist. */
  isComplete: boolean
  hasTitle: boolean
  /** The repairer has run before, and has reported invalid ARIA and broken references. */
  isValidated: boolean
  isMarkdownImage: (image: Element) => boolean
  /** Reports a fault, if its rule is within the level. */
  advise: (
    id: RuleId,
    element: Element,
    ancestors: readonly Nodes[],
    args?: MessageArguments
  ) => void
}

export type Check = (element: Element, ancestors: readonly Parents[], audit: Audit) => void

export function startAudit(
  tree: Root,
  level: number,
  isDocument: boolean,
  {source, report}: Context
): Audit {
  const audit: Audit = {
    level,
    ids: new Set(),
    labelled: new Set(),
    isComplete: isDocument,
    hasTitle: false,
    isValidated: false,
    isMarkdownImage: (image) => source.startsWith('![', image.position?.start.offset ?? Infinity),
    advise(id, element, ancestors, args) {
      if ((levels[id] ?? 1) <= level)
        report(id, element, ancestors, {tag: element.tagName, ...args})
    }
  }
  walk(tree, (node, ancestors) => {
    if (isOpaque(node)) audit.isComplete = false
    if (node.type !== 'element') return
    if (node.properties.id) audit.ids.add(String(node.properties.id))
    if (node.tagName === 'title' && /^(?:head|body)$/.test(parentName(ancestors)))
      audit.hasTitle ||= !node.children.every(isBlank)
    if (node.tagName === 'label') audit.labelled.add(attribute(node, 'for'))
  })
  audit.labelled.delete('')
  return audit
}

function parentName(ancestors: readonly Parents[]): string {
  const parent = ancestors.at(-1)
  return isElement(parent) ? parent.tagName : ''
}

/** Whether what a node renders, or the attributes it has, is only known when code has run. */
export function isOpaque(node: Nodes): boolean {
  if (node.type === 'element') return node.data?.template !== undefined || hasExpressions(node)
  return node.type !== 'text' && node.type !== 'comment' && node.type !== 'doctype'
}

/** An attribute's text without the whitespace around it. Empty if there is none. */
export function attribute(element: Element, name: string): string {
  return getAttribute(element, name)?.trim() ?? ''
}

export function keyword(element: Element, name: string): string {
  return attribute(element, name).toLowerCase()
}

export function has(element: Element, name: string): boolean {
  return getAttribute(element, name) !== undefined
}

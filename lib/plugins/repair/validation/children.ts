import type {Element, ElementContent} from 'hast'
import {isBlank} from '../../../tree/nodes.js'
import {childOrders, type State} from '../standard/child-order.js'
import {allowedChildren, requiredParents} from '../standard/content-model.js'
import {knownElements} from '../standard/elements.js'
import {has, outerTag, tagList, type Check, type Context} from './context.js'
import {isWildcard} from './unknowns.js'

function firstStateOf(element: Element, context: Context): State | undefined {
  const {tagName} = element
  if (tagName === 'div') return outerTag(context) === 'dl' ? childOrders.get('dl>div') : undefined
  const attribute =
    tagName === 'colgroup' ? 'span' : tagName === 'audio' || tagName === 'video' ? 'src' : ''
  return childOrders.get(
    attribute && has(element, attribute) ? `${tagName}[${attribute}]` : tagName
  )
}

/** Checks that an element has the children that it needs, in their order. One fault is enough. */
export const checkChildOrder: Check = (element, context) => {
  let state = firstStateOf(element, context)
  if (!state) return
  let stray: ElementContent | undefined
  for (const child of element.children) {
    if (child.type === 'comment' || isBlank(child)) continue
    const name = child.type === 'element' ? child.tagName : '#text'
    if (name === 'script' || name === 'template') continue
    const next: State | undefined = state.next.get(state.named.has(name) ? name : '*')
    if (!next) {
      stray = child
      break
    }
    state = next
  }
  if ((!stray && state.mayEnd) || element.children.some(isWildcard)) return
  if (stray && isReportedAlready(stray, element)) return

  const {faults} = context
  const expected = tagList([...state.next.keys()].filter((name) => name !== '*').slice(0, 5))
  const args = {tag: element.tagName}
  if (!stray) return faults.explain(element, 'invalid-content', args, 'child-missing', expected)
  const actual = stray.type === 'element' ? tagList([stray.tagName]) : faults.say('some-text')
  const hasChoice = expected !== '' && !state.next.has('*')
  const reason = hasChoice
    ? `${faults.say('child-out-of-place', actual)}${faults.say('expected', expected)}`
    : faults.say('child-out-of-place', actual)
  faults.add(stray, 'invalid-content', {...args, reason})
}

/** `checks/nesting.ts` tells of children that fit nowhere in their parent. */
function isReportedAlready(child: ElementContent, {tagName: parent}: Element): boolean {
  const allowed = allowedChildren.get(parent)
  if (child.type !== 'element') return allowed !== undefined && parent !== 'picture'
  const {tagName} = child
  if (tagName === 'svg' || tagName === 'math') return false
  if (!knownElements.has(tagName)) return true
  return allowed
    ? !allowed.includes(tagName)
    : requiredParents.get(tagName)?.includes(parent) === false
}

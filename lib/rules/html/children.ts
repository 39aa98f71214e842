import type {Element, ElementContent} from 'hast'
import {hasAttribute} from '../../standard/attributes.js'
import {childOrders, usualChildren, type State, isRefusedBy} from '../../standard/child-order.js'
import {requiredParents} from '../../standard/content-model.js'
import {knownElements} from '../../standard/known-elements.js'
import {isWildcard} from '../../tree/dynamic.js'
import {isContent, isElement, textOf} from '../../tree/nodes.js'
import {check, onlyWhen} from '../check.js'
import {validatesStructure} from '../page.js'
import {outerTag} from '../place.js'
import {reason, tagList} from '../texts.js'
import {anyDateOrTime} from '../values/dates.js'

/** The children that an element needs, and their order. */
export const childChecks = onlyWhen(validatesStructure, [
  check({
    rules: {
      'invalid-content/child-missing': reason(
        'is incomplete; expected {detail}',
        'est incomplet ; attendu : {detail}'
      ),
      'invalid-content/child-too-late': reason(
        'has to come before the other content of `<{detail}>`',
        'doit précéder le reste du contenu de `<{detail}>`'
      ),
      'invalid-content/extra-child': reason(
        'cannot have {detail} at this place',
        'ne peut pas contenir {detail} à cet endroit'
      ),
      'invalid-content/wrong-child': reason(
        'cannot have {detail} at this place; expected {choices}',
        'ne peut pas contenir {detail} à cet endroit ; attendu : {choices}'
      ),
      'invalid-content/extra-text': reason(
        'cannot have text at this place',
        'ne peut pas contenir du texte à cet endroit'
      ),
      'invalid-content/wrong-text': reason(
        'cannot have text at this place; expected {choices}',
        'ne peut pas contenir du texte à cet endroit ; attendu : {choices}'
      )
    },
    // `dl>div` and `video[src]` are models for `div` and `video`.
    tags: [...childOrders.keys()].map((key) => key.replace(/.*>|\[.*/, '')),
    element(element, visit) {
      const first = firstStateOf(element, outerTag(visit))
      if (!first) return
      // One message is enough, as the other children mostly follow from it.
      const {state, stray} = follow(first, element.children)
      if (!stray && state.mayEnd) return
      // Code may supply a missing child, but cannot mend one that comes before it.
      const strayEnd = stray && element.children.indexOf(stray) + 1
      if (element.children.slice(0, strayEnd).some(isWildcard)) return
      const choices = tagList([...state.next.keys()].filter((name) => /^\w/.test(name)).slice(0, 5))
      if (!stray) return visit.report('invalid-content/child-missing', element, {detail: choices})
      if (isMisplaced(stray, element.tagName)) return
      const [only, other] = state.next.keys()
      const late =
        only && !other && element.children.slice(strayEnd).find((node) => isElement(node, only))
      if (late)
        return visit.report('invalid-content/child-too-late', late, {detail: element.tagName})
      const fault = choices && !state.next.has('*') ? 'wrong' : 'extra'
      const args = {tag: element.tagName, choices}
      if (isElement(stray))
        visit.report(`invalid-content/${fault}-child`, stray, {
          ...args,
          detail: tagList([stray.tagName])
        })
      else visit.report(`invalid-content/${fault}-text`, stray, args)
    }
  }),

  check({
    rules: {
      'invalid-content/no-content': reason(
        'has to be empty; browsers never show its content',
        'doit être vide ; les navigateurs n’en montrent jamais le contenu'
      )
    },
    tags: 'iframe',
    element(frame, {report}) {
      if (frame.children.some(isContent) && !frame.children.some(isWildcard))
        report('invalid-content/no-content', frame)
    }
  }),

  check({
    rules: {
      'invalid-content/unreadable-time': reason(
        'needs `datetime`, as its content is not written like `2031-05-17` or `09:30`',
        'exige `datetime`, car son contenu n’est pas de la forme `2031-05-17` ou `09:30`'
      )
    },
    tags: 'time',
    element(time, {report}) {
      if (hasAttribute(time, 'datetime') || time.children.some(isWildcard)) return
      if (time.children.some((node) => isElement(node)) || anyDateOrTime(textOf(time).trim()))
        report('invalid-content/unreadable-time', time)
    }
  })
])

function firstStateOf(element: Element, parent: string): State | undefined {
  const {tagName} = element
  if (tagName === 'div' || tagName === 'noscript') return childOrders.get(`${parent}>${tagName}`)
  const attribute = tagName === 'colgroup' ? 'span' : /^(?:audio|video)$/.test(tagName) && 'src'
  return childOrders.get(
    attribute && hasAttribute(element, attribute) ? `${tagName}[${attribute}]` : tagName
  )
}

/** Goes through a model as far as the children fit it. */
function follow(first: State, children: ElementContent[]): {state: State; stray?: ElementContent} {
  let state = first
  for (const child of children) {
    if (!isContent(child)) continue
    const name = child.type === 'element' ? child.tagName : '#text'
    if (name === 'script' || name === 'template') continue
    const next = state.next.get(state.named.has(name) ? name : '*')
    if (!next) return {state, stray: child}
    state = next
  }
  return {state}
}

/** A child that no order would make right is unknown or misplaced, which other rules report. */
function isMisplaced(child: ElementContent, parent: string): boolean {
  if (child.type !== 'element') return usualChildren.has(parent) && parent !== 'picture'
  const {tagName} = child
  if (!knownElements.has(tagName) || isRefusedBy(parent, tagName)) return true
  return requiredParents.get(tagName)?.includes(parent) === false
}

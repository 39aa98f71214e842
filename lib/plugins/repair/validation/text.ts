import {getAttribute} from '../../../standard/attributes.js'
import {isElement, textOf} from '../../../tree/nodes.js'
import {anyDateOrTime} from '../standard/syntax/dates.js'
import {has, keywordOf, outerTag, tagList, type Check} from './context.js'
import {isWildcard} from './unknowns.js'

export const checkTime: Check = (time, {faults}) => {
  if (has(time, 'datetime') || time.children.some(isWildcard)) return
  if (time.children.some((node) => isElement(node)) || anyDateOrTime(textOf(time).trim()))
    faults.explain(time, 'invalid-content', {}, 'unreadable-time')
}

export const checkOverride: Check = (bdo, {faults}) => {
  if (keywordOf(bdo, 'dir') === 'auto')
    faults.addFlaw(bdo, 'dir', 'auto', {expected: 'one-of', detail: 'ltr, rtl'})
}

export const checkListItem: Check = (item, context) => {
  const parent = outerTag(context)
  if (item.properties.value !== undefined && (parent === 'ul' || parent === 'menu'))
    context.faults.explain(item, 'attribute-conflict', {attribute: 'value'}, 'not-inside', parent)
}

export const checkRubyParenthesis: Check = ({children}, {faults}) => {
  const child = children.find((node) => node.type === 'element')
  if (child && !isWildcard(child))
    faults.explain(
      child,
      'invalid-content',
      {tag: 'rp'},
      'child-out-of-place',
      tagList([child.tagName])
    )
}

/** In HTML, `xml:lang` does nothing, and is only allowed as a copy of `lang`. */
export const checkXmlLanguage: Check = (element, {faults, page}) => {
  if (page.tree.data?.syntax || page.version !== 'living') return
  const text = getAttribute(element, 'xml:lang') ?? ''
  if (!has(element, 'lang'))
    faults.explain(element, 'attribute-conflict', {attribute: 'xml:lang'}, 'needs', '`lang`')
  else if (text.toLowerCase() !== keywordOf(element, 'lang'))
    faults.addFlaw(element, 'xml:lang', text, {expected: 'same-as', detail: 'lang'})
}

import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {findChild, isElement, textOf} from '../../../tree/nodes.js'
import {isContent} from '../fixes/bare.js'
import {inputTypeOf, showsOneOption} from '../standard/controls.js'
import {autocomplete, fieldOf, fieldsOfType} from '../standard/syntax/autocomplete.js'
import {parseFloatStrictly} from '../standard/syntax/numbers.js'
import {inputSyntaxes} from '../standard/value-syntaxes.js'
import {has, keywordOf, outerTag, shortList, type Check, type Context} from './context.js'
import {isWildcard} from './unknowns.js'

export const checkInput: Check = (input, {faults}) => {
  const type = inputTypeOf(input)
  const syntax = inputSyntaxes.get(type)
  const hasLimits = /^(?:date.*|month|number|range|time|week)$/.test(type)
  for (const attribute of hasLimits ? ['value', 'min', 'max'] : ['value']) {
    const text = getAttribute(input, attribute)
    if (text === undefined || (text === '' && attribute === 'value' && type !== 'range')) continue
    faults.addFlaw(input, attribute, text, syntax?.(text))
  }
  if (type === 'button' && !has(input, 'value'))
    faults.add(input, 'missing-attribute', {expected: 'value'})
  else if (type === 'button' && getAttribute(input, 'value') === '')
    faults.addFlaw(input, 'value', '', {expected: 'text'})
}

export const checkAutofill: Check = (input, {faults}) => {
  const text = keywordOf(input, 'autocomplete')
  if (!text || autocomplete(text)) return
  const [type, part] = [inputTypeOf(input), fieldOf(text)]
  const suitable = fieldsOfType.get(type)
  if (!part && type === 'hidden')
    faults.addFlaw(input, 'autocomplete', text, {expected: 'autofill-field'})
  else if (part === 'street-address' && type !== 'hidden')
    // It has several lines, which only a `textarea` can hold.
    faults.addFlaw(input, 'autocomplete', text, {
      part,
      expected: 'field-for-type',
      detail: 'address-line1, …'
    })
  else if (part && suitable && !suitable.includes(part))
    faults.addFlaw(input, 'autocomplete', text, {
      part,
      expected: 'field-for-type',
      detail: shortList(suitable)
    })
}

/** Checks that each of some numbers is no greater than the next. Those not given take a default. */
function checkAscending(element: Element, names: string[], {faults}: Context): boolean {
  const defaults: Record<string, number | undefined> = {min: 0, max: 1}
  const steps = names.flatMap((name) => {
    const text = getAttribute(element, name)
    const value = text === undefined ? defaults[name] : parseFloatStrictly(text)
    return value === undefined ? [] : [{name, text, value}]
  })
  for (const [index, high] of steps.entries()) {
    const low = steps[index - 1]
    if (!low || low.value <= high.value) continue
    const blamesLow = low.text !== undefined && low.name !== 'min'
    const [culprit, limit] = blamesLow || high.text === undefined ? [low, high] : [high, low]
    const detail = `${limit.value} (\`${limit.name}\`)`
    const expected = culprit === low ? 'at-most' : 'at-least'
    faults.addFlaw(element, culprit.name, culprit.text ?? '', {expected, detail})
    return false
  }
  return true
}

export const checkMeter: Check = (meter, context) => {
  for (const middle of [['value'], ['low', 'high'], ['optimum']])
    if (!checkAscending(meter, ['min', ...middle, 'max'], context)) return
}

export const checkProgress: Check = (progress, context) => {
  if (has(progress, 'value')) checkAscending(progress, ['min', 'value', 'max'], context)
}

export const checkLengths: Check = (control, context) => {
  if (has(control, 'minlength')) checkAscending(control, ['minlength', 'maxlength'], context)
}

export const checkTextarea: Check = (textarea, {faults}) => {
  if (keywordOf(textarea, 'wrap') === 'hard' && !has(textarea, 'cols'))
    faults.explain(textarea, 'attribute-conflict', {attribute: 'wrap'}, 'needs', '`cols`')
}

export const checkOption: Check = (option, context) => {
  if (has(option, 'label') || outerTag(context) === 'datalist' || option.children.some(isContent))
    return
  context.faults.explain(option, 'invalid-content', {}, 'empty-option')
}

export const checkSelectedContent: Check = (element, context) => {
  const [parent, grandparent] = [outerTag(context), outerTag(context, 2)]
  if (parent === 'select' || (parent === 'button' && grandparent && grandparent !== 'select'))
    context.faults.add(element, 'missing-parent', {
      expected: parent === 'button' ? 'select' : 'button'
    })
}

export const checkSelect: Check = (select, {faults}) => {
  const button = showsOneOption(select) ? undefined : findChild(select, 'button')
  if (button) faults.explain(button, 'invalid-content', {}, 'only-in-drop-down')
  if (has(select, 'multiple') || select.children.some(isWildcard)) return
  const options = select.children
    .flatMap((node) => (isElement(node) && node.tagName !== 'option' ? node.children : [node]))
    .filter((node) => isElement(node, 'option'))
  const second = options.filter((option) => has(option, 'selected') && !isWildcard(option))[1]
  if (second) faults.explain(second, 'attribute-conflict', {attribute: 'selected'}, 'one-selected')

  if (!has(select, 'required') || !showsOneOption(select)) return
  const [first] = options
  const isPrompt = first && (getAttribute(first, 'value') ?? textOf(first).trim()) === ''
  if (!isPrompt)
    faults.explain(select, 'attribute-conflict', {attribute: 'required'}, 'needs-prompt')
}

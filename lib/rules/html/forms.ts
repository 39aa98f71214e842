import type {Element} from 'hast'
import {getAttribute, hasAttribute, keywordOf} from '../../standard/attributes.js'
import {
  inputTypeOf,
  isLabelable,
  labelableElements,
  showsOneOption
} from '../../standard/controls.js'
import {byEachName} from '../../standard/name-tables.js'
import {isWildcard} from '../../tree/dynamic.js'
import {findChild, isContent, isElement, textOf} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {check, onlyWhen, type Context} from '../check.js'
import {validatesStructure} from '../page.js'
import {closest, outerTag} from '../place.js'
import {reason, shortList} from '../texts.js'
import {autocomplete, fieldOf, fieldsOfType} from '../values/autocomplete.js'
import {inputSyntaxes} from '../values/by-attribute.js'
import {parseFloatStrictly} from '../values/numbers.js'
import {reportFlaw} from '../values/report.js'
import type {Flaw} from '../values/syntax.js'
import {reportMisuse} from './aria.js'

/** The button of a `select` is a part of it, and no second control of the label. */
const labelOrSelect = closest('label select')

/** Numbers of which each may be no greater than the next. Of several rows, the first that fails is told. */
const ascending = byEachName({
  'input textarea': ['minlength maxlength'],
  meter: ['min value max', 'min low high max', 'min optimum max'],
  progress: ['min value max']
})

export const formChecks = onlyWhen(validatesStructure, [
  check({
    tags: 'input',
    attributes: 'max min value',
    attribute(input, context, {name, text}) {
      const type = inputTypeOf(input)
      if (name !== 'value' && !/^(?:date.*|month|number|range|time|week)$/.test(type)) return
      if (name === 'value' && text === '' && type !== 'range' && type !== 'button') return
      reportFlaw(context, input, name, text, inputSyntaxes.get(type)?.(text))
    }
  }),

  check({
    tags: 'input',
    attributes: 'autocomplete',
    attribute(input, context, {name}) {
      const text = keywordOf(input, name)
      if (text && !autocomplete(text))
        reportFlaw(context, input, name, text, fieldFlaw(fieldOf(text), inputTypeOf(input)))
    }
  }),

  check({
    tags: [...ascending.keys()],
    startTag(element, context) {
      if (element.tagName === 'progress' && !hasAttribute(element, 'value')) return
      ascending
        .get(element.tagName)
        ?.some((names) => reportDescent(element, names.split(' '), context))
    }
  }),

  check({
    tags: 'textarea',
    startTag(textarea, {report}) {
      if (keywordOf(textarea, 'wrap') === 'hard' && !hasAttribute(textarea, 'cols'))
        report('attribute-conflict/needs', textarea, {attribute: 'wrap', detail: '`cols`'})
    }
  }),

  check({
    rules: {
      'invalid-content/empty-option': reason(
        'needs text or a `label`',
        'exige du texte ou un `label`'
      )
    },
    tags: 'option',
    element(option, visit) {
      if (
        !hasAttribute(option, 'label') &&
        outerTag(visit) !== 'datalist' &&
        !option.children.some(isContent)
      )
        visit.report('invalid-content/empty-option', option)
    }
  }),

  check({
    rules: {
      'invalid-content/only-in-drop-down': reason(
        'is only for a `<select>` that drops down, not for one that shows a list',
        'ne convient qu’à un `<select>` déroulant, pas à une liste'
      ),
      'attribute-conflict/one-selected': reason(
        'an earlier option has it, and the `<select>` lacks `multiple`',
        'une option précédente le porte, et le `<select>` n’a pas `multiple`'
      ),
      'attribute-conflict/needs-prompt': reason(
        'it needs a first option with an empty `value`, which stands for no choice',
        'il exige une première option à `value` vide, qui signifie aucun choix'
      )
    },
    tags: 'select',
    element(select, {report}) {
      const button = showsOneOption(select) ? undefined : findChild(select, 'button')
      if (button) report('invalid-content/only-in-drop-down', button)
      if (hasAttribute(select, 'multiple') || select.children.some(isWildcard)) return
      const options = select.children
        .flatMap((node) => (isElement(node) && node.tagName !== 'option' ? node.children : [node]))
        .filter((node) => isElement(node, 'option'))
      const second = options.filter(
        (option) => hasAttribute(option, 'selected') && !isWildcard(option)
      )[1]
      if (second) report('attribute-conflict/one-selected', second, {attribute: 'selected'})

      if (!hasAttribute(select, 'required') || !showsOneOption(select)) return
      const [first] = options
      const isPrompt = first && (getAttribute(first, 'value') ?? textOf(first).trim()) === ''
      if (!isPrompt) report('attribute-conflict/needs-prompt', select, {attribute: 'required'})
    }
  }),

  check({
    rules: {
      'invalid-content/second-control': reason(
        'is the second control in its `<label>`; give each its own',
        'est le second contrôle de son `<label>` ; donnez à chacun le sien'
      ),
      'wrong-reference/other-control': reason(
        'that is not the id of the `<{detail}>` inside the label',
        'ce n’est pas l’identifiant du `<{detail}>` contenu dans l’étiquette'
      ),
      'misused-aria/hides-control': reason(
        'it hides the control inside the label',
        'il masque le contrôle contenu dans l’étiquette'
      )
    },
    tags: labelableElements,
    element(control, visit) {
      const label = visit.around(labelOrSelect)
      if (label?.tagName !== 'label' || !isLabelable(control)) return
      if (visit.isRepeated(label)) return visit.report('invalid-content/second-control', control)
      const actual = getAttribute(label, 'for')
      if (actual === undefined) {
        // With `for`, the checks of ARIA have seen to these.
        if (hasAttribute(label, 'role'))
          reportMisuse(visit, label, 'role', ['misused-aria/no-role'])
        if (hasAttribute(label, 'aria-label'))
          reportMisuse(visit, label, 'aria-label', ['misused-aria/cannot-be-named'])
      } else if (actual !== getAttribute(control, 'id') && !holdsPlaceholder(actual))
        visit.report('wrong-reference/other-control', label, {
          attribute: 'for',
          actual,
          detail: control.tagName
        })
      if (keywordOf(label, 'aria-hidden') === 'true')
        reportMisuse(visit, label, 'aria-hidden', ['misused-aria/hides-control'])
    }
  })
])

/** What is wrong with filling an `input` of some type from a field, which `on` and `off` do not name. */
function fieldFlaw(part: string | undefined, type: string): Flaw | undefined {
  if (!part) return type === 'hidden' ? {expected: 'autofill-field'} : undefined
  // It has several lines, which only a `textarea` can hold.
  if (part === 'street-address' && type !== 'hidden')
    return {part, expected: 'field-for-type', detail: 'address-line1, …'}
  const suitable = fieldsOfType.get(type)
  return suitable?.includes(part) === false
    ? {part, expected: 'field-for-type', detail: shortList(suitable)}
    : undefined
}

/** Reports a number that is greater than the next, and gives whether there was one. Some have defaults. */
function reportDescent(element: Element, names: string[], context: Context): boolean {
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
    reportFlaw(context, element, culprit.name, culprit.text ?? '', {expected, detail})
    return true
  }
  return false
}

import type {Element} from 'hast'
import {hasAttribute} from '../../standard/attributes.js'
import {byEachName} from '../../standard/name-tables.js'
import {check} from '../check.js'
import {closest} from '../place.js'
import {warning} from '../texts.js'
import {advice, isFocusable, isNativeControl, isUnperceived, isUnrendered} from './semantics.js'

const keyHandlers = ['onkeydown', 'onkeyup', 'onkeypress']

/** Each mouse handler, with those that do the same for a keyboard. */
const counterparts = byEachName({
  'onclick ondblclick onmousedown onmouseup': keyHandlers,
  onmouseover: ['onfocus'],
  onmouseout: ['onblur']
})

/** A click on these comes from a control that they hold or belong to. */
const delegating = /^(?:body|form|html|label|option)$/

const disabledGroup = closest(
  (element) => element.tagName === 'fieldset' && hasAttribute(element, 'disabled')
)

export const keyboardAdvice = [
  check({
    ...advice,
    rules: {
      'positive-tabindex': warning(
        '`tabindex="{actual}"` takes the element out of the reading order; use 0, and order the source (WCAG 2.4.3)',
        '`tabindex="{actual}"` sort l’élément de l’ordre de lecture ; utilisez 0, et ordonnez la source (WCAG 2.4.3)'
      )
    },
    attributes: 'tabindex',
    attribute(element, {report}, {name, text}) {
      if (Number(text) > 0)
        report('positive-tabindex', element, {attribute: name, actual: text.trim()})
    }
  }),

  check({
    ...advice,
    rules: {
      'mouse-only-handler': warning(
        '`{attribute}` on `<{tag}>` works only with a mouse; use a `<button>`, or add `{expected}` (WCAG 2.1.1)',
        '`{attribute}` sur `<{tag}>` ne fonctionne qu’à la souris ; utilisez un `<button>`, ou ajoutez `{expected}` (WCAG 2.1.1)',
        'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_CLICK',
        'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_DOWN',
        'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_UP',
        'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_OVER',
        'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_OUT'
      )
    },
    attributes: (name) => counterparts.has(name),
    attribute(element, {report}, {name}) {
      // One message for an element is enough.
      const [first, others] =
        [...counterparts].find(([handler, others]) => isMouseOnly(element, handler, others)) ?? []
      if (name === first)
        report('mouse-only-handler', element, {attribute: name, expected: others?.[0] ?? ''})
    }
  }),

  check({
    ...advice,
    rules: {
      'hidden-but-focusable': warning(
        '`<{tag}>` takes the focus, but `aria-hidden` hides it from screen readers; add `tabindex="-1"` or `inert` (WCAG 4.1.2)',
        '`<{tag}>` reçoit le focus, mais `aria-hidden` le cache aux lecteurs d’écran ; ajoutez `tabindex="-1"` ou `inert` (WCAG 4.1.2)'
      )
    },
    skips: isUnrendered,
    element(element, {inside, report}) {
      if (inside(isUnperceived) && isFocusable(element, inside(disabledGroup) !== undefined))
        report('hidden-but-focusable', element)
    }
  })
]

function isMouseOnly(element: Element, handler: string, others: string[]): boolean {
  if (!hasAttribute(element, handler) || others.some((name) => hasAttribute(element, name)))
    return false
  // A control is clicked by Enter too.
  return !delegating.test(element.tagName) && !(others === keyHandlers && isNativeControl(element))
}

import {attribute, has, type Check} from './audit.js'
import {isNativeControl} from './semantics.js'

const keyHandlers = ['onkeydown', 'onkeyup', 'onkeypress']

/** Each mouse handler, with those that do the same for a keyboard. */
const counterparts = Object.entries({
  onclick: keyHandlers,
  ondblclick: keyHandlers,
  onmousedown: keyHandlers,
  onmouseup: keyHandlers,
  onmouseover: ['onfocus'],
  onmouseout: ['onblur']
})

/** A click on these comes from a control that they hold or belong to. */
const delegating = /^(?:body|form|html|label|option)$/

export const checkKeyboard: Check = (element, ancestors, {advise}) => {
  const actual = attribute(element, 'tabindex')
  if (Number(actual) > 0)
    advise('positive-tabindex', element, ancestors, {attribute: 'tabindex', actual})

  if (delegating.test(element.tagName)) return
  for (const [handler, others] of counterparts) {
    if (!has(element, handler) || others.some((name) => has(element, name))) continue
    // A control is clicked by Enter too.
    if (others === keyHandlers && isNativeControl(element)) continue
    advise('mouse-only-handler', element, ancestors, {
      attribute: handler,
      expected: others[0] ?? ''
    })
    return
  }
}

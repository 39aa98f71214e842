import type {Element} from 'hast'
import {ownStyle} from '../../css/own-style.js'
import {getAttribute} from '../../standard/attributes.js'
import type {Hint} from './hint.js'
import {dimension} from './values.js'

/** What attributes do besides in quirks mode. These go first, as the element's other hints win. */
export function quirksHints(element: Element): Hint[] {
  const {tagName} = element
  if (tagName === 'img') {
    const align = getAttribute(element, 'align')?.toLowerCase()
    return align === 'left' || align === 'right'
      ? [[align === 'left' ? 'margin-right' : 'margin-left', '3px']]
      : []
  }
  if ((tagName !== 'td' && tagName !== 'th') || getAttribute(element, 'nowrap') === undefined)
    return []
  // A cell that does not wrap is never narrower than its fixed width.
  const width =
    ownStyle(element, 'width') ?? dimension(getAttribute(element, 'width') ?? '', {zero: false})
  return width && /^[\d.]+[a-z]*$/i.test(width) ? [['min-width', width]] : []
}

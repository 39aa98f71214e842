import {getAttribute} from '../../../../standard/attributes.js'
import {hasClass} from '../../tree.js'
import {namesGenerator, type Producer} from './producer.js'

/** Each reply puts another `x_` before the ids and classes of the mail that it quotes. */
const outlookId =
  /^(?:x_)*(?:divtagdefaultwrapper|divRplyFwdMsg|appendonsend|OLK_SRC_BODY_SECTION|ms-outlook-mobile-signature|mail-editor-reference-message-container)$/

/** Outlook on the web, for the Mac and for phones. On Windows it writes with Word. */
export const outlook: Producer = {
  signsPage: (element) => namesGenerator(element, /^(?:MS|Microsoft) Exchange/i),
  signsPart: (element) =>
    outlookId.test(String(element.properties.id)) ||
    hasClass(element, /^(?:x_)*(?:elementToProof|OutlookMessageHeader)$/),
  prepare(element, ancestors, {report}) {
    // Safe Links sends every link through a scanner, and notes where it led.
    const expected = element.tagName === 'a' ? getAttribute(element, 'originalsrc') : undefined
    if (!expected || !/^https?:/i.test(expected)) return undefined
    report('office-link-unwrapped', element, ancestors, {attribute: 'href', expected})
    element.properties.href = expected
    return undefined
  }
}

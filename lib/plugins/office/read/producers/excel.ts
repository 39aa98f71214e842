import {ownStyle} from '../../../../css/own-style.js'
import {getAttribute} from '../../../../standard/attributes.js'
import {hasClass} from '../../tree.js'
import {discard, namesGenerator, styleShows, type Producer} from './producer.js'

export const excel: Producer = {
  signsPage: (element) =>
    namesGenerator(element, /^(?:Microsoft Excel|Excel\.Sheet)/i) ||
    // Word and Outlook declare Excel's namespace beside their own.
    (element.tagName === 'html' &&
      /office:excel/.test(getAttribute(element, 'xmlns:x') ?? '') &&
      !getAttribute(element, 'xmlns:w')),
  signsPart: (element) =>
    (element.tagName === 'td' && hasClass(element, /^xl\d{2,}$/)) ||
    styleShows(element, /mso-(?:width-source|height-source|number-format)/),
  writesSheets: true,
  ownComments: /^-*$|\bExcel\b/i,
  prepare(element, ancestors, state) {
    if (element.tagName === 'link' && /stylesheet\.css$/.test(String(element.properties.href)))
      return discard(element, ancestors, state)
    // What does not fit in its column is hidden, though it is part of the cell's text.
    const isCutOff = element.tagName === 'span' && ownStyle(element, 'display') === 'none'
    if (!isCutOff || ownStyle(element, 'mso-hide')) return undefined
    state.report('office-formatting-rewritten', element, ancestors, {tag: 'span'})
    return 'unwrap'
  }
}

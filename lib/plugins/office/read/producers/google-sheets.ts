import {textOf} from '../../../../tree/nodes.js'
import {hasClass} from '../../tree.js'
import {discard, type Producer} from './producer.js'

const label = /^(?:row-header|(?:row|column)-headers-background|row-header-shim|header-shim)$/

export const googleSheets: Producer = {
  signsPage: (element) => hasClass(element, /^ritz$/) && hasClass(element, /^grid-container$/),
  signsPart: (element) =>
    element.tagName === 'google-sheets-html-origin' ||
    (element.tagName === 'table' && hasClass(element, /^waffle$/)) ||
    'dataSheetsValue' in element.properties ||
    'dataSheetsRoot' in element.properties,
  writesSheets: true,
  prepare(element, ancestors, state) {
    const {tagName, properties} = element
    if (tagName === 'google-sheets-html-origin') element.tagName = 'span'
    if (tagName === 'link' && /(?:^|\/)sheet\.css$/.test(String(properties.href)))
      return discard(element, ancestors, state)
    if (tagName !== 'th' && tagName !== 'td') return undefined
    // The bar between frozen and scrolling cells is made of cells itself.
    if (hasClass(element, /^freezebar-cell$/)) return discard(element, ancestors, state)
    if (tagName !== 'th' || !hasClass(element, label)) return undefined
    state.report('office-sheet-label-removed', element, ancestors, {actual: textOf(element)})
    return 'remove'
  }
}

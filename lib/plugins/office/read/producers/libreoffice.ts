import {hasClass} from '../../tree.js'
import {namesGenerator, type Producer} from './producer.js'

/** LibreOffice and its forebears: Writer and Calc. */
export const libreOffice: Producer = {
  signsPage: (element) => namesGenerator(element, /^(?:Libre|Open|Star|Neo)Office|^Collabora/i),
  signsPart: (element) =>
    hasClass(element, /^sd(?:foot|end)note/) ||
    'sdval' in element.properties ||
    (element.tagName === 'p' && hasClass(element, /^western$/)),
  prepare(element, _ancestors, {runningBoxes}) {
    const {title, type} = element.properties
    if (element.tagName === 'div' && /^(?:header|footer)$/i.test(String(title ?? type)))
      runningBoxes.add(element)
    // A field, such as a date or a page number, holds its last value as text.
    if (element.tagName === 'sdfield') element.tagName = 'span'
    return undefined
  },
  notes: [
    {reference: /#sdfootnote(\d+)sym$/, back: /#sdfootnote(\d+)anc$/},
    {reference: /#sdendnote(\d+)sym$/, back: /#sdendnote(\d+)anc$/}
  ]
}

import {headings, nameSet, paragraphClosers} from './elements.js'
import {relation} from './name-tables.js'

// https://html.spec.whatwg.org/#content-models, as far as the parser does not enforce it.

/** The only parents that an element may have, the usual one first. */
export const requiredParents = relation({
  li: 'ul ol menu dir',
  'dt dd': 'dl div',
  figcaption: 'figure',
  legend: 'fieldset optgroup',
  summary: 'details',
  'option optgroup': 'select datalist optgroup div noscript',
  source: 'picture audio video',
  track: 'video audio',
  param: 'object applet',
  'rb rp rt rtc': 'ruby rtc',
  'base title': 'head',
  'meta style': 'head noscript'
})

/** Elements that hold only text and what may stand in a line of it. */
export const phrasingHolders = nameSet(`
  abbr acronym b bdi bdo big button cite code data dfn em font h1 h2 h3 h4 h5 h6 i kbd label legend
  mark meter output p pre progress q rt ruby s samp small span strike strong sub summary sup time tt
  u var`)

/** Elements that may hold whatever their parent may. So may custom elements. */
export const transparentElements = nameSet('a audio canvas del ins map noscript object slot video')

/** Whether an element may stand in one that holds phrasing content. */
export function fitsInPhrasing(tagName: string, holder: string): boolean {
  if (!paragraphClosers.has(tagName)) return true
  return (
    (holder === 'summary' || holder === 'legend') && (headings.has(tagName) || tagName === 'hgroup')
  )
}

/** The parser opens these again in each block that follows, until their end tag comes. */
export const formattingElements = nameSet('a b big code em font i nobr s small strike strong tt u')

/** The ancestors that an element may not have, however far up. */
export const forbiddenAncestors = relation({
  'article aside h1 h2 h3 h4 h5 h6 hgroup nav section': 'address dt th',
  'footer header': 'address dt th footer header',
  'audio video': 'audio video',
  address: 'address',
  dfn: 'dfn',
  form: 'form',
  label: 'label',
  meter: 'meter',
  noscript: 'noscript',
  progress: 'progress',
  table: 'caption'
})

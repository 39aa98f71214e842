import {headings, nameSet, paragraphClosers} from '../../../standard/elements.js'
import {relation} from '../../../standard/name-tables.js'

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
  style: 'head noscript'
})

/** The only children that an element may have, the usual one first. None of these holds text. */
export const allowedChildren = relation({
  'ul ol menu': 'li script template',
  dl: 'dd dt div script template',
  picture: 'img source script template',
  hgroup: 'p h1 h2 h3 h4 h5 h6 script template'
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

const outline = 'article aside footer h1 h2 h3 h4 h5 h6 header hgroup nav section'

/** What an element may not hold, however deep. */
export const forbiddenDescendants = relation({
  address: `address ${outline}`,
  'audio video': 'audio video',
  caption: 'table',
  dfn: 'dfn',
  'dt th': outline,
  'footer header': 'footer header',
  form: 'form',
  label: 'label',
  meter: 'meter',
  noscript: 'noscript',
  progress: 'progress'
})

/** The only elements of HTML that `main` may be inside. */
export const mainHolders = nameSet('body div form html')

import {parseDeclarations} from '../../css/syntax.js'
import {nameSet} from '../../standard/elements.js'
import {protocolOf} from '../../standard/urls.js'

// Only what is known to be safe is listed: markup that cannot run code, load a document, submit a
// form, or reach outside its own box. Ids and classes are not, since the page's own scripts and
// style sheets may give them any of those powers.

const tags = nameSet(`
  a abbr acronym address article aside b bdi bdo big blockquote br caption center cite code col
  colgroup dd del details dfn dir div dl dt em figcaption figure font h1 h2 h3 h4 h5 h6 hgroup hr i
  img ins kbd li mark menu nobr ol p pre q rp rt ruby s samp section small span strike strong sub
  summary sup table tbody td tfoot th thead time tr tt u ul var wbr`)

const withAnyValue = nameSet(`
  abbr align alt bgcolor clear color colspan compact datetime decoding dir face height hidden lang
  loading noshade nowrap open reversed rowspan scope size span start title translate type valign
  value width`)

const lengthAttributes = nameSet('border cellpadding cellspacing hspace vspace')

const protocols = new Map([
  ['href', nameSet('http https mailto tel')],
  ['src', nameSet('http https')],
  ['cite', nameSet('http https')]
])

const keywords = new Map([
  ['class', /^language-[\w+#.-]+$/],
  ['rel', /^(?:(?:nofollow|noopener|noreferrer|ugc)\s*)*$/i],
  ['target', /^_(?:blank|self)$/i]
])

/** Whatever their value, these change only how the element's own content is drawn. */
const paintProperties = nameSet(`
  color background-color font-family font-style font-variant font-weight text-align
  text-decoration-line text-transform white-space list-style-type float clear border-collapse
  border-style border-color caption-side width max-width`)

/** A large or negative length in these can draw over the lines around the element. */
const lengthProperties =
  /^(?:font-size|text-decoration|vertical-align|border-spacing|(?:margin|padding|border)(?:-(?:top|right|bottom|left))?(?:-(?:width|style|color))?)$/

/** On other elements, a small height lets the content flow out over what follows. */
const withHeight = nameSet('img hr table tr td th')

/** The largest harmless length in each unit: a few lines of text. */
const largest = new Map(
  Object.entries({'': 48, px: 48, pt: 36, em: 3, rem: 3, ex: 6, in: 0.5, cm: 1.3, mm: 13})
)

const color = /#[\da-f]+|(?:rgb|hsl)a?\([\d\s.,%/]*\)/gi

export function isHarmlessTag(tagName: string): boolean {
  return tags.has(tagName)
}

/** `name` is in HTML's spelling. */
export function isHarmlessAttribute(tagName: string, name: string, value: string): boolean {
  if (name === 'style') return isHarmlessStyle(tagName, value)
  if (lengthAttributes.has(name)) return isSmall(value, false)
  const allowed = protocols.get(name)
  if (!allowed) return withAnyValue.has(name) || (keywords.get(name)?.test(value) ?? false)
  const protocol = protocolOf(value)
  return protocol === undefined || allowed.has(protocol.toLowerCase())
}

/** A comment without markup: a conditional comment or a server-side include may be run. */
export function isHarmlessComment(value: string): boolean {
  return !/[<>]|^\s*[[#?!]|^esi/i.test(value)
}

function isHarmlessStyle(tagName: string, css: string): boolean {
  // Without escapes, comments, brackets and functions, every browser reads it as we do.
  const plain = css.replace(color, '#')
  if (/[^\p{L}\p{N}\s:;,.#%'"!-]/u.test(plain)) return false
  return parseDeclarations(plain).every(
    ({property, value}) =>
      paintProperties.has(property) ||
      (property === 'height' && withHeight.has(tagName)) ||
      (lengthProperties.test(property) && isSmall(value, property === 'font-size'))
  )
}

function isSmall(value: string, isFontSize: boolean): boolean {
  return [...value.matchAll(/(-?[\d.]+)([^\s,]*)/g)].every(([, number, unit = '']) => {
    const limit = isFontSize && unit === '%' ? 300 : largest.get(unit.toLowerCase())
    return Number(number) >= 0 && Number(number) <= (limit ?? 0)
  })
}

import type {Element} from 'hast'
import {parseDeclarations} from '../../css/syntax.js'
import {getAttribute} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {protocolOf} from '../../standard/urls.js'
import {legacyFontSize} from '../../standard/font-sizes.js'
import {relation, byEachName} from '../../standard/name-tables.js'

// Only what is known to be safe is listed: markup that cannot run code, load a document, submit a
// form, or reach outside its own box. Ids and classes are not, since the page's own scripts and
// style sheets may give them any of those powers.

const withAnyValue = nameSet(`
  abbr align alt bgcolor clear color colspan compact datetime decoding dir face height hidden lang
  loading noshade nowrap open reversed rowspan scope size span start title translate type valign
  value width`)

const lengthAttributes = nameSet('border cellpadding cellspacing hspace vspace')

const protocols = relation({href: 'http https mailto tel', 'cite src': 'http https'})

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
  /^(?:text-decoration|vertical-align|border-spacing|(?:margin|padding|border)(?:-(?:top|right|bottom|left))?(?:-(?:width|style|color))?)$/

/** On other elements, a small height lets the content flow out over what follows. */
const withHeight = nameSet('img hr table tr td th')

/** The largest harmless length or font size, in pixels: a few lines of text. */
const largest = 48
export const usualFontSize = 16
const pixelsPerUnit = byEachName({
  '': 1,
  px: 1,
  pt: 4 / 3,
  rem: usualFontSize,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4
})
const fontSizesPerUnit = byEachName({em: 1, ex: 0.5})

const enlargingTags = byEachName({big: 1.2, h1: 2, h2: 1.5, h3: 1.17})

/** The keywords that are larger than usual. */
const largeSizes = byEachName({large: 18, 'x-large': 24, 'xx-large': 32, 'xxx-large': 48})

const color = /#[\da-f]+|(?:rgb|hsl)a?\([\d\s.,%/]*\)/gi

/**
 * The most that an element's font size can be, in pixels, where that around it is `outer`. Steps add
 * up: ten `big` tags give letters that cover the lines around them.
 */
export function fontSizeOf(element: Element, css: string, outer: number): number {
  const sizes = [outer, outer * (enlargingTags.get(element.tagName) ?? 1)]
  if (element.tagName === 'font')
    sizes.push(largeSizes.get(legacyFontSize(getAttribute(element, 'size') ?? '') ?? '') ?? 0)
  for (const {property, value} of css === '' ? [] : parseDeclarations(css)) {
    if (property !== 'font-size') continue
    const size = value.toLowerCase().replace('larger', '120%')
    const percent = /^([\d.]+)%$/.exec(size)?.[1]
    sizes.push(
      percent ? (outer * Number(percent)) / 100 : (largeSizes.get(size) ?? longestIn(size, outer))
    )
  }
  return sizes.reduce((most, size) => Math.max(most, size))
}

export function isHarmlessFontSize(size: number): boolean {
  return size <= largest
}

/** `name` is in HTML's spelling, and `fontSize` is the element's own. */
export function isHarmlessAttribute(
  tagName: string,
  name: string,
  value: string,
  fontSize: number
): boolean {
  if (name === 'style') return isHarmlessStyle(tagName, value, fontSize)
  if (lengthAttributes.has(name)) return longestIn(value, fontSize) <= largest
  const allowed = protocols.get(name)
  if (!allowed) return withAnyValue.has(name) || (keywords.get(name)?.test(value) ?? false)
  const protocol = protocolOf(value)
  return protocol === undefined || allowed.includes(protocol.toLowerCase())
}

function isHarmlessStyle(tagName: string, css: string, fontSize: number): boolean {
  // Without escapes, comments, brackets and functions, every browser reads it as we do.
  const plain = css.replace(color, '#')
  if (/[^\p{L}\p{N}\s:;,.#%'"!-]/u.test(plain)) return false
  return parseDeclarations(plain).every(
    ({property, value}) =>
      paintProperties.has(property) ||
      (property === 'font-size' && isHarmlessFontSize(fontSize)) ||
      (property === 'height' && withHeight.has(tagName)) ||
      (lengthProperties.test(property) && longestIn(value, fontSize) <= largest)
  )
}

/** The longest length in a value, in pixels. One that is negative or has another unit is endless. */
function longestIn(value: string, fontSize: number): number {
  let longest = 0
  for (const [, number, written = ''] of value.matchAll(/(-?[\d.]+)([^\s,]*)/g)) {
    const unit = written.toLowerCase()
    const length =
      Number(number) * (pixelsPerUnit.get(unit) ?? (fontSizesPerUnit.get(unit) ?? NaN) * fontSize)
    longest = Number(number) === 0 || length >= 0 ? Math.max(longest, length || 0) : Infinity
  }
  return longest
}

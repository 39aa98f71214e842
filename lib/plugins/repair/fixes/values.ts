import colorValues from 'color-name'
import {toHex} from '../../../css/colors.js'
import {colorAttributes, urlAttributes} from '../../../rules/values/by-attribute.js'
import {trimUrl, wellFormedUrl} from '../../../rules/values/urls.js'
import {nameSet} from '../../../standard/elements.js'
import {attributeKeywords, caselessKeywords} from '../../../standard/keywords.js'
import {attributesOf} from '../../../standard/known-attributes.js'
import {forAttribute} from '../../../standard/name-tables.js'
import {holdsPlaceholder} from '../../../tree/template-marks.js'
import {fix} from '../page.js'
import {changeAttribute} from './attributes.js'

/** The sixteen colours that HTML 4 has names for. */
const html4Colors = nameSet(
  'aqua black blue fuchsia gray green lime maroon navy olive purple red silver teal white yellow'
)
const colorNames = new Map(
  Object.entries(colorValues).flatMap(([name, rgb]) =>
    html4Colors.has(name) ? [[toHex(rgb), name]] : []
  )
)

/** For `attributes`: some names, on the elements that have them. */
function among(names: string): (name: string, tagName: string) => boolean {
  return (name, tagName) => nameSet(names).has(name) && attributesOf(tagName).has(name)
}

export const valueFixes = [
  // Mends `invalid-url`: `img\a b.png` becomes `img/a%20b.png`.
  fix({
    attributes: among(urlAttributes),
    evenIfDynamic: true,
    attributeInPlace(element, {page, ancestors}, {name: attribute, property, text: actual}) {
      const expected = mendUrl(actual, page.settings)
      if (expected === actual) return
      // A rule for `a[href="a b"]` would stop matching.
      const after = {...element, properties: {...element.properties, [property]: expected}}
      if (page.styles().selectorNoticing(element, after, ancestors)) return
      page.report('url-repaired', element, ancestors, {attribute, actual, expected})
      element.properties[property] = expected
    }
  }),

  // `method="POST"` becomes `method="post"`.
  fix({
    when: ({settings}) => settings.lowerLiterals,
    attributes: (name, tagName) =>
      caselessKeywords.has(name) &&
      attributesOf(tagName).has(name) &&
      forAttribute(attributeKeywords, name, tagName),
    evenIfDynamic: true,
    attributeInPlace(element, visit, {property, text, facts: keywords}) {
      const expected = text.toLowerCase()
      if (expected !== text && keywords.includes(expected))
        changeAttribute(element, property, expected, visit)
    }
  }),

  // `bgcolor="#ffffff"` becomes `bgcolor="white"`.
  fix({
    when: ({settings}) => settings.replaceColor,
    attributes: (name, tagName) => tagName !== 'link' && among(colorAttributes)(name, tagName),
    evenIfDynamic: true,
    attributeInPlace(element, visit, {property, text}) {
      const expected = colorNames.get(text.toLowerCase())
      if (expected) changeAttribute(element, property, expected, visit)
    }
  })
]

/** Mail systems and site builders have many ways to mark a gap: `[first name]`, `{{ a }}`, `{a | b}`, `$(a b)`. */
function mayHoldGap(url: string): boolean {
  return holdsPlaceholder(url) || /\[(?![\d\s]*\])[^[\]]*\]|\{[^{}]*\}|[$#%]\(/.test(url)
}

/** The characters that browsers drop, turn or escape. */
const misfit = /[\t\n\r "<>`\\]/

/** Spells a URL as browsers read it: https://url.spec.whatwg.org/#concept-basic-url-parser */
function mendUrl(
  written: string,
  {fixBackslash, fixUri}: {fixBackslash: boolean; fixUri: boolean}
): string {
  if (!misfit.test(written) || !wellFormedUrl(written)) return written
  let url = trimUrl(written)
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]
  // A script may hide behind a line break in its scheme, and `C:\` is no URL at all.
  if (scheme && !/^(?:https?|ftp|file|wss?|mailto|tel)$/i.test(scheme)) return written
  // Whoever fills in a gap looks for it as it is written.
  if (mayHoldGap(url)) return written
  const before = url
  if (fixBackslash && !/^(?:mailto|tel)$/i.test(scheme ?? ''))
    url = url.replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'))
  if (fixUri) {
    url = url.replace(/[\t\n\r]/g, '')
    // Escapes do not mend the name of a host.
    const hostEnd = /^(?:[a-z]+:)?\/\/[^/?#]*/i.exec(url)?.[0].length ?? 0
    const escape = (sign: string): string => (sign === '\\' ? sign : encodeURIComponent(sign))
    url = url.slice(0, hostEnd) + url.slice(hostEnd).replace(new RegExp(misfit, 'g'), escape)
  }
  return url === before ? written : url
}

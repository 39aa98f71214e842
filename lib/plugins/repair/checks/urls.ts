import {trimUrl} from '../standard/syntax/urls.js'

const suspect = /[\0- "<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#|^https?(?::(?!\/\/)|\/\/|:\/\/$)/i

/** Most URLs are like this, which is far quicker to see than that nothing in them is suspect. */
const ordinary = /^(?:https?:\/\/[a-z]|[^hH\0- "<>\\^`{|}%#])[\w./~+,;=&?:-]*(?:#[\w.-]*)?$/

/** Scripts and data have rules of their own, and a placeholder is filled in later. */
const opaque = /^(?:javascript|vbscript|data):|\{[{%]|\$\{|<[%?]/i

/** Letters outside ASCII, and whitespace around the URL, are valid. */
export function isMalformedUrl(written: string): boolean {
  if (ordinary.test(written)) return false
  const url = trimUrl(written)
  return !url.startsWith('data:') && suspect.test(url) && !opaque.test(url)
}

/** Spells a URL as browsers read it: https://url.spec.whatwg.org/#concept-basic-url-parser */
export function mendUrl(
  written: string,
  {fixBackslash, fixUri}: {fixBackslash: boolean; fixUri: boolean}
): string {
  let url = trimUrl(written)
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]
  // A script may hide behind a line break in its scheme, and `C:\` is no URL at all.
  if (scheme && !/^(?:https?|ftp|file|wss?|mailto|tel)$/i.test(scheme)) return written
  const before = url
  if (fixBackslash && !/^(?:mailto|tel)$/i.test(scheme ?? ''))
    url = url.replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'))
  if (fixUri) {
    url = url.replace(/[\t\n\r]/g, '')
    // Escapes do not mend the name of a host.
    const hostEnd = /^(?:[a-z]+:)?\/\/[^/?#]*/i.exec(url)?.[0].length ?? 0
    url = url.slice(0, hostEnd) + url.slice(hostEnd).replace(/[ "<>`]/g, encodeURIComponent)
  }
  return url === before ? written : url
}

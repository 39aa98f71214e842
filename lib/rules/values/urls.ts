import {both, type Flaw, type Syntax} from './syntax.js'

// https://url.spec.whatwg.org/#url-writing. The platform's parser judges hosts, but it keeps its
// other validation errors to itself.

/** Most URLs are this plain, and need no closer look. */
const plain =
  /^(?:https?:\/\/(?:(?!xn--)[a-z\d-]+\.){1,8}[a-z]{2,}(?=[/?#]|$)|(?!(?:https?)?\/\/))[\w./~+,;=&?-]*(?:#[\w./-]*)?$/i

const parts = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^]*)$/i
const notInUrls = /[\0- "<>[\\\]^`{|}\x7F-\x9F\p{Noncharacter_Code_Point}\p{Cs}]|%(?![\da-f]{2})/iu
const withHost = /^(?:https?|ftp|wss?)$/

/** Without the spaces and control characters at its ends, which browsers skip. */
export function trimUrl(url: string): string {
  let [start, end] = [0, url.length]
  while (start < end && url.charCodeAt(start) <= 32) start++
  while (end > start && url.charCodeAt(end - 1) <= 32) end--
  return url.slice(start, end)
}

const malformed = /[\0- "<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#|^https?(?::(?!\/\/)|\/\/|:\/\/$)/i

/** The coarse faults: `a b`, `100%`, `http:/a`. Letters outside ASCII, and whitespace around, are valid. */
export const wellFormedUrl: Syntax = (text) => {
  const trimmed = trimUrl(text)
  // Scripts and data have rules of their own.
  if (/^(?:javascript|vbscript|data):/i.test(trimmed)) return undefined
  return malformed.test(trimmed) ? {expected: 'well-formed-url'} : undefined
}

export const url: Syntax = (text) => {
  if (plain.test(text)) return undefined
  const [, written, authority, rest = ''] = parts.exec(trimUrl(text)) ?? []
  const scheme = written?.toLowerCase()
  // A script is not written with the rules of URLs in mind.
  if (scheme === 'javascript') return undefined
  if (scheme === 'data' && !rest.includes(',')) return {expected: 'data-url'}
  if (authority !== undefined) return authorityFlaw(scheme ?? 'https', authority) ?? unitFlaw(rest)
  if (scheme && (scheme === 'file' || withHost.test(scheme)))
    return {expected: 'url-slashes', detail: scheme}
  return unitFlaw(rest)
}

export const nonEmptyUrl: Syntax = (text) => (text.trim() === '' ? {expected: 'url'} : url(text))

/** A plain URL passes every test, so one look at it is enough. */
export function urlPassing(...syntaxes: Syntax[]): Syntax {
  const all = syntaxes.reduce(both)
  return (text) => (text !== '' && plain.test(text) ? undefined : all(text))
}

export const absoluteUrl: Syntax = (text) =>
  parts.exec(trimUrl(text))?.[1] ? url(text) : {expected: 'absolute-url'}

export const httpUrl: Syntax = (text) =>
  /^https?$/i.test(parts.exec(text)?.[1] ?? 'http') ? url(text) : {expected: 'http-url'}

function unitFlaw(rest: string): Flaw | undefined {
  const hasSecondHash = rest.indexOf('#') !== rest.lastIndexOf('#')
  const part = notInUrls.exec(rest)?.[0] ?? (hasSecondHash ? '#' : undefined)
  if (part === undefined) return undefined
  // Half a surrogate pair has no escape of its own.
  const detail = encodeURIComponent(part.replace(/\p{Cs}/u, '\uFFFD'))
  return {part, expected: 'url-escape', detail}
}

function authorityFlaw(scheme: string, authority: string): Flaw | undefined {
  // Schemes such as `ssh:` have rules of their own for this part.
  if (scheme !== 'file' && !withHost.test(scheme)) return unitFlaw(authority.replace(/[[\]]/g, ''))
  if (authority.includes('@')) return {expected: 'url-without-login'}
  if (authority === '') return withHost.test(scheme) ? {expected: 'url-host'} : undefined
  const [, host = '', port] = /^(\[[^\]]*\]|[^:]*)(?::([^]*))?$/.exec(authority) ?? []
  if (port && (!/^\d+$/.test(port) || Number(port) > 65_535))
    return {part: port, expected: 'url-port'}
  const isValid = !(scheme === 'file' && port !== undefined) && isValidHost(scheme, host)
  return isValid ? undefined : {part: authority, expected: 'url-host'}
}

function isValidHost(scheme: string, host: string): boolean {
  if (host === '' || /^\.|\.\.|[\0- "\\`{}]/.test(host)) return false
  let parsed: string
  try {
    parsed = new URL(`${scheme}://${host}/`).hostname
  } catch {
    return false
  }
  // Browsers read `0xC0.0250.1` as an address, but only four decimal numbers are valid.
  return !/^[\d.]+$/.test(parsed) || parsed === host
}

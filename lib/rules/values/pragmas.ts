import {tokensOf} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {firstFlaw, matching, type Syntax} from './syntax.js'
import {nonEmptyUrl} from './urls.js'

// https://html.spec.whatwg.org/#pragma-directives

const refresh: Syntax = (text) => {
  const match = /^\d+(?:;\s+url=(?!["'])([^]*))?$/i.exec(text)
  if (!match) return {expected: 'such-as', detail: '`30`, `0; url=next.html`'}
  return match[1] === undefined ? undefined : nonEmptyUrl(match[1])
}

/** https://w3c.github.io/webappsec-csp/#csp-directives */
const sourceDirectives = nameSet(`
  base-uri child-src connect-src default-src fenced-frame-src font-src form-action frame-ancestors
  frame-src img-src manifest-src media-src navigate-to object-src prefetch-src script-src
  script-src-attr script-src-elem style-src style-src-attr style-src-elem worker-src`)

const otherDirectives = nameSet(`
  block-all-mixed-content plugin-types referrer report-to report-uri require-sri-for
  require-trusted-types-for sandbox trusted-types upgrade-insecure-requests webrtc`)

const sourceKeywords = `none|self|strict-dynamic|report-sample|report-sha\\d+|inline-speculation-rules|\
(?:wasm-)?unsafe-eval|unsafe-(?:inline|hashes|allow-redirects)|trusted-types-eval`

const source = matching(
  new RegExp(
    `^(?:'(?:${sourceKeywords}|(?:nonce|sha256|sha384|sha512)-[\\w+/-]+=*)'|[!#-&(-~]+)$`,
    'i'
  ),
  'such-as',
  "'self', 'nonce-…', https://example.com"
)

const contentSecurityPolicy: Syntax = (text) => {
  for (const directive of text.split(/[;,]/)) {
    const [name, ...values] = tokensOf(directive)
    if (!name || otherDirectives.has(name.toLowerCase())) continue
    if (!sourceDirectives.has(name.toLowerCase()))
      return {part: name, expected: 'such-as', detail: 'default-src, script-src, img-src'}
    const flaw = firstFlaw(values, source)
    if (flaw) return flaw
  }
  return undefined
}

/** What `content` has to be, for each `http-equiv` that the standard allows. */
export const pragmas: ReadonlyMap<string, Syntax> = new Map([
  ['content-security-policy', contentSecurityPolicy],
  [
    'content-type',
    matching(/^text\/html;\s*charset=utf-8$/i, 'exactly', 'text/html; charset=utf-8')
  ],
  ['default-style', matching(/./s, 'text')],
  ['refresh', refresh],
  ['x-ua-compatible', matching(/^ie=edge$/i, 'exactly', 'IE=edge')]
])

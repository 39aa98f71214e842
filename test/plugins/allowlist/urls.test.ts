import {describe, expect, test} from 'vitest'
import {filter, reasonsOf} from '../../support/allowlist.js'

const anything = {tags: '*', attributes: '*'}
const keeps = (attribute, url, options) =>
  filter(`<b ${attribute}="${url}"></b>`, options) !== '<b></b>'

describe.each(['article', 'blog', 'github'])('with the preset %s', (preset) => {
  test.each([
    'javascript:go()',
    'JaVaScRiPt:go()',
    ' \x01java&#9;script:go()',
    'vbscript:go()',
    'data:text/html,a',
    'file:///a'
  ])('%j is neither a link nor a picture', (url) => {
    expect(filter(`<a href="${url}">a</a><img src="${url}">`, {preset})).toBe('<a>a</a><img>')
  })

  test.each(['http://a.b/', 'HTTPS://a.b/', '//a.b/', 'a/b:c', ''])('%j is both', (url) => {
    const html = `<a href="${url}">a</a><img src="${url}">`
    expect(filter(html, {preset})).toBe(html)
  })

  test('`mailto:` is for links only', () => {
    expect(filter('<a href="mailto:a@b.c">a</a><img src="mailto:a@b.c">', {preset})).toBe(
      '<a href="mailto:a@b.c">a</a><img>'
    )
  })
})

test.each(
  `href src cite action formaction poster background longdesc data codebase classid manifest usemap
  dynsrc lowsrc xlink:href xml:base srcset imagesrcset ping archive`.split(/\s+/)
)('`%s` is checked as a URL', (attribute) => {
  expect(keeps(attribute, 'javascript:go()', anything)).toBe(false)
  expect(keeps(attribute, 'https://a.b/', anything)).toBe(true)
})

test.each([
  ['srcset', 'a.png 1x, https://a.b/c.png 2x', {}, true],
  ['srcset', 'a/b.png 1x, javascript:go() 2x', {}, false],
  ['srcset', 'a/b.png 1x,javascript:go()', {}, false],
  ['ping', '/a javascript:go()', {}, false],
  ['href', '/a?b=c, d:e', {}, true],
  ['title', 'javascript:go()', {}, true],
  ['href', 'tel:1', {}, true],
  ['xlink:href', 'tel:1', {}, true],
  ['cite', 'tel:1', {}, false],
  ['href', 'ftp://a.b/', {protocols: ['ftp:']}, true],
  ['href', 'http://a.b/', {protocols: ['ftp']}, false],
  ['href', 'http://a.b/', {protocols: {src: ['ftp']}}, true],
  ['src', 'http://a.b/', {protocols: {SRC: ['ftp']}}, false],
  ['href', 'web+a:b', {protocols: ['web+*']}, true],
  ['href', 'scripture:a', {protocols: '*'}, true],
  ['href', 'JavaScript:go()', {protocols: '*'}, false],
  ['href', 'javascript:go()', {protocols: '* javascript'}, true],
  ['href', 'webb:c', {protocols: ['web+*']}, false],
  ['data-url', 'ftp://a.b/', {protocols: {'data-url': ['https']}}, false]
])('%s="%s" with %j stays: %s', (attribute, url, options, expected) => {
  expect(keeps(attribute, url, {...anything, ...options})).toBe(expected)
})

test.each([
  ['src', 'javascript:go()', {}, false],
  ['src', 'VBScript:go()', {}, false],
  ['src', 'data:image/png,a', {}, true],
  ['src', 'scripture:a', {}, true],
  ['href', 'scripture:a', {}, true],
  ['href', 'DATA:text/html,a', {}, false],
  ['href', 'metadata:a', {}, true],
  ['href', 'database:a', {}, true],
  ['href', 'ftp://a.b/', {href: []}, true],
  ['href', 'ftp://a.b/', {href: null}, true],
  ['href', 'javascript:go()', {href: []}, false],
  ['href', 'javascript:go()', {href: null}, false],
  ['href', 'javascript:go()', {href: ['javascript']}, true]
])('%s="%s" with a schema\'s protocols %j stays: %s', (attribute, url, protocols, expected) => {
  const schema = {protocols, attributes: {b: ['href', 'src']}}
  expect(keeps(attribute, url, {schema})).toBe(expected)
})

test('`github` has the usual protocols where its schema lists none', () => {
  expect(keeps('action', 'ftp://a.b/', {preset: 'github'})).toBe(false)
  expect(keeps('action', 'https://a.b/', {preset: 'github'})).toBe(true)
})

test('the message names the URL and its attribute', () => {
  expect(reasonsOf('<img src="javascript:go()">')).toEqual([
    'The URL `javascript:go()` in `src` has a protocol that is not allowed'
  ])
})

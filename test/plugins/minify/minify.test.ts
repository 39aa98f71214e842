import {describe, expect, test} from 'vitest'
import {VFile} from 'vfile'
import {rehypeMinify, tidy} from '../../../index.js'
import {guarded} from '../../support/markdown.js'
import {idsOf} from '../../support/messages.js'
import {stock, withOurCompiler} from '../../support/stock.js'

const minify = (html, options) => String(tidy(html, {minify: true, fragment: true, ...options}))
const withCss = (css, html) => minify(html, {styleSheets: [css]})

describe('whitespace', () => {
  const list = '<ul>\n <li>a</li>\n <li>b</li>\n</ul>'
  test.each([
    ['', '<ul><li>a<li>b</ul>'],
    ['li{display:inline-block}', '<ul><li>a</li> <li>b</ul>'],
    ['ul{display:flex} li{display:inline}', '<ul><li>a<li>b</ul>'],
    ['ul{white-space:pre}', '<ul>\n <li>a</li>\n <li>b</li>\n</ul>']
  ])('under %j', (css, expected) => expect(withCss(css, list)).toBe(expected))

  test('stays between items where a sheet is out of reach', () => {
    expect(minify(`<link rel="stylesheet" href="a.css">${list}`)).toContain('<li>a</li> <li>b')
  })

  test('shows beside icons and custom elements, and a no-break space is text', () => {
    expect(minify('<p> <i class="a"></i>  b  <x-c></x-c>\n&nbsp; </p>')).toBe(
      '<p><i class=a></i> b <x-c></x-c> \xA0</p>'
    )
  })
})

test('comments that work stay', () => {
  expect(minify('a<!-- b --><!--! c --><!--[if IE]>d<![endif]-->')).toBe(
    'a<!--! c --><!--[if IE]>d<![endif]-->'
  )
})

test('what a script hydrates keeps every node and attribute', () => {
  const html =
    '<div id="__next"> <p class="a  b">c<!-- -->d</p> <input type="text" style="top: 0"></div>'
  expect(minify(html)).toBe(
    '<div id=__next> <p class="a  b">c<!-- -->d</p> <input type=text style="top: 0"></div>'
  )
})

describe('a default value', () => {
  const html = '<input type="text" value="" class="">'
  test('goes', () => expect(minify(html)).toBe('<input value>'))
  test.each(['[type=text]{top:0}', 'input:not([type]){top:0}', '@import "unread.css";'])(
    'stays under %s',
    (css) => expect(withCss(css, html)).toContain('type=text')
  )
  test('stays where a script may look for it', () => {
    expect(minify(`${html}<script type="text/javascript" src="a.js"></script>`)).toBe(
      '<input type=text value><script src=a.js></script>'
    )
  })
})

test('a namespace goes where HTML has no use for it', () => {
  const html = '<div xmlns:d="urn:d" xmlns:og="urn:og"><meta property="og:title" content="a"></div>'
  expect(minify(html, {repair: false})).toBe(
    '<div xmlns:og=urn:og><meta property="og:title" content="a"></div>'
  )
})

describe('embedded code', () => {
  const code =
    '<style> a { top: 0; } </style><script type="application/ld+json">{ "a": "\\u003c b", "c": 1.0 }</script><script> go( 1 ) </script>'
  test('sheets and JSON lose their whitespace, and scripts stay', () => {
    expect(minify(code)).toBe(
      '<style>a{top:0}</style><script type=application/ld+json>{"a":"\\u003c b","c":1.0}</script><script> go( 1 ) </script>'
    )
  })
  test('`formatEmbedded` may minify scripts', () => {
    const formatEmbedded = (text, language) =>
      language === 'javascript' ? text.replaceAll(' ', '') : undefined
    expect(minify(code, {formatEmbedded})).toContain('<script>go(1)</script>')
  })
  test('none changes under a policy with hashes', () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'sha256-a'">`
    expect(minify(`${policy}${code}<p style="top: 0">`)).toMatch(
      /<style> a \{ top: 0; \} <.*"top: 0"/
    )
  })
})

test.each([
  [
    '<a href="?a=1&amp;b=2&amp;copy;">a &gt; b &amp; c &amp;</a>',
    '<a href="?a=1&b=2&amp;copy;">a > b & c &</a>'
  ],
  [`<p title='say "a"' lang="en">b</p>`, `<p title='say "a"' lang=en>b</p>`],
  ['<svg><path d="M0"/> <g/></svg>', '<svg><path d=M0 /><g/></svg>'],
  ['<table><tbody><tr><td><p>a</p></td></tr></tbody></table>', '<table><tr><td><p>a</table>']
])('the shortest spelling of %s', (html, expected) => expect(minify(html)).toBe(expected))

test('the tags that other tools look for stay', () => {
  expect(minify('<!doctype html><title>a</title><p>b', {fragment: false})).toBe(
    '<!DOCTYPE html><html><head><title>a</title></head><body><p>b</body>'
  )
})

test('XHTML stays well-formed, unless it is served as HTML', () => {
  const value =
    '<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml"><body>\n<p id="a">b<br/></p></body></html>'
  const named = (path) => String(tidy(new VFile({path, value}), {minify: true}))
  expect(named('a.xhtml')).toContain('<body><p id="a">b<br /></p></body></html>')
  expect(named('a.html')).toContain('<body><p id=a>b<br></body>')
})

test('a template is left, and a message says so', () => {
  const template = '<ul>\n  {% if a %}\n  <li class="b">c</li>\n  {% endif %}\n</ul>\n'
  const file = tidy(template, {minify: true})
  expect([String(file), idsOf(file)]).toEqual([template, ['template-not-minified']])
})

test('a built page that only quotes a template is minified', () => {
  const page = '<!doctype html><title>a</title><body>\n<pre>{% if a %}</pre>\n</body>'
  expect(String(tidy(page, {minify: true, mode: 'site'}))).toContain(
    '<body><pre>{% if a %}</pre></body>'
  )
})

test('`minify` and `indent` exclude each other, but the default of the site mode gives way', () => {
  expect(() => tidy('', {minify: true, indent: 'auto'})).toThrow('`minify` and `indent`')
  expect(minify('<body><div> <p>a</p> </div>', {mode: 'site', fragment: false})).toContain(
    '<div><p>a</div>'
  )
})

test('the plugin changes the tree for any compiler, and leaves raw HTML raw', () => {
  const html = '<ul> <li class="a">b</li> </ul>'
  expect(String(stock(html, rehypeMinify))).toBe('<ul><li class="a">b</li></ul>')
  expect(String(withOurCompiler(html, rehypeMinify))).toBe('<ul><li class=a>b</ul>')
  expect(String(guarded('- a <img src=b>\n- c', rehypeMinify))).toBe(
    '<ul><li>a &#x3C;img src=b></li><li>c</li></ul>'
  )
})

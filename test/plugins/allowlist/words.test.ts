// Words and pictures that a parser or the list would otherwise lose.
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {filter} from '../../support/allowlist.js'

const inTidy = (html, allowlist = true) =>
  String(tidy(html, {allowlist, fragment: true, format: false}))
const plain = (html) => html.replaceAll('&#x3C;', '&lt;').replaceAll('&gt;', '>')

/** After rehype-parse, and after our own parser. */
function gives(html, expected, options) {
  expect(plain(filter(html, options))).toBe(expected)
  expect(plain(inTidy(html, options))).toBe(expected)
}

test.each([
  ['<p>Sold </3 and missed.</p><p>b</p>', '<p>Sold &lt;/3 and missed.</p><p>b</p>'],
  ['<p>If x<y holds.</p><p>b</p>', '<p>If x&lt;y holds.</p><p>b</p>'],
  ['<p>If a<b then stop.</p><p>c</p>', '<p>If a&lt;b then stop.</p><p>c</p>'],
  ['<p>If x<y</p><p>b</p>', '<p>If x&lt;y</p><p>b</p>'],
  ['<p>If x<y and z>w</p>', '<p>If x&lt;y and z>w</p>'],
  ['<p>If x<y holds', '<p>If x&lt;y holds</p>'],
  ['<p>A Map<Key> holds it</p>', '<p>A Map&lt;Key> holds it</p>'],
  ['<p>a<foo bar="1">b</p>', '<p>ab</p>'],
  ['<p>a<foo bar>b</foo></p>', '<p>ab</p>']
])('%s keeps its words', (html, expected) => gives(html, expected))

describe('what follows an element without an end tag stays', () => {
  test.each([
    ['<p>a <iframe src="v"/> b</p><p>c</p>', '<p>a  b</p><p>c</p>'],
    [
      '<ul><li>a<iframe>b</li><li>c<iframe>d</li></ul><p>e</p>',
      '<ul><li>ab</li><li>cd</li></ul><p>e</p>'
    ],
    ['<p>Set the <title> first.</p><p>b</p>', '<p>Set the  first.</p><p>b</p>'],
    ['<p>a<script src="s"/>b</p><iframe><img src=x onerror=go()>', '<p>ab</p><img src="x">'],
    ['<p>a</p><script>go()', '<p>a</p>'],
    ['<p>a<iframe>b</iframe>c</p>', '<p>ac</p>']
  ])('%s', (html, expected) => gives(html, expected))

  test('in the head too', () => {
    const output = String(tidy('<title>Tide<body><p>High</p>', {allowlist: true, format: false}))
    expect(output).toContain('<title>Tide</title></head><body><p>High</p>')
  })
})

test.each([
  ['<img src="data:image/gif;base64,R0" data-src="a.jpg" alt="">', '<img src="a.jpg" alt="">'],
  [
    '<img src="/img/blank.gif" data-srcset="a.jpg 1x, b.jpg 2x" alt="">',
    '<img src="a.jpg" alt="">'
  ],
  ['<img alt=""> <noscript><img src="a.jpg" alt=""></noscript>', '<img alt="" src="a.jpg"> '],
  ['<img src="small.jpg" data-src="a.jpg" alt="">', '<img src="small.jpg" alt="">'],
  ['<img data-src="javascript:go()" alt="">', '<img alt="">']
])('the picture %s', (html, expected) => gives(html, expected))

test.each([
  ['<div dir="rtl">a <b>b</b><p>c</p></div>', '<p dir="rtl">a <b>b</b></p><p dir="rtl">c</p>'],
  [
    '<div dir="rtl"><div><p dir="ltr">a</p><p>b</p></div></div>',
    '<p dir="ltr">a</p><p dir="rtl">b</p>'
  ],
  ['<p>a <span dir="rtl">b</span></p>', '<p>a <bdi dir="rtl">b</bdi></p>'],
  ['<p dir="rtl"><span dir="rtl">a</span></p>', '<p dir="rtl">a</p>'],
  ['<div dir="ltr"><p>a</p></div>', '<p>a</p>']
])('the direction in %s', (html, expected) => gives(html, expected))

test.each([
  ['<p>To <select><option>a<option selected>b</select> now</p>', '<p>To b now</p>'],
  ['<p>To <select multiple><optgroup><option>a<option>b</select> now</p>', '<p>To a, b now</p>']
])('the choices in %s', (html, expected) => gives(html, expected))

test.each([
  [
    '<x:p xmlns:x="http://www.w3.org/1999/xhtml">a<x:br/>b</x:p><xhtml:p>c</xhtml:p>',
    '<p>a<br>b</p><p>c</p>'
  ],
  ['<m:math><m:msup><m:mn>10</m:mn><m:mn>6</m:mn></m:msup></m:math>', '10^6'],
  ['<xhtml:script>go()</xhtml:script><xhtml:a href="javascript:go()">a</xhtml:a>', '<a>a</a>'],
  ['<ac:plain-text-body><![CDATA[a > <b>b]]></ac:plain-text-body>c', '<pre>a > &lt;b>b</pre>c']
])('the prefixes in %s', (html, expected) => gives(html, expected))

describe('a colour that would leave text unreadable goes', () => {
  const blog = {preset: 'blog'}
  test.each([
    ['<table bgcolor="black"><tr><td><font color="white">a</font></table>', blog, '<font>a</font>'],
    [
      '<font color="#ffe"><div style="background:#003">a</div></font>',
      blog,
      '<font><div>a</div></font>'
    ],
    [
      '<p style="background:yellow"><font color="navy">a</font></p>',
      blog,
      '<p><font color="navy">a</font></p>'
    ],
    ['<font color="white">a</font>', blog, '<font color="white">a</font>'],
    ['<p style="color:#fff;background:#000">a</p>', {cssProperties: ['color']}, '<p>a</p>'],
    ['<p style="color:#fff;background:#000">a</p>', {cssProperties: ['background']}, '<p>a</p>'],
    [
      '<p style="color:#fff;background:#000">a</p>',
      {cssProperties: ['*']},
      '<p style="color:#fff;background:#000">a</p>'
    ]
  ])('%s with %j', (html, options, expected) => gives(html, expected, options))
})

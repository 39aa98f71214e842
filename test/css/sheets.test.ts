// Which sheets a page takes in, in what order, and under what conditions.
import {describe, expect, test} from 'vitest'
import {largestSheet} from '../../lib/css/page-css.js'
import {onceByText} from '../../lib/standard/name-tables.js'
import {joinUrls} from '../../lib/standard/urls.js'
import {cssOf, displayOfZ, parse} from '../support/css.js'

const files = {
  'grid.css': 'b{display:grid}',
  'flex.css': '#z{display:flex}',
  'outer.css': '@import "grid.css";',
  'layers.css': '@layer y, x;',
  'dir/a.css': '@import "../grid.css";'
}
const read = (href) => files[href]
const withHead = (head) => `<!doctype html>${head}<body><b id="z"></b>`
const link = (href) => `<link rel="stylesheet" href="${href}">`

test.each([
  ['<link rel=" STYLESHEET " href=" grid.css " media="screen" type="text/css">', 'grid'],
  ['<link rel="icon" href="grid.css">', '-'],
  ['<link rel="alternate stylesheet" href="grid.css">', '- grid'],
  [`<link rel="preload" href="grid.css" onload="this.rel='stylesheet'">`, '- grid'],
  ['<link rel="stylesheet" href="grid.css" disabled>', '- grid'],
  ['<link rel="stylesheet" href="grid.css" title="a">', '- grid'],
  ['<link rel="stylesheet" href="outer.css" media="print">', '- grid'],
  ['<style media="screen and (color)">b{display:grid}</style>', '- grid'],
  ['<style media="not all">b{display:grid}</style>', '- grid'],
  ['<style type="text/less">b{display:grid}</style>', '- grid'],
  ['<noscript><style>b{display:grid}</style></noscript>', '- grid'],
  ['<template><style>b{display:grid}</style></template>', '- grid'],
  [`<base href="dir/"><base href="other/">${link('a.css')}`, 'grid'],
  [
    `${link('layers.css')}<style>@layer x{b{display:grid}} @layer y{b{display:flex}}</style>`,
    'grid'
  ],
  ['<style media="print">@layer x;</style><style>@layer x{b{display:grid}}</style>', '- grid'],
  ['<style>@layer x{b{display:grid}}</style><style media="print">@layer x;</style>', 'grid']
])('%s', (head, expected) => expect(displayOfZ(withHead(head), {read})).toBe(expected))

test.each([
  ['@import url(grid.css);', 'grid'],
  ['@IMPORT URL( "grid.css" ) screen;', 'grid'],
  ["@import'grid.css';", 'grid'],
  [String.raw`@import "grid\.css";`, 'grid'],
  ['@import "dir/a.css";', 'grid'],
  ['@import "grid.css" screen and (color);', '- grid'],
  ['@import "grid.css" not all;', '- grid'],
  ['@import "grid.css"; b{display:flex}', 'flex'],
  ['@import;', '-'],
  ['@media all{@import "grid.css";}', '-'],
  ['@import "flex.css" layer; b{display:grid}', 'grid'],
  ['@import "flex.css" layer; @import "grid.css" layer;', 'grid'],
  ['@import "flex.css" layer(xy); @layer xy{b{display:grid}}', 'flex'],
  ['@layer y, x; @import "outer.css" layer(x); @layer y{#z{display:flex}}', 'grid'],
  ['@import "layers.css"; @layer x{b{display:grid}} @layer y{b{display:flex}}', 'grid'],
  [
    '@layer x, y; @import "layers.css"; @layer x{b{display:flex}} @layer y{b{display:grid}}',
    'grid'
  ],
  ['@import "flex.css" layer(x) print; @layer y{b{display:grid}}', '- flex grid']
])('%s', (css, expected) => {
  expect(displayOfZ(withHead(`<style>${css}</style>`), {read})).toBe(expected)
})

describe('a sheet that cannot be used', () => {
  const fail = (thrown) => () => {
    throw thrown
  }
  test.each([
    ['is missing', () => undefined, {kind: 'unread'}, true],
    ['is `null`', () => null, {kind: 'unread'}, true],
    ['throws', fail(new Error('b')), {kind: 'unread', cause: 'b'}, true],
    ['throws text', fail('b'), {kind: 'unread', cause: 'b'}, true],
    ['is too large', () => ' '.repeat(largestSheet + 1), {kind: 'too-large'}, true],
    ['imports itself', () => '@import "a.css";', {kind: 'cycle'}, false]
  ])('%s', (_, read, fault, hasUnread) => {
    const css = cssOf(parse(link('a.css')), {read})
    expect(css.faults).toMatchObject([{...fault, href: 'a.css', element: {tagName: 'link'}}])
    expect(css.hasUnread).toBe(hasUnread)
  })

  test.each([
    ['', false],
    ['https://fonts.googleapis.com/css', false],
    ['//use.typekit.net/a.css', false],
    ['http://fonts.bunny.net/css', false],
    ['https://a.b/?//fonts.bunny.net/', true]
  ])('at %j may change the layout: %s', (href, expected) => {
    expect(cssOf(parse(link(href))).hasUnread).toBe(expected)
  })

  test('imports without end stop at 500 sheets', () => {
    let count = 0
    const read = () => `@import "${++count}a.css"; @import "${count}b.css";`
    const {faults} = cssOf(parse(link('a.css')), {read})
    expect(faults).toMatchObject([{kind: 'unread', cause: 'the page has more than 500 sheets'}])
    expect(count).toBe(500)
  })
})

test('a page knows whether it has scripts, which may bring more CSS', () => {
  expect(
    ['<script></script>', '<style></style>'].map((html) => cssOf(parse(html)).hasScripts)
  ).toEqual([true, false])
})

test.each([
  ['a b', true],
  ['a b c', false],
  ['a b a c', true],
  ['a bbbb', true],
  ['a bbbbb', false],
  ['bbbbb a c', true],
  ['a bb bb bb', true],
  ['aaaaaa', true]
])(
  'a cache of two sheets and five characters, after %j, still has the `a`: %s',
  (used, expected) => {
    const read = onceByText((css) => ({css}), 2, 5)
    const sheets = new Map(used.split(' ').map((css) => [css, read(css)]))
    const [css, sheet] = [...sheets].find(([text]) => text.startsWith('a'))
    expect(read(css) === sheet).toBe(expected)
  }
)

test.each([
  ['css/a.css?v=1/2', '../b.css?c', 'b.css?c'],
  ['../a.css', '../b.css', '../../b.css'],
  ['/css/a.css', '../../b.css', '/b.css'],
  ['https://a.b', 'c.css', 'https://a.b/c.css'],
  ['https://a.b/c/', '/d.css', 'https://a.b/d.css'],
  ['css/a.css', '//b.c/d.css', '//b.c/d.css']
])('in %s, %s is %s', (base, url, expected) => expect(joinUrls(base, url)).toBe(expected))

// Would the page's CSS notice a change to the tree?
import {expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {StyleReach} from '../../lib/css/reach.js'
import {cssOf, elementsOf, page, parse} from '../support/css.js'

/** Another sheet stands beside the one in question, which must not outvote it. */
const reachOf = (css) => new StyleReach(cssOf(parse(page(css)), {styleSheets: ['.other{top:0}']}))

const run = (css, body, options) => String(tidy(page(css, body), {format: false, ...options}))

test.each([
  ['a b, a:hover, a:-x-state, :root', true],
  ['a > b', false],
  [':is(a > b) c', false],
  ['a + b', false],
  ['a ~ b', false],
  ['a:first-child', false],
  ['a:empty', false],
  ['a:has(b)', false],
  ['a:unknown', false]
])('beside `%s`, a `font` that does nothing can go: %s', (selector, expected) => {
  const output = run(`${selector}{top:0}`, '<p>a<font>b</font></p>', {clean: true})
  expect(output.includes('<p>ab</p>')).toBe(expected)
})

test.each([
  ['b{top:0}', false],
  ['b:hover i{top:0}', false],
  ['.a *{top:0}', false],
  [':is(b){top:0}', false],
  ['.a + .c{top:0}', false],
  ['@import "unread.css";', false],
  ['i{display:flex}', false],
  ['i{white-space:pre}', false],
  ['i{column-count:2}', false],
  ['i{background-position:0; position-area:top}', true],
  ['b.a, b#a, b[a], b:root{top:0}', true],
  ['.a:not(:hover){top:0}', true]
])('beside `%s`, an empty `b` can go: %s', (css, expected) => {
  expect(run(css, '<p>a<b></b></p>').includes('<p>a</p>')).toBe(expected)
})

test.each([
  ['PRE a{top:0}', 'pre', true],
  [':not(.Note){top:0}', '.note', true],
  ['#a{top:0}', '[id', true],
  ['[LABEL=a]{top:0}', '[label', true],
  ['a::after{content:attr(title) attr( data-b)}', '[data-b', true],
  ['a::after{content:attr(title)}', '[title', true],
  ['a::after{content:"title"}', '[title', false],
  ['.pre{top:0}', 'pre', false]
])('%s names %s: %s', (css, feature, expected) => {
  expect(reachOf(css).names(feature)).toBe(expected)
})

const before = '<div><font size="1" class="old Both" lang="en"></font></div>'
function noticing(tree, sources) {
  const [font, ancestors] = elementsOf(tree)[1]
  const span = {...font, tagName: 'span', properties: {className: ['Both', 'New'], lang: 'en'}}
  return new StyleReach(cssOf(tree, sources)).selectorNoticing(font, span, ancestors)
}

test.each([
  ['div font', true],
  ['nav font', false],
  ['span b', true],
  ['font.old', true],
  ['span.New', true],
  ['font.other', false],
  [':not([size])', true],
  ['p:not([size])', false],
  ['p:not(font b)', true],
  ['p:is(.old)', true],
  ['[size="2"]', false],
  ['.old', true],
  ['.New', true],
  ['.Both, [lang], [class]', false]
])('%s notices that a `font` becomes a `span` with another class: %s', (selector, expected) => {
  expect(noticing(parse(page(`${selector}{top:0}`, before)))).toBe(expected ? selector : undefined)
})

test.each([
  ['font{}', undefined],
  ['div{&:has(font){top:0}}', '&:has(font)'],
  ['font{@media print{top:0}}', 'font']
])('in %s, what notices is %s', (css, expected) => {
  expect(noticing(parse(page(css, before)))).toBe(expected)
})

test('a sheet for a fragment may notice through elements around it', () => {
  const tree = parse(`<style>i{top:0}</style>${before}`)
  expect(noticing(tree, {styleSheets: ['nav font{top:0}']})).toBe('nav font')
})

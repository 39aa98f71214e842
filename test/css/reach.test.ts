// Would the page's CSS notice a change to the tree?
import {expect, test} from 'vitest'
import {StyleReach} from '../../lib/css/reach.js'
import {cssOf, elementsOf, page, parse} from '../support/css.js'

/** Another sheet stands beside the one in question, which must not outvote it. */
const reachOf = (css) => new StyleReach(cssOf(parse(page(css)), {styleSheets: ['.other{top:0}']}))
const reachOfSelector = (selector) => reachOf(`${selector}{top:0}`)

test.each([
  ['a b', false, false],
  ['a:hover, a:-x-state, :root', false, false],
  ['a > b', false, true],
  [':is(a > b) c', false, true],
  ['a + b', true, false],
  ['a ~ b', true, false],
  ['a:first-child', true, false],
  ['a:empty', true, false],
  ['a:has(b)', true, false],
  ['a:unknown', true, false],
  ['a:nth-child(x), n|a', true, false]
])('%s sees siblings: %s, and parents: %s', (selector, seesSiblings, seesParents) => {
  const reach = reachOfSelector(selector)
  expect([reach.seesSiblings, reach.seesParents]).toEqual([seesSiblings, seesParents])
})

test.each([
  ['b', true],
  ['b:hover i', true],
  ['*', true],
  ['.a *', true],
  [':is(b)', true],
  ['.a:is(* .c)', true],
  ['.a + .c', true],
  ['i', false],
  ['b.a, b#a, b[a], b:root', false],
  ['.a:not(:hover)', false]
])('%s sees a `b` without attributes: %s', (selector, expected) => {
  const reach = reachOfSelector(selector)
  expect([reach.seesBare('b'), reach.missesBare('b')]).toEqual([expected, !expected])
})

test('a sheet that is not read may see anything', () => {
  expect(reachOf('@import "a.css";').missesBare('b')).toBe(false)
})

test.each([
  ['top:0; display:flex', true],
  ['white-space:pre', true],
  ['white-space-collapse:preserve', true],
  ['columns:2', true],
  ['column-count:2', true],
  ['background-position:0; position-area:top', false]
])('%s changes the layout: %s', (declarations, expected) => {
  expect(reachOf(`a{${declarations}} b{top:0}`).changesLayout).toBe(expected)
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

import {expect, test} from 'vitest'
import {cssString, parseBlocks, parseDeclarations, printDeclarations} from '../../lib/css/syntax.js'

test.each([
  [' A : B ; --C:d', 'a: B; --C: d'],
  ['a:b!important;c:d ! IMPORTANT', 'a: b !important; c: d !important'],
  ['/*0*/a/*1*/:/*2*/b /*3*/c/*4*/;/*5*/d:e', 'a: b c; d: e'],
  ['a:b:c', 'a: b:c'],
  ['a:";}";b:url(;);c:f(;});d:(;);e:[;]', 'a: ";}"; b: url(;); c: f(;}); d: (;); e: [;]'],
  ['a:);b:c', 'a: ); b: c'],
  ['a;:b;;c:d', 'c: d'],
  ['a{b:c}d:e', 'd: e'],
  ['@a b:c;d:e', 'd: e']
])('the declarations of %s', (css, expected) => {
  expect(printDeclarations(parseDeclarations(css))).toBe(expected)
})

test.each(['"!important"', 'b !importantly', 'b !ie', 'important'])(
  'the value %s is not important',
  (value) => {
    expect(parseDeclarations(`a:${value}`)).toEqual([{property: 'a', value, important: false}])
  }
)

const pathOf = ({parent, prelude}) => (parent ? `${pathOf(parent)} / ${prelude}` : prelude)

test.each([
  ['a:hover/*b*/ c{d:e}f{g:h', ['a:hover c{d: e}', 'f{g: h}']],
  ['<!-- a{b:c} --> d{}', ['a{b: c}', 'd{}']],
  ['a{b:c --> d}', ['a{b: c --> d}']],
  ['@import "a;b";c{}', ['@import "a;b"{}', 'c{}']],
  ['{a:b}', ['{a: b}']],
  ['a:b', []],
  ['a[b="{"]:is({}){}', ['a[b="{"]:is({}){}']],
  // Where rules are expected, a stray `;` or `}` becomes part of the next selector.
  ['a{};b{}}c{}', ['a{}', ';b{}', '}c{}']],
  ['@media a{b:c;d{}}', ['@media a{}', '@media a / b:c;d{}']],
  ['@font-face{a:b;c:d}', ['@font-face{a: b; c: d}']],
  ['a{@media b{c:d;e:f}}', ['a{}', 'a / @media b{c: d; e: f}']],
  ['a{b:c;d{e:f}g:h;i:j}', ['a{b: c}', 'a / d{e: f}', 'a / @{g: h; i: j}']],
  ['a{b{c{}d:e}f:g}', ['a{}', 'a / b{}', 'a / b / c{}', 'a / b / @{d: e}', 'a / @{f: g}']]
])('the blocks of %s', (css, expected) => {
  expect(
    parseBlocks(css).map((block) => `${pathOf(block)}{${printDeclarations(block.declarations)}}`)
  ).toEqual(expected)
})

test('a string can end neither itself nor its `style` element', () => {
  expect(cssString(`a'\\\n</style>`)).toBe(String.raw`'a\27 \5c \a \3c /style>'`)
})

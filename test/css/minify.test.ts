import {expect, test} from 'vitest'
import {minifyDeclarations, minifySheet} from '../../lib/css/minify.js'

test.each([
  [
    'a , b > c ~ d { color : red ; margin : 0  auto !important; }\n',
    'a,b>c~d{color:red;margin:0 auto!important}'
  ],
  ['a :hover , a [b] , a:not( .b ) c { }', 'a :hover,a [b],a:not(.b) c{}'],
  ['a { width: calc( 1px + 2px ); content: " ; } " }', 'a{width:calc(1px + 2px);content:" ; } "}'],
  [
    '@media screen and ( min-width: 1px ) { a { b: c } }',
    '@media screen and (min-width: 1px){a{b:c}}'
  ],
  ['a { b :hover { c: d } & + e { f: g } }', 'a{b :hover{c:d}&+e{f:g}}'],
  ['a { --off: ; --list:  a , b ; --look: { b: c } }', 'a{--off: ;--list:a , b;--look:{ b: c }}'],
  ['/*! MIT */ /* note */ a/**/b { c: 1px/**/2px }', '/*! MIT */a/**/b{c:1px/**/2px}'],
  ['a { b: url( a b.png ) }', 'a { b: url( a b.png ) }'],
  ['a { b: "c\n; d: e }', 'a { b: "c\n; d: e }'],
  ['.a\\31  b { c: d }', '.a\\31  b{c:d}'],
  ['li:nth-child( 2n + 1 ) { a: b }', 'li:nth-child(2n+ 1){a:b}']
])('the sheet %j', (css, expected) => {
  expect(minifySheet(css)).toBe(expected)
  expect(minifySheet(expected)).toBe(expected)
})

test('declarations', () => {
  expect(minifyDeclarations(' color: red ; font: 1em "A B" , serif; ')).toBe(
    'color:red;font:1em "A B",serif'
  )
})

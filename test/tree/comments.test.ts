import {expect, test} from 'vitest'
import {tidy} from '../../index.js'

const hide = (html, options) =>
  String(tidy(html, {fragment: true, format: false, hideComments: true, ...options}))

test.each([
  '<!--[if mso]><table><tr><td><![endif]-->',
  '<!--[if !mso]><!-->b<!--<![endif]-->',
  '<!--#include virtual="/menu.html" -->',
  '<!--esi b-->',
  '<!--! Licence: MIT -->',
  '<!-- ko if: open -->b<!-- /ko -->',
  '<!--$-->b<!--/$-->',
  '<!--[-->b<!--]-->',
  '<!-- tidy-ignore -->'
])('`hideComments` keeps %s', (comment) => {
  expect(hide(`a<!-- note -->${comment}c`)).toBe(`a${comment}c`)
})

test.each(['<!-- # Notes -->', '<!-- knock -->', '<!---->', '<!-- [1] -->'])(
  'and removes %s',
  (comment) => expect(hide(`a${comment}c`)).toBe('ac')
)

test('all comments stay in what a script hydrates', () => {
  const root = '<div id="__next"><p>a<!-- -->b</p></div>'
  expect(hide(`${root}<!-- note -->`)).toBe(root)
})

test('the allowlist keeps none that a server runs', () => {
  const html = 'a<!-- note --><!--#exec cmd="ls" --><!--esi b-->c'
  expect(hide(html, {hideComments: false, allowlist: {comments: true}})).toBe('a<!-- note -->c')
})

import {expect, test} from 'vitest'
import {tidy} from '../../index.js'

const print = (html, options) => String(tidy(html, {fragment: true, format: false, ...options}))
const markup = '<input checked="checked" class=" a  b ">'

test('values are printed in their plain form where no selector looks at them', () => {
  expect(print(`<style>.a{color:red}</style>${markup}`)).toContain('<input checked class="a b">')
})

test.each([
  ['<style>[checked=checked]{color:red}</style>', '<input checked="checked" class="a b">'],
  ['<style>[class*=" b "]{color:red}</style>', '<input checked class=" a  b ">'],
  ['<link rel="stylesheet" href="unread.css">', markup]
])('they stay as written beside %s', (sheet, expected) => {
  expect(print(sheet + markup)).toContain(expected)
})

test('the cascade sees the value as written', () => {
  const css = '<style>[class*=" b "]{white-space:pre}</style>'
  expect(print(`${css}<p class="a b ">a   b</p>`, {format: true})).toContain('a   b')
})

test.each([
  '<a href="/f" download="download">a</a>',
  '<a href="/f" download>a</a>',
  '<img src="a.png" alt="" crossorigin>',
  '<img src="a.png" alt="" crossorigin="">'
])('%s stays', (html) => expect(print(html)).toBe(html))

const xhtml = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd">'

test.each([
  ['[disabled=""]', 'disabled=""'],
  ['button:not([disabled=disabled])', 'disabled=""'],
  ['[disabled]', 'disabled="disabled"'],
  ['input[disabled=""]', 'disabled="disabled"']
])('under %s, XHTML spells a bare attribute %s', (selector, expected) => {
  const page = `<title>a</title><style>${selector}{color:red}</style><p><button disabled>a</button>`
  for (const [source, options] of [
    [page, {outputXhtml: true}],
    [xhtml + page, {indent: 'auto'}]
  ]) {
    const result = String(tidy(source, options))
    expect(result).toContain(`<button ${expected}>`)
    expect(String(tidy(result, options))).toContain(`<button ${expected}>`)
  }
})

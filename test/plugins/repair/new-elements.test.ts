import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'

const piece = (html, options) => String(tidy(html, {fragment: true, ...options})).trim()
const idsOf = ({messages}) => messages.map(({ruleId}) => ruleId)

test('a select keeps its markup, and no space enters a label', () => {
  const option = '<option><img src="a.png" alt=""><div>Ger</div><div>many</div></option>'
  const output = piece(`<select><button><selectedcontent></button>${option}</select>`, {
    indent: 'auto'
  })
  expect(output).toContain(option)
  expect(output).toContain('<button><selectedcontent></selectedcontent></button>')
})

test.each(['text/html; charset', 'text/html; charset=', 'charset '])(
  'a meta with the content %j names no encoding',
  (content) => {
    const html = `<meta http-equiv="content-type" content="${content}"><p>Crème`
    expect(String(tidy(Buffer.from(html)))).toContain('Crème')
  }
)

test("Outlook's conditions still work", () => {
  const html = '<![if !mso]>a<![endif]>'
  expect(piece(html)).toBe(html)
  expect(piece(html, {outputXhtml: true})).toBe('<!--[if !mso]><!-->a<!--<![endif]-->')
})

test('an invisible character stays a reference where it was one', () => {
  const html = '<b title="a&zwnj;b">c&shy;d&#8203;</b><i>e\xADf</i>'
  expect(piece(html)).toBe(html)
})

test('under HTML 4, the encoding is declared with http-equiv', () => {
  expect(String(tidy('<title>é</title>', {doctype: 'strict'}))).toContain(
    '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">'
  )
})

test('a declaration that the printer mends draws no warning, unless only checking', () => {
  const html = '<!DOCTYPE html><html lang="en"><meta charset="windows-1252"><title>t</title>'
  expect(idsOf(tidy(html))).toEqual(['charset-declared'])
  expect(idsOf(tidy(html, {checkOnly: true}))).toContain('invalid-value')
})

test('braces in two attributes do not swallow the markup between them', () => {
  expect(piece('<input value="{{"><b>a</b><input value="}}">', {outputXhtml: true})).toContain(
    '>a</b>'
  )
})

test('`</br>` is reported', () => {
  expect(idsOf(tidy('a</br>b', {fragment: true}))).toEqual(['stray-end-tag'])
})

test('encloseBlockText implies encloseText', () => {
  expect(piece('Loose', {encloseBlockText: true})).toBe('<p>Loose</p>')
})

const force = {office: {force: true}}
const xhtml = '<html xmlns="http://www.w3.org/1999/xhtml"><head></head><body>a</body></html>'

test.each([
  ['<math><svg><mi><p>', {}],
  ['<option><style>', {encloseText: true, omitOptionalTags: true}],
  [`<?xml version="1.0">${xhtml}`, {omitOptionalTags: true}],
  [`<?xml version="1.0"?>${xhtml}`, force],
  ['<blockquote><table>', force],
  ['<h1><title>', force],
  ['<select><style>', force],
  ['<div href="#a"><img id=a>', force],
  ['<pre><button>a<p>b', force]
])('a second run leaves %j', (html, options) => {
  const first = String(tidy(html, options))
  expect(String(tidy(first, options))).toBe(first)
})

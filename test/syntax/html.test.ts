import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {idsOf} from '../support/messages.js'

const run = (html, options) => tidy(html, {fragment: true, format: false, ...options})

describe('a pair of surrogate references', () => {
  test.each([
    ['a &#55357;&#56842; b', {}, 'a &#55357;&#56842; b'],
    ['&#55357;&#56842;<br>&#128522; é', {}, '&#55357;&#56842;<br>😊 é'],
    ['a &#55357;&#56842; b', {allowlist: true}, 'a 😊 b'],
    ['<p>&#55357;&#56842;</p>', {office: {force: true}}, '<p>😊</p>'],
    ['<p title="&#xD83D;&#xde0a;">a</p>', {}, '<p title="&#xD83D;&#xde0a;">a</p>'],
    ['<a>&#55357;&#56842;</a>', {inputXml: true, fragment: false}, '<a>😊</a>'],
    ['a &#55357;&#56842; b', {formatOnly: true}, 'a &#55357;&#56842; b'],
    ['&#55203;&#56842;', {}, '힣\uFFFD']
  ])('%s with %j', (html, options, expected) => expect(String(run(html, options))).toBe(expected))

  test('is reported', () => {
    expect(idsOf(run('&#55357;&#56842;'))).toContain('invalid-character-reference')
  })
})

test.each([
  ['a</br>b', 'a<br />b', true],
  ['a<br/></br>b', 'a<br /><br />b', true],
  ['a<br></br>b', 'a<br />b', false]
])('after an XML declaration, %s is %s', (html, expected, isReported) => {
  const file = tidy(`<?xml version="1.0"?><html><body><p>${html}<p>c</body></html>`, {
    format: false
  })
  expect(String(file)).toContain(`>${expected}<`)
  expect(idsOf(file).includes('stray-end-tag')).toBe(isReported)
})

test('`<image>` is reported where it is renamed, and not in SVG', () => {
  expect(idsOf(run('<image src="a.png" alt="">'))).toEqual(['image-tag'])
  expect(idsOf(run('<svg><image href="a.png" /></svg>'))).toEqual([])
})

// This is why `formatOnly` builds the standard's tree, and does not use the reader of templates.
test.each([
  '<style>body{white-space:pre}</style><title>t</title>a   b',
  '<style>tbody>tr{white-space:pre}</style><table><tr><td>a   b</table>',
  '<p><b style="white-space:pre">c<p>a   b'
])('with `formatOnly`, CSS sees the elements that the source leaves out: %s', (html) => {
  expect(String(tidy(`<!doctype html>${html}`, {formatOnly: true}))).toContain('a   b')
})

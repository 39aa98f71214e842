import {evaluateSync, compileSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import {expect, test} from 'vitest'
import {rehypeAllowlist, rehypeIndent, rehypePresentationalToCss} from '../../index.js'
import {idsOf} from '../support/messages.js'

const render = (text, ...rehypePlugins) =>
  renderToStaticMarkup(createElement(evaluateSync(text, {...runtime, rehypePlugins}).default))

test.each([
  ["style={{whiteSpace: 'pre'}}", 'a   b'],
  ["style={{whiteSpace: 'pre' + ''}}", 'a   b'],
  ['{...{}}', 'a   b'],
  ["style={{color: 'red'}}", '>a b']
])('the indenter on %s', (attribute, expected) => {
  expect(render(`<div ${attribute}>a   b</div>`, rehypeIndent)).toContain(expected)
})

test('the allowlist does not reveal hidden text, and filters the rest', () => {
  expect(render('a <b style={{display: "none"}}>b</b>', rehypeAllowlist)).toBe('<p>a </p>')
  const plugin = [rehypeAllowlist, {cssProperties: ['color']}]
  expect(render('<b style={{color: "red", top: 0}}>a</b>', plugin)).toBe(
    '<b style="color:red">a</b>'
  )
})

test('the cleaner merges into a literal object, whose numbers stay numbers', () => {
  const text =
    '<font color="red" style={{marginTop: -2, lineHeight: 2, flexGrow: 1, gridRow: 2}}>a</font>'
  expect(render(text, rehypePresentationalToCss)).toBe(
    '<span style="color:red;margin-top:-2px;line-height:2;flex-grow:1;grid-row:2">a</span>'
  )
})

test('or says why it did not', () => {
  const file = compileSync('<p align="center" style={props.look}>a</p>', {
    rehypePlugins: [rehypePresentationalToCss]
  })
  expect(idsOf(file)).toEqual(['presentational-beside-code'])
  expect(String(file)).toContain('align: "center"')
})

test('what it made is put back for a list that takes only the attribute', () => {
  expect(
    render('<p align="center">a</p>', rehypePresentationalToCss, [
      rehypeAllowlist,
      {preset: 'github'}
    ])
  ).toBe('<p align="center">a</p>')
})

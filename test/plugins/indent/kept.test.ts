import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'

const indent = (css, rest) =>
  String(
    tidy(`<!doctype html><head><title>t</title><style>${css}</style></head>${rest}`, {
      indent: 'auto',
      wrap: 20
    })
  )
const words = 'a text that is longer than the line'

test.each(['', '\n', ' \n\n'])('where `html` keeps whitespace, %j stays before the body', (gap) => {
  const output = indent('html{white-space:pre-line}', `${gap}<body>a</body>`)
  expect(output).toContain(`</head>${gap}<body>a</body>`)
})

test.each([
  ['summary::marker{content:"+"}', `<details><summary>${words}</summary></details>`, '<summary>a'],
  ['ol{list-style:inside cjk-decimal}', `<ol><li>${words}</ol>`, '<li>a'],
  ['ol{list-style:inside decimal}', `<ol><li>${words}</ol>`, '<li>\n'],
  ['li::marker{content:"+"}', `<ol><li>${words}</ol>`, '<li>\n']
])('a marker under %s', (css, body, expected) => expect(indent(css, body)).toContain(expected))

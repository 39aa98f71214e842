import {expect, test} from 'vitest'
import {tidy} from '../../index.js'

export const sentence =
  'The beds are turned over in March, as soon as the frost has left the ground.'
export const p = (content, style = '') => `<p class=MsoNormal style='${style}'>${content}</p>`
export const word = (content) => `<p class=MsoNormal>${content}</p>`
export const prose = p(sentence)
export const big = (text, size = 18) => p(`<b>${text}</b>`, `font-size:${size}pt`)
export const mono = (text, style = '') =>
  p(`<span style='font-family:Consolas'>${text}</span>`, style)
export const item = (level, marker, text, tag = 'p') =>
  `<${tag} style='mso-list:l0 level${level} lfo1'><![if !supportLists]>${marker}<![endif]>${text}</${tag}>`
export const table = (rows, attributes = 'border=1') =>
  `<table class=MsoNormalTable ${attributes}>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`
export const page = (generator, body) =>
  `<html><head><meta name=Generator content="${generator}"></head><body>${body}</body></html>`

/** The cleaned body on one line, with `¶` for each paragraph of prose. A second run must agree. */
export function clean(html, options = {}) {
  const run = (input, office) => String(tidy(input, {office, showBodyOnly: true, wrap: 0})).trim()
  const once = run(html, options)
  expect(run(once, options)).toBe(once)
  return once
    .replace(/<pre>[^]*?<\/pre>|\n/g, (found) => (found === '\n' ? '' : found))
    .replaceAll(`<p>${sentence}</p>`, '¶')
}

export function cases(rows: [string, string | string[], string][]) {
  test.each(rows)('%s', (_, input, output) => expect(clean([input].flat().join(''))).toBe(output))
}

// The built `rehype-tidy/lite`, which is bundled apart from the rest.
import {compileSync} from '@mdx-js/mdx'
import {expect, test} from 'vitest'
import * as lite from '../../../dist/lite/index.js'
import * as full from '../../../index.js'
import {guarded, trusting} from '../../support/markdown.js'
import {stock} from '../../support/stock.js'

const html = `<style>.a{display:inline}</style><div class="a" onclick="go()"><font color="red">a<o:p>b</o:p></font></div>
  <table border="1"><tr><td colspan="2">c</table><svg viewBox="0 0 1 1"><path stroke-dasharray="1 2" fill-rule="evenodd" class="d"/></svg>`

test.each([
  ['rehypeStripNamespaces', {}],
  ['rehypeAllowlist', {}],
  ['rehypeAllowlist', {addTags: 'svg path', attributes: 'viewBox stroke-dasharray class'}],
  ['rehypePresentationalToCss', {}],
  ['rehypeIndent', {wrap: 30}]
])('%s with %j gives what the full one does', (name, options) => {
  const [light, heavy] = [lite, full].map((plugins) => stock(html, [plugins[name], options]))
  expect(String(light)).toBe(String(heavy))
  expect(String(light)).not.toBe(String(stock(html)))
  expect(light.messages.map(String)).toEqual(heavy.messages.map(String))
})

test('its allowlist makes raw HTML inert, and the others leave it', () => {
  const text = 'a <img src=x onerror=go()>'
  expect(String(trusting(text, lite.rehypeAllowlist))).toBe(
    '<p>a &#x3C;img src=x onerror=go()></p>'
  )
  expect(String(guarded('<font color=red>a</font>', lite.rehypePresentationalToCss))).toContain(
    '&#x3C;font'
  )
})

test('what it cannot do, it refuses', () => {
  expect(() => lite.rehypeIndent({language: 'fr'})).toThrow('only English')
  expect(() => lite.rehypeAllowlist({stripCdata: true})).toThrow('needs a parser')
  expect(() => compileSync('<b>a</b>', {rehypePlugins: [lite.rehypeAllowlist]})).toThrow(
    'cannot read MDX'
  )
})

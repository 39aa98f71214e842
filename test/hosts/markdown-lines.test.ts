// A host has chosen what is raw and where lines break, and its other plugins rely on that.
import {describe, expect, test} from 'vitest'
import rehypeRaw from 'rehype-raw'
import rehypeTidy, {rehypeAllowlist, rehypeIndent} from '../../index.js'
import {guarded, treePlugins, trusting} from '../support/markdown.js'
import {stock} from '../support/stock.js'

describe('the indenter leaves raw HTML raw', () => {
  test('so that a picture which the host escapes does not load', () => {
    expect(String(guarded('a <img src="b.png">', rehypeIndent))).toBe(
      '<p>a &#x3C;img src="b.png"></p>\n'
    )
  })

  test('unless it is told otherwise', () => {
    expect(
      String(guarded('a <img src="b.png">', [rehypeIndent, {allowDangerousHtml: true}]))
    ).toContain('<img')
  })

  test.each([
    ['a <code>b   c</code>   d', '<p>a <code>b   c</code> d</p>\n'],
    [
      '<div class="poem">\n\n- a   b\n\n</div>\n\n- c',
      '<div class="poem">\n<ul>\n<li>a   b</li>\n</ul>\n</div>\n<ul>\n  <li>c</li>\n</ul>\n'
    ],
    ['<details>\n\n- a   b\n\n</details>', '<details>\n<ul>\n  <li>a b</li>\n</ul>\n</details>\n']
  ])('and the whitespace that it may keep: %j', (text, expected) => {
    expect(String(trusting(text, rehypeIndent))).toBe(expected)
  })
})

describe('the line breaks of a paragraph stay', () => {
  const text = 'One line\nand *another*\n**and** a third.'

  test.each([[rehypeIndent], [rehypeRaw, rehypeIndent]])('with the indenter: %#', (...used) => {
    expect(String(trusting(text, ...used))).toBe(
      '<p>\n  One line\n  and <em>another</em>\n  <strong>and</strong> a third.\n</p>\n'
    )
  })

  test.each([rehypeIndent, rehypeTidy])('an alert is left as it is: %#', (plugin) => {
    expect(String(trusting('> [!TIP]\n> Sow early.', plugin))).toContain(
      '<p>[!TIP]\nSow early.</p>'
    )
  })

  test('the default export wraps only when asked', () => {
    const long = 'word '.repeat(30).trim()
    expect(String(trusting(`a\n${long}`, rehypeTidy))).toBe(`<p>a\n${long}</p>\n`)
    expect(String(stock(`<p>a\n${long}</p>`, rehypeTidy))).toBe(`<p>a\n${long}</p>\n`)
    expect(String(trusting(`a\n${long}`, [rehypeTidy, {wrap: 20}]))).toContain(
      '<p>a\nword word word word\n'
    )
  })
})

describe.each(Object.entries(treePlugins))('after %s', (_, plugin) => {
  test.each([
    'A Map<Key> holds it',
    'A List<B> or Vec<Link>',
    'Type <your-name> here',
    'a <Tabs id="b">c</Tabs>'
  ])('%s reaches the host as it was written', (text) =>
    expect(String(trusting(text, plugin)).trim()).toBe(`<p>${text}</p>`)
  )
})

test('the allowlist keeps such a word as text', () => {
  expect(String(trusting('A Map<Key> holds it', rehypeAllowlist))).toBe(
    '<p>A Map&#x3C;Key> holds it</p>'
  )
})

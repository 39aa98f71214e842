import fs from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {defaultSchema} from 'hast-util-sanitize'
import {
  presets,
  rehypeAllowlist,
  rehypeIndent,
  rehypePresentationalToCss,
  tidy
} from '../../../index.js'
import {filter} from '../../support/allowlist.js'
import {guarded} from '../../support/markdown.js'
import {root} from '../../support/paths.js'
import {stock, withOurCompiler} from '../../support/stock.js'

const plain = (html) => html.replaceAll('&#x3C;', '‹')

describe("`disallowed: 'escape'`", () => {
  const options = {disallowed: 'escape'}
  test.each([
    ['<p><Blink on=1>a <b>b</b></BLINK></p>', '<p>‹Blink on=1>a <b>b</b>‹/Blink></p>'],
    ['<script>go("<b>")</script>', '‹script>go("‹b>")‹/script>'],
    ['<p>a<input>b<span>c</p>', '<p>a‹input>b‹span>c</p>'],
    ['<p onclick="go()">a</p>', '<p>a</p>']
  ])('%s', (html, expected) => expect(plain(filter(html, options))).toBe(expected))

  test('shows no tag that nobody wrote', () => {
    const output = guarded('**a** <u>b</u>', [rehypeAllowlist, {...options, tags: ['p']}])
    expect(plain(String(output))).toBe('<p>a ‹u>b‹/u></p>')
  })
})

test('`addTags` and `removeTags` change a preset', () => {
  const html = '<div><h1>a</h1><p><img src="b.png"><b>c</b></p></div>'
  expect(filter(html, {addTags: ['DIV'], removeTags: 'img h*'})).toBe('<div>a<p><b>c</b></p></div>')
})

describe('the exported presets', () => {
  const html = `<h2 class="sr-only x" id="a">a</h2><pre><code class="language-c x">b</code></pre>
    <input type="password"><input type="checkbox" checked><a href="irc://c" target="_top" class="x">c</a>`

  test.each(Object.keys(presets))('%s, given as options, is that preset', (preset) => {
    expect(filter(html, presets[preset])).toBe(filter(html, {preset}))
  })

  test('can be built on', () => {
    const {attributes} = presets.article
    const options = {attributes: {...attributes, a: [...attributes.a, 'target=_top']}}
    expect(
      filter('<a target="_top">a</a><a target="b">b</a><code class="x">c</code>', options)
    ).toBe('<a target="_top">a</a><a>b</a><code>c</code>')
  })
})

describe('`frameHosts`', () => {
  const options = {frameHosts: ['Video.example']}
  test('admits a frame with the attributes that do no harm', () => {
    const html =
      '<iframe src="https://video.example/1" width="9" allow="camera" srcdoc="a" onload="go()">b</iframe>'
    const expected = '<iframe src="https://video.example/1" width="9"></iframe>'
    expect(filter(html, options)).toBe(expected)
    expect(filter(html, {...options, addTags: ['iframe'], attributes: ['srcdoc']})).toBe(expected)
  })

  test.each([
    'https://video.example@other.example/',
    'https://other.example@video.example/',
    'https://video.example.other.example/',
    'https://www.video.example/',
    'https://video.example:8443/',
    'https://other.example\\@video.example/',
    'https://other.example/https://video.example/',
    'http://video.example/',
    'https:video.example/',
    '//video.example/',
    'javascript://video.example/%0Ago()',
    ''
  ])('refuses %j', (src) => expect(filter(`<iframe src="${src}"></iframe>`, options)).toBe(''))

  test('takes only hosts', () => {
    expect(() => filter('', {frameHosts: ['https://video.example']})).toThrow('without a protocol')
  })
})

describe('with the conversion to CSS, it keeps what it keeps alone', () => {
  test.each([
    [
      '<p><font color="red" face="Arial">a</font></p>',
      {preset: 'blog'},
      '<p><font color="red">a</font></p>'
    ],
    ['<p align="center">a<tt>b</tt></p>', {preset: 'github'}, '<p align="center">a<tt>b</tt></p>'],
    ['<p><strike>a</strike></p>', {}, '<p><s>a</s></p>'],
    [
      '<p align="right">a</p>',
      {cssProperties: ['text-align']},
      '<p style="text-align: right">a</p>'
    ]
  ])('%s with %j', (html, allowlist, expected) => {
    expect(String(tidy(html, {clean: true, allowlist, format: false}))).toContain(
      `<body>${expected}</body>`
    )
    expect(String(stock(html, rehypePresentationalToCss, [rehypeAllowlist, allowlist]))).toBe(
      expected
    )
  })
})

test('`data-40` is a `data-*` attribute, and `data40` keeps its name', () => {
  const html = '<p data-40="a">b</p>'
  expect(filter(html, {attributes: ['data-*']})).toBe(html)
  expect(String(withOurCompiler(html))).toBe(html)
  expect(String(tidy('<p data40="a" data-41="b">c</p>', {fragment: true, format: false}))).toBe(
    '<p data40="a" data-41="b">c</p>'
  )
})

test.each([
  [rehypeIndent, {indent: 4}, 'indentSpaces: 4'],
  [rehypeIndent, {indent: '\t'}, 'indentWithTabs'],
  [rehypeIndent, {blanks: ['p']}, 'verticalSpace'],
  [rehypeAllowlist, defaultSchema, '{schema: yourSchema}'],
  [rehypeAllowlist, {attributes: {a: [['className', 'b']]}}, '{schema: yourSchema}']
])('an option of a peer says what to write: %#', (plugin, options, advice) => {
  expect(() => plugin(options)).toThrow(advice)
})

test('the manual lists `article` exactly', () => {
  const page = fs.readFileSync(path.join(root, 'docs', 'allowlist.md'), 'utf8')
  expect(page).toContain(`| \`article\` (default) | \`${presets.article.tags.join(' ')}\` |`)
  const table = page.split('| On | Attributes |\n| --- | --- |\n')[1].split('\n\n')[0]
  const listed = table.split('\n').flatMap((row) => {
    const [, tags, names] = row.replaceAll('`', '').split(/ ?\| ?/)
    return tags.split(', ').map((tag) => [tag === 'all' ? '*' : tag, names.split(' ')])
  })
  expect(Object.fromEntries(listed)).toEqual(presets.article.attributes)
})

import {compile} from '@mdx-js/mdx'
import rehypeParse from 'rehype-parse'
import rehypeRemark from 'rehype-remark'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeOffice, tidy} from '../../../index.js'
import {idsOf} from '../../support/messages.js'
import {stock} from '../../support/stock.js'

const clean = (html, options?) => String(stock(html, [rehypeOffice, options]))
const word = (content) => `<p class=MsoNormal>${content}</p>`
const item = (level, marker, text) =>
  `<p style='mso-list:l0 level${level} lfo1'><![if !supportLists]>${marker} <![endif]>${text}</p>`

function fromMarkdown(markdown, ...plugins) {
  const html = {allowDangerousHtml: true}
  return String(
    unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkRehype, html)
      .use(plugins)
      .use(rehypeStringify, html)
      .processSync(markdown)
  )
}

describe('what is cleaned', () => {
  test.each([
    '<div class="card"><b style="color:red">Hi</b> <font size="2">there</font></div>',
    '<!--[if mso]><table><![endif]--><p style="mso-line-height-rule:exactly">A mail by hand</p>'
  ])('not ordinary HTML: %s', (html) => {
    const file = stock(html, rehypeOffice)
    expect(String(file)).toBe(html)
    expect(file.messages).toEqual([])
  })

  test('ordinary HTML with `force`', () => {
    expect(clean('<p><span style="font-weight:700">a</span></p>', {force: true})).toBe(
      '<p><strong>a</strong></p>'
    )
  })

  test('only the element around a paste in the page of a site', () => {
    const page = (post) => `<nav class="top"><b>Home</b></nav><div class="post">${post}</div>`
    expect(clean(page(word('<b>a</b>')))).toBe(page('<p><strong>a</strong></p>'))
  })

  test('not XML', () => {
    const xml = '<doc><p class="MsoNormal">“a”</p></doc>'
    expect(String(tidy(xml, {inputXml: true, office: true, bare: true}))).toContain(
      'class="MsoNormal">“a”'
    )
  })
})

describe('runs of text', () => {
  test.each([
    ['green<i> </i>tea<span> </span>leaves', 'green tea leaves'],
    ['<b>a </b><b><i>b</i></b><i> c</i>', '<strong>a <em>b</em></strong> <em>c</em>'],
    ['<b>a<span style="font:9pt Arial">b</span></b>', '<strong>a</strong>b'],
    [
      '<b>a <a href="/x">b</a></b><a href="/x">c</a>',
      '<strong>a</strong> <a href="/x"><strong>b</strong>c</a>'
    ],
    ['10&nbsp;kg', '10\u00A0kg'],
    ['Name: <u>&nbsp;&nbsp;&nbsp;</u>', 'Name: <u>\u00A0\u00A0\u00A0</u>'],
    ['<a href="/x"><svg></svg></a>', '<a href="/x"><svg></svg></a>'],
    ['<a href="/x"><q>a</q></a>', '<a href="/x"><q>a</q></a>'],
    ['<span style="font-family:Symbol">&#xF0AE; W</span>', '→ Ω']
  ])('%s', (input, output) => {
    expect(clean(word(input))).toBe(`<p>${output}</p>`)
  })

  test('a redirect to a script is not followed', () => {
    const link = '<a href="https://www.google.com/url?q=javascript:go()">a</a>'
    expect(clean(word(link))).toBe(`<p>${link}</p>`)
  })
})

describe('punctuation', () => {
  const text = '<p>“It’s”\u00A0— so… <code>“a”</code></p>'

  test('is left by default', () => {
    expect(clean(text)).toBe(text)
  })

  test('`bare` makes spaces plain too, `asciiChars` does not', () => {
    expect(clean(text, {bare: true})).toBe(`<p>"It's" - so... <code>“a”</code></p>`)
    expect(clean(text, {asciiChars: true})).toBe(`<p>"It's"\u00A0- so... <code>“a”</code></p>`)
  })
})

describe('in a pipeline', () => {
  test('a Word document becomes Markdown', () => {
    const cell = (content) => `<td>${word(content)}</td>`
    const page = [
      '<p class=MsoTitle>Garden</p><h2><b>Jobs</b></h2>',
      item(1, '1.', 'Dig') + item(2, '·', '<i>deep</i>') + item(1, '2.', 'Sow'),
      `<table><tr>${cell('<b>Crop</b>')}${cell('<b>Rows</b>')}<tr>${cell('Kale')}${cell('2')}</table>`
    ].join('')
    const markdown = unified()
      .use(rehypeParse)
      .use(rehypeOffice)
      .use(rehypeRemark)
      .use(remarkGfm)
      .use(remarkStringify)
      .processSync(page)
    expect(String(markdown)).toBe(
      '# Garden\n\n## Jobs\n\n1. Dig\n   * *deep*\n2. Sow\n\n| Crop | Rows |\n| ---- | ---- |\n| Kale | 2    |\n'
    )
  })

  test('footnotes have the shape that remark-gfm gives them', () => {
    const page = `${word('a<a href="#_ftn1">[1]</a>')}<div>${word('<a href="#_ftnref1">[1]</a> b')}</div>`
    const squeeze = (html) => html.replaceAll('\n', '').replaceAll('=""', '')
    expect(squeeze(clean(page))).toBe(squeeze(fromMarkdown('a[^1]\n\n[^1]: b')))
  })

  test('what Markdown made stays as it is', () => {
    const own = '| a |\n| -: |\n| ~~b~~ |\n\n- [x] c\n\n```js\nd  e\n```\n\n'
    const squeeze = (html) => html.replace(/>\n+</g, '><')
    expect(squeeze(fromMarkdown(own + word('<b>f</b><o:p></o:p>'), rehypeOffice))).toBe(
      squeeze(fromMarkdown(`${own}**f**`))
    )
  })

  test('MDX components and expressions pass through', async () => {
    const mdx = '<p className="MsoNormal"><b>a</b> <Badge n={1}>b</Badge> {2 + 3}</p>'
    const code = String(await compile(mdx, {rehypePlugins: [rehypeOffice], jsx: true}))
    expect(code).toMatch(/strong>.*<Badge n=\{1\}>.*\{2 \+ 3\}/s)
    expect(code).not.toContain('MsoNormal')
  })

  test('template code passes through', () => {
    const output = tidy(word('<b><?php echo $a ?></b>'), {office: true})
    expect(String(output)).toContain('<strong><?php echo $a ?></strong>')
  })

  test('a tree needs no positions', () => {
    const parsed = unified()
      .use(rehypeParse, {fragment: true})
      .parse(item(1, '·', 'a'))
    const tree = JSON.parse(
      JSON.stringify(parsed, (key, value) => (key === 'position' ? undefined : value))
    )
    const processor = unified().use(rehypeOffice).use(rehypeStringify)
    expect(processor.stringify(processor.runSync(tree))).toBe('<ul><li>a</li></ul>')
  })
})

test('changes are reported at their place', () => {
  const file = stock(word('\n<font>a</font>'), rehypeOffice)
  expect(idsOf(file)).toEqual(['office-formatting-rewritten', 'office-attribute-removed'])
  expect(file.messages.map(({line, column}) => `${line}:${column}`)).toEqual(['2:1', '1:4'])
})

test.each([{keep: ['colours']}, {styles: {Code: 'script'}}])('refuses %j', (options) => {
  expect(() => rehypeOffice(options)).toThrow(/Unexpected value/)
})

test('5,000 nested elements', () => {
  const page = word(`${'<font size=2><span>'.repeat(2500)}deep`)
  expect(String(tidy(page, {office: true, showBodyOnly: true})).trim()).toBe('<p>deep</p>')
})

test.each([
  [
    'a bookmark whose only link is empty',
    '<p>a<a name=x></a>b<a href="#x"> </a></p><p id=y>c<a href="#y"></a>'
  ],
  ['a hard space before a block in an inline element', '<my-box>a&nbsp;<h2>b</h2></my-box>'],
  ['text beside an empty table', '<hr><my-box>a<table></table></my-box>']
])('a second run with `force` leaves %s as the first did', (_, html) => {
  const run = (input) => String(tidy(input, {office: {force: true}}))
  expect(run(run(html))).toBe(run(html))
})

test('text under `visibility: hidden` stays hidden, unless it shows itself again', () => {
  const inner = 'draft<span style="visibility:visible"> seen</span>'
  expect(clean(word(`Total <span style="visibility:hidden">${inner}</span> due`))).toBe(
    '<p>Total <span hidden>draft</span> seen due</p>'
  )
})

import {rehypeIndent, tidy} from '../../index.js'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {idsOf} from '../support/messages.js'

const inside = '\n<P   ID=a>b   <font color=red>\nc</font><span></span></P> &copy;  d\n   '
const range = `<!-- tidy-ignore-start -->${inside}<!-- tidy-ignore-end -->`
const page = `<!doctype html><meta charset=utf-8><title>a</title><div>${range}<p>e    f</p></div>`

test.each([
  {},
  {indent: 'auto'},
  {clean: true},
  {minify: true},
  {hideComments: true},
  {formatOnly: true},
  {mode: 'site'},
  {word2000: true},
  {stripNamespaces: true}
])('a range stays as written with %j', (options) => {
  const result = String(tidy(page, options))
  expect(result).toContain(range)
  expect(result).toContain('<p>e f')
  expect(String(tidy(result, options))).toBe(result)
})

test('also at the start of a page without a skeleton, in a template, and in XML', () => {
  expect(String(tidy(`${range}<p>e    f`))).toContain(`<body>\n${range}\n<p>e f</p>`)
  const marked = range.replace(/<!-- (\S+) -->/g, '{# $1 #}')
  expect(String(tidy(`<div>${marked}</div>`, {indent: 'auto'}))).toContain(marked)
  const xml = '<!-- tidy-ignore-start --><b  c="d"><e/></b>\n <f/><!-- tidy-ignore-end -->'
  expect(String(tidy(`<a>${xml}<g/></a>`, {inputXml: true, indent: 'auto'}))).toBe(
    `<a>\n  ${xml}\n  <g/>\n</a>\n`
  )
})

const pageWith = (markup) => page.replace(inside, markup)

test.each([
  [{outputXhtml: true}, "<p   id='a'>b   &#169;<br/></p>"],
  [{outputXml: true}, '<b>a</b>   <i></i>'],
  [{outputEncoding: 'ascii'}, '<P   ID=a>&copy;</P>'],
  [{office: true}, '<p   class=MsoNormal>a<o:p></o:p></p>'],
  [{stripNamespaces: true}, '<p>a<o:p></o:p></p>']
])('%j keeps the range %s', (options, markup) => {
  const file = tidy(pageWith(markup), options)
  expect(Buffer.from(file.value).toString()).toContain(`start -->${markup}<!--`)
  expect(idsOf(file)).not.toContain('ignored-range-respelled')
})

test.each([
  [{outputXhtml: true}, 'a<br>', 'a<br />'],
  [{outputXhtml: true}, '<B>a</B>', '<b>a</b>'],
  [{outputXhtml: true}, '<b ID="c">a</b>', '<b id="c">a</b>'],
  [{outputXhtml: true}, 'a&nbsp;b', 'a&#160;b'],
  [{outputEncoding: 'ascii'}, 'é', '&eacute;']
])('with %j, the range %s has to be respelt, and a message says so', (options, markup, spelt) => {
  const file = tidy(pageWith(markup), options)
  expect(Buffer.from(file.value).toString()).toContain(`start -->${spelt}<!--`)
  expect(idsOf(file)).toContain('ignored-range-respelled')
})

test('a range that leaves an element open draws a message only if it changes', () => {
  const source = pageWith('<p   id=a>b   c')
  expect(idsOf(tidy(source))).not.toContain('ignored-range-respelled')
  expect(idsOf(tidy(source, {uppercaseTags: true}))).toContain('ignored-range-respelled')
})

test('the ids in a range are known to the checks', () => {
  expect(idsOf(tidy(`${page}<p id=a>g</p>`))).toContain('duplicate-id')
})

test('the indenter alone keeps the whitespace of a range, and heeds Prettier’s comments', () => {
  const processor = unified()
    .use(rehypeParse, {fragment: true})
    .use(rehypeIndent)
    .use(rehypeStringify)
  const format = (html) => String(processor.processSync(html))
  const kept = '<!-- prettier-ignore-start --> <p>a   b</p><hr><!-- prettier-ignore-end -->'
  expect(format(`<div>${kept}<p>c   d</p></div>`)).toBe(`<div>\n  ${kept}\n  <p>c d</p>\n</div>\n`)
  expect(format('<!-- prettier-ignore --><p>a   b</p><p>c   d</p>')).toMatch(/a {3}b[^]*c d/)
})

test('a stranger’s range is filtered like the rest', () => {
  const source = '<!-- tidy-ignore-start --><script>go()</script>a<!-- tidy-ignore-end -->'
  expect(String(tidy(source, {allowlist: true, fragment: true}))).toBe('a\n')
})

import {compileSync} from '@mdx-js/mdx'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {rehypeRepair, rehypeTidyParse, tidy} from '../../../index.js'
import {createElement, createText} from '../../../lib/tree/nodes.js'
import {idsOf, warningsOf} from '../../support/messages.js'
import {page} from '../../support/page.js'
import {stock} from '../../support/stock.js'

const placesOf = (file) => file.messages.map((m) => `${m.line}:${m.column} ${m.ruleId}`)

function markdown(text, ...plugins) {
  return unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use([...plugins, rehypeRepair])
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(text)
}

describe('valid markup', () => {
  test.each([
    '<star-rating value="4" selected="billing">Four</star-rating>',
    '<template><tr><td>qty</td></tr></template>',
    '<details><summary><h3>Delivery</h3></summary><p>Two days.</p></details>',
    '<script>const row = "<li>pear</li>"</script>',
    '<a href="/men%C3%BC">Menu</a>',
    '<img src="a.png" alt="A" loading="lazy" decoding="async"><video src="a.mp4" muted playsinline></video>',
    '<div><style>@scope {p {color: teal}}</style></div>',
    '<p v-if="open" @click="close" hx-get="/more">Framework</p>'
  ])('%s is kept, and draws nothing', (body) => {
    const file = tidy(page(body), {format: false, dropProprietaryAttributes: true})
    expect(idsOf(file)).toEqual([])
    expect(String(file)).toContain(body)
  })

  test('a URL may hold any letter', () => {
    const file = tidy(page('<a href="/menü/käse">Cheese</a>'))
    expect(warningsOf(file)).toEqual([])
    expect(String(file)).toContain('/menü/käse')
  })
})

test.each([
  'https://example.org/?n=[% name %]',
  'https://example.org/[first name]',
  '/book?by=${user name}',
  '/book/{port | lower}',
  'mailto:*|LIST:A B|*',
  '<%= root %>\\a b'
])('the placeholder in %s stays as it is written', (url) => {
  const file = stock(`<a href="${url}">Book</a>`, rehypeRepair)
  expect(String(file)).toBe(`<a href="${url}">Book</a>`)
  expect(idsOf(file)).not.toContain('url-repaired')
})

test('a number in brackets is no placeholder', () => {
  expect(String(stock('<a href="Map [2].pdf">Map</a>', rehypeRepair))).toContain('Map%20[2].pdf')
})

describe('the skeleton', () => {
  test.each([
    [{fragment: true}, []],
    [{showBodyOnly: true}, []],
    [{showBodyOnly: 'auto'}, []],
    [{doctype: 'omit'}, ['missing-title']],
    [{checkOnly: true}, ['missing-doctype', 'missing-title']]
  ])('with %j, no doctype is added', (options, ids) => {
    const file = tidy('<p>Tide</p>', options)
    expect(idsOf(file)).toEqual(ids)
    expect(String(file)).not.toMatch(/doctype/i)
  })

  test('a page that only quirks mode can parse gets one that keeps that mode', () => {
    const file = tidy('<p><span style="color: teal"><table><tr><td>9</table></span></p>')
    expect(idsOf(file)).toContain('missing-doctype-in-quirks')
    expect(String(file)).toMatch(
      /^<!DOCTYPE html PUBLIC "[^"]*4\.01 Transitional\/\/EN">[^]*<\/table>\s*<\/span>/
    )
  })

  test('another doctype that is asked for is the only one', () => {
    expect(String(tidy('<p>Tide', {doctype: 'strict'})).match(/<!doctype[^>]*>/gi)).toEqual([
      expect.stringContaining('HTML 4.01//EN')
    ])
  })
})

describe('what may not change', () => {
  test.each([
    ['a rule for its tag', '<style>span {padding: 1em}</style>'],
    ['`:empty`', '<style>.a :empty {padding: 1em}</style>'],
    ['a flex container', '<style>.a {display: flex; gap: 1em}</style>'],
    ['a linked sheet', '<link rel="stylesheet" href="a.css">']
  ])('an empty element stays for %s', (_, head) => {
    const body = '<p class="a">High<span></span>water</p>'
    expect(String(tidy(page(body, head), {format: false}))).toContain(body)
  })

  test.each([{checkOnly: true}, {formatOnly: true}])('nothing is repaired with %j', (options) => {
    const body = '<form method="POST" action="a b">High<b></b></form><style>p {}</style>'
    expect(String(tidy(page(body), {format: false, ...options}))).toContain(body)
  })

  test('XML is not checked', () => {
    expect(idsOf(tidy('<tides><b/><img herf="a"/></tides>', {inputXml: true}))).toEqual([])
  })

  test('`warnProprietaryAttributes` silences unknown attributes', () => {
    expect(idsOf(tidy(page('<p port="a">Tide</p>'), {warnProprietaryAttributes: false}))).toEqual(
      []
    )
  })
})

describe('in other pipelines', () => {
  test('after rehype-parse, syntax faults are found at their places', () => {
    const file = stock('<div a-b a-b><span>&pond;</div></i>\n<table>x<tr><td></table>', [
      rehypeRepair,
      {warnProprietaryAttributes: false}
    ])
    expect(placesOf(file)).toEqual([
      '1:10 repeated-attribute',
      '1:14 missing-end-tag',
      '1:20 unknown-character-reference',
      '1:32 stray-end-tag',
      '2:8 moved-out-of-table'
    ])
  })

  test('after rehypeTidyParse, no fault is reported twice', () => {
    const processor = unified().use(rehypeTidyParse, {fragment: true}).use(rehypeRepair)
    expect(idsOf(processor.use(rehypeStringify).processSync('<p>Tide</i>'))).toEqual([
      'stray-end-tag'
    ])
  })

  test('the tags inside `noframes` are checked', () => {
    const file = tidy('<frameset>\n<noframes>\n<p>Tide</i></noframes></frameset>')
    expect(placesOf(file)).toContain('3:8 stray-end-tag')
  })

  test('a tree without positions is checked and repaired', () => {
    const paragraph = createElement('p', {herf: 'a'}, [createText('Tide'), createElement('b')])
    const file = new VFile()
    unified()
      .use(rehypeRepair)
      .runSync({type: 'root', children: [paragraph]}, file)
    expect(idsOf(file)).toEqual(['unknown-attribute', 'empty-element-removed'])
    expect(paragraph.children).toHaveLength(1)
  })

  test.each([[[]], [[rehypeRaw]]])('in Markdown, only the author’s tags are judged', (plugins) => {
    const generated = '| a |\n| :-: |\n| b |\n\n- [x] done[^1] `</b>`\n\n[^1]: Note\n\n'
    expect(idsOf(markdown(generated, ...plugins))).toEqual([])
    expect(
      placesOf(markdown(`${generated}<div><span id=a id=b>Tide</div>`, ...plugins)).sort()
    ).toEqual(['9:17 repeated-attribute', '9:6 missing-end-tag'])
  })

  test('in MDX, components and expressions may stand for anything', () => {
    const source = [
      '<a href="/"><Logo /></a> <img {...photo} /> <span {...dot} />',
      '<List><li>Oban</li></List>',
      '<ul><Ports /></ul>',
      '<sapn className="a">Tide</sapn>'
    ].join('\n\n')
    const file = compileSync(source, {rehypePlugins: [rehypeRepair]})
    expect(placesOf(file)).toEqual(['7:1 misspelled-element'])
    expect(String(file)).toContain('...dot')
  })
})

test("Internet Explorer's data binding is obsolete, not a misspelt `data-` attribute", () => {
  const {messages} = tidy('<span datafld=a>b</span>', {fragment: true})
  expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
    ['obsolete-attribute', undefined]
  ])
})

describe('fixAttributes', () => {
  const fix = (html, options) => String(tidy(html, {format: false, ...options}))

  test.each([
    ['<form action=""></form>', '<form></form>'],
    ['<a href="a"">x</a>', '<a href="a">x</a>'],
    ['<p is="">x</p>', '<p>x</p>'],
    ['<img src="a" alt="" ismap>', '<img src="a" alt="">'],
    ['<input value="a\nb">', '<input value="ab">'],
    ['<select><option></option></select>', '<select><option label=" "></option></select>']
  ])('mends %j', (before, after) => {
    expect(fix(page(before))).toContain(after)
    expect(fix(page(before), {fixAttributes: false})).not.toContain(after)
    expect(tidy(fix(page(before))).messages).toEqual([])
  })

  test.each([
    '<style>[action] {color: red}</style>',
    '<script src="a.js"></script>',
    '<link rel="stylesheet" href="a.css">'
  ])('leaves what %s could notice', (head) =>
    expect(fix(page('<form action=""></form>', head))).toContain('<form action="">')
  )

  test('removes declarations only if none is used', () => {
    const start = '<!DOCTYPE html><html xmlns:o="urn:o"><title>t</title>'
    expect(fix(start)).not.toContain('xmlns')
    expect(fix(`${start}<!--[if mso]><o:p></o:p><![endif]-->`)).toContain('xmlns:o')
  })
})

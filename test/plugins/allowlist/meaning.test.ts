import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAllowlist, rehypeRepair, rehypeTidyParse, tidy} from '../../../index.js'
import {filterInTidy as filter} from '../../support/allowlist.js'
import {idsOf} from '../../support/messages.js'
import {runs} from '../../support/soup.js'
import {stock} from '../../support/stock.js'

const text = {preset: 'text'}

describe('words are kept', () => {
  test.each([
    [
      '<p>use {{ to open</p><p>stay here</p><p>and }} to close</p>',
      '<p>use &#123;{ to open</p><p>stay here</p><p>and }&#125; to close</p>'
    ],
    ['<p>Dear {{ name }}</p>', '<p>Dear &#123;{ name }&#125;</p>'],
    ['<p>a <% b</p><p>c %> d</p>', '<p>a &lt;% b</p><p>c %&gt; d</p>'],
    ['<p>a<?php echo "<b>c</b>" ?></p>', '<p>a</p>'],
    ['<p>Ann <Ann@example.org> wrote</p>', '<p>Ann &lt;Ann@example.org&gt; wrote</p>'],
    ['<p>See <https://example.org/a> now</p>', '<p>See &lt;https://example.org/a&gt; now</p>']
  ])('%s', (html, expected) => {
    expect(filter(html)).toBe(expected)
    expect(filter(expected)).toBe(expected)
  })

  test('also after our parser has taken them for code', () => {
    const processor = unified()
      .use(rehypeTidyParse, {fragment: true})
      .use(rehypeAllowlist)
      .use(rehypeStringify)
    const html = String(
      processor.processSync('<p>use {{ to open</p><p>stay here</p><p>and }} to close</p>')
    )
    expect(
      html
        .replace(/<[^>]*>|\n/g, ' ')
        .replace(/ +/g, ' ')
        .trim()
    ).toBe('use {{ to open stay here and }} to close')
  })
})

describe('meaning is kept', () => {
  test.each([
    ['<strike>20</strike> 15', true, '<s>20</s> 15'],
    ['<s>20</s> 15', {preset: 'blog'}, '<del>20</del> 15'],
    ['<del>20</del> 15', text, '~~20~~ 15'],
    ['<span style="text-decoration: line-through">20</span> 15', true, '<s>20</s> 15'],
    ['<p>a</p><b style="text-decoration: line-through">20</b>', {tags: 'b'}, 'a\n<b>~~20~~</b>'],
    ['<input type="checkbox" checked> a <input type="checkbox"> b<input>', true, '[x] a [ ] b'],
    ['10<sup>-2</sup> 1<sup>st</sup> H<sub>2</sub>O 101<sub>2</sub>', text, '10^-2 1st H2O 101_2'],
    [
      '<q>a</q> <ruby>b<rt>c</rt></ruby> <ruby>d<rp>(</rp><rt>e</rt><rp>)</rp></ruby>',
      text,
      '“a” b(c) d(e)'
    ],
    ['<math><mfrac><mn>3</mn><mn>4</mn></mfrac></math>', true, '3/4'],
    ['1<math><mfrac><mn>3</mn><mn>4</mn></mfrac></math>', true, '1 3/4'],
    [
      '<math><msup><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></msup><msqrt><mi>c</mi></msqrt></math>',
      true,
      '(a+b)^2√(c)'
    ],
    [
      '<math><mtable><mtr><mtd>1</mtd><mtd>2</mtd></mtr><mtr><mtd>3</mtd><mtd>4</mtd></mtr></mtable></math>',
      true,
      '[1, 2; 3, 4]'
    ],
    [
      'a<span hidden>b</span><b style="visibility: hidden">c</b><i style="display: none; display: inline">d</i>',
      true,
      'a<i>d</i>'
    ],
    ['<b style="display: none">a</b>', {attributes: ['hidden']}, '<b hidden>a</b>'],
    [
      '<b style="display: none">a</b>',
      {cssProperties: ['display']},
      '<b style="display: none">a</b>'
    ]
  ])('%s', (html, allowlist, expected) => expect(filter(html, allowlist)).toBe(expected))
})

describe('signs stand in for tags only where the text needs them', () => {
  test.each([
    ['2<sup>10</sup> a<sup>−1</sup> b<sup>n2</sup> c<sup></sup>', '2^10 a^−1 bn2 c'],
    ['1<sub>a2</sub> 1a<sub>2</sub> 1<sub></sub>', '1a2 1a2 1'],
    ['<ruby>(a)<rt>b</rt></ruby> <ruby>c<rp>（</rp><rt>d</rt><rp>）</rp></ruby>', '(a)(b) c（d）'],
    ['<input type="RADIO" checked><input type="radios"><input type="x-radio">', '[x]'],
    [
      '<www.example.org> <ftp://example.org> <awww.b>',
      '&lt;www.example.org&gt; &lt;ftp://example.org&gt; '
    ],
    ['<http://example.org/A>', '&lt;http://example.org/A&gt;']
  ])('%s', (html, expected) => expect(filter(html, text)).toBe(expected))

  test.each([
    ['<ann@example.org>', '&#x3C;ann@example.org>'],
    ['<www.example.org>', '&#x3C;www.example.org>'],
    ['<https://example.org/a>', '&#x3C;https://example.org/a>']
  ])('without the source too: %s', (html, expected) => {
    const processor = unified()
      .use(rehypeParse, {fragment: true})
      .use(rehypeAllowlist)
      .use(rehypeStringify)
    expect(processor.stringify(processor.runSync(processor.parse(html)))).toBe(expected)
  })
})

describe('a formula reads on one line', () => {
  const [a, b, c] = ['<mi>a</mi>', '<mi>b</mi>', '<mi>c</mi>']
  test.each([
    [`<msub>${a}${b}</msub>`, 'a_b'],
    [`<msubsup>${a}${b}${c}</msubsup>`, 'a_b^c'],
    [`<mover>${a}${b}</mover>`, 'a^b'],
    [`<munder>${a}${b}</munder>`, 'a_b'],
    [`<munderover>${a}${b}${c}</munderover>`, 'a_b^c'],
    [`<mroot>${a}${b}</mroot>`, 'a^(1/b)'],
    [`<msqrt>${a}${b}</msqrt>`, '√(ab)'],
    [`<mmultiscripts>${a}${b}${c}</mmultiscripts>`, 'a b c'],
    [`<mfenced>${a}${b}</mfenced>`, '(a, b)'],
    [`<mfenced open="[" close="[">${a}</mfenced>`, '[a['],
    [`<mfrac> ${a} <mrow> ${b} </mrow> </mfrac>`, 'a/ b '],
    [`<mfrac>${a}<mfrac>${b}${c}</mfrac></mfrac>`, 'a/(b/c)'],
    [`<mfrac>${a}<mrow><mrow>${b} ${c}</mrow></mrow></mfrac>`, 'a/(b c)'],
    [`<mtext>1 is </mtext><mfrac>${a}${b}</mfrac>`, '1 is a/b'],
    // Too few parts, or too many
    [`<mfrac>${a}</mfrac>`, 'a'],
    [`<mfrac>${a}${b}${c}</mfrac>`, 'a/bc'],
    ['<msqrt>a</msqrt>', 'a']
  ])('%s', (markup, expected) => expect(filter(`<math>${markup}</math>`)).toBe(expected))
})

describe('text stays as visible as it was', () => {
  test.each([
    ['hidden="hidden"', ''],
    ['style="DISPLAY: NONE"', ''],
    ['style="visibility: collapse"', ''],
    ['style="display: none !important; display: inline"', ''],
    ['style="display: none !important; display: inline !important"', '<b>a</b>'],
    ['hidden="until-found"', '<b>a</b>'],
    ['title="display: none"', '<b title="display: none">a</b>'],
    ['style="overflow: hidden; float: none"', '<b>a</b>'],
    [
      'style="--display: none; backface-visibility: hidden; --text-decoration: line-through"',
      '<b>a</b>'
    ],
    ['style="text-decoration: line-through; text-decoration-color: red"', '<b><s>a</s></b>'],
    // Browsers know neither, and show the text.
    ['style="display: hidden"', '<b>a</b>'],
    ['style="visibility: none"', '<b>a</b>'],
    ['style="text-decoration-line: underline line-through"', '<b><s>a</s></b>'],
    ['style="text-decoration: line-through; text-decoration-line: none"', '<b>a</b>'],
    ['style="text-decoration-line: none; text-decoration: line-through"', '<b><s>a</s></b>'],
    ['style="text-decoration: none"', '<b>a</b>']
  ])('%s', (attribute, expected) => expect(filter(`<b ${attribute}>a</b>`)).toBe(expected))

  const struck = ' style="text-decoration: line-through"'
  test.each([
    [`<del${struck}>a</del>`, true, '<del>a</del>'],
    [`<b${struck}> <del>a</del></b>`, true, '<b> <del>a</del></b>'],
    [`<b${struck}><i>a</i><del>b</del></b>`, true, '<b><s><i>a</i><del>b</del></s></b>'],
    [`<b${struck}>a</b>`, {cssProperties: '*'}, `<b${struck}>a</b>`],
    [
      `<table${struck}><tr><td>a</table>`,
      true,
      '<table><tbody><tr><td><s>a</s></td></tr></tbody></table>'
    ],
    [`<table><tr${struck}><td>a<td>b<tr><td>c</table>`, text, '~~a~~ ~~b~~\nc'],
    ['<x-a hidden>a</x-a>', {attributes: 'hidden'}, ''],
    ['<strike>a</strike>', {tags: 'strike del'}, '<strike>a</strike>'],
    ['<s>a</s>', {tags: 'strike'}, '<strike>a</strike>']
  ])('%s with %j', (html, allowlist, expected) => expect(filter(html, allowlist)).toBe(expected))
})

test('the node that is handed in is filtered too', () => {
  const run = (node) =>
    unified().use(rehypeStringify).stringify(unified().use(rehypeAllowlist).runSync(node))
  const element = (tagName, properties) => ({
    type: 'element',
    tagName,
    properties,
    children: [{type: 'text', value: 'a'}]
  })
  expect(run(element('script', {}))).toBe('')
  expect(run(element('a', {href: 'javascript:b', onClick: 'c'}))).toBe('<a>a</a>')
  expect(run(element('font', {}))).toBe('a')
  expect(run({type: 'raw', value: '<img src="a" onerror="b"><hr>'})).toBe('<img src="a"><hr>')
})

test("a stranger's comments mute nothing", () => {
  const html = '<!-- tidy-mute --><p>a</b><script>b</script></p>'
  const allowlist = {comments: true}
  expect(idsOf(tidy(html, {allowlist, fragment: true}))).toEqual([
    'stray-end-tag',
    'disallowed-element-removed'
  ])
  expect(idsOf(stock(html, [rehypeAllowlist, allowlist], rehypeRepair))).toEqual([
    'disallowed-element-removed',
    'stray-end-tag'
  ])
})

test('`classname` is an attribute of its own, and gets past no list of classes', () => {
  const html = '<p class="a" classname="b">c</p>'
  expect(String(tidy(html, {fragment: true, format: false}))).toBe(html)
  expect(filter(html, {attributes: '*', classNames: 'a'})).toBe('<p class="a">c</p>')
})

describe('with a schema', () => {
  test('a protocol that runs script still has to be named', () => {
    const html =
      '<a href="javascript:a">b</a><a href="data:text/html,c">d</a><img src="ftp://e/f.png" alt="">'
    expect(filter(html, {schema: {protocols: {}}})).toBe(
      '<a>b</a><a>d</a><img src="ftp://e/f.png" alt="">'
    )
  })

  // These leave out the differences that docs/allowlist.md lists.
  const tags = ['div', 'span', 'b', 'code', 'img', 'blockquote', 'section', 'x-y', 'script']
  const attributes = {
    href: ['/a', 'https://a.b/', 'ftp://a.b/', 'irc:a', 'a/b:c', '?a:b'],
    src: ['/a', 'https://a.b/', 'ftp://a.b/', 'data:image/png,a'],
    cite: ['http://a.b/', 'urn:a'],
    class: ['a', 'a language-b'],
    id: ['a'],
    title: ['a', 'b'],
    'data-a': ['a'],
    width: ['1', '2'],
    lang: ['en']
  }
  const attribute = fc.constantFrom(
    ...Object.entries(attributes).flatMap(([name, values]) =>
      values.map((value) => ` ${name}="${value}"`)
    )
  )
  const {node} = fc.letrec((tie) => ({
    node: fc.oneof(
      {maxDepth: 3},
      fc.constantFrom(' word ', '<!-- note -->'),
      fc
        .tuple(
          fc.constantFrom(...tags),
          fc.array(attribute, {maxLength: 3}),
          fc.array(tie('node'), {maxLength: 3})
        )
        .map(
          ([tag, given, children]) =>
            `<${tag}${given.join('')}> ${tag === 'script' ? '' : children.join('')} </${tag}>`
        )
    )
  }))
  const definitions = fc.subarray([
    'href',
    'src',
    'cite',
    'id',
    'lang',
    'data*',
    ['title', 'a'],
    ['width', 1],
    ['className', /^language-/]
  ])
  const protocols = fc.subarray(['https', 'ftp', 'irc', 'data'])
  const schemas = fc.record(
    {
      tagNames: fc.subarray(tags.slice(0, -1)),
      attributes: fc.record(
        {
          '*': definitions,
          img: definitions,
          code: fc.constantFrom([], ['className'], [['title', 'b']])
        },
        {requiredKeys: []}
      ),
      protocols: fc.record({href: protocols, src: protocols, cite: protocols}, {requiredKeys: []}),
      ancestors: fc.constantFrom({}, {b: ['div', 'span']}),
      required: fc.constantFrom({}, {img: {alt: 'none'}}),
      strip: fc.constantFrom(['script'], ['script', 'x-y']),
      clobber: fc.constantFrom([], ['id'], ['name']),
      clobberPrefix: fc.constantFrom('', 'u-'),
      allowComments: fc.boolean()
    },
    {requiredKeys: ['ancestors']}
  )

  test('it keeps and drops what rehype-sanitize does', {timeout: 3_600_000}, () => {
    const run = (html, plugin) =>
      String(
        unified()
          .use(rehypeParse, {fragment: true})
          .use([plugin])
          .use(rehypeStringify)
          .processSync(html)
      )
        .replaceAll(' class=""', '')
        .replace(/\s+/g, '')
    fc.assert(
      fc.property(fc.array(node, {maxLength: 4}), schemas, (nodes, given) => {
        const schema = {...defaultSchema, ...given}
        // An ancestor counts here only if it stays, as the output would not pass a second run otherwise.
        fc.pre(
          !schema.ancestors.b || schema.ancestors.b.every((tag) => schema.tagNames.includes(tag))
        )
        const html = nodes.join('')
        expect(run(html, [rehypeAllowlist, {schema}])).toBe(run(html, [rehypeSanitize, schema]))
      }),
      runs
    )
  })
})

import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAllowlist} from '../../../index.js'
import {filter, reasonsOf} from '../../support/allowlist.js'
import {stock} from '../../support/stock.js'

describe('words that only a tag had parted stay apart', () => {
  test.each([
    ['a<div>b</div>c', 'a\nb\nc'],
    ['<div>a</div>', 'a'],
    ['a <div>b</div> c', 'a b c'],
    ['a<br>b', 'a\nb'],
    ['a<div></div><div></div>b', 'a\nb'],
    ['<button>a</button><button>b</button>', 'a b'],
    ['<div>a</div><button>b</button>', 'a\nb'],
    ['<div>a</div><b>b</b>', 'a\n<b>b</b>'],
    ['<b>a</b><div><b>b</b></div>', '<b>a</b>\n<b>b</b>'],
    ['a<div><p>b</p></div>c', 'a<p>b</p>c'],
    ['a<span>b</span>c', 'abc']
  ])('%s', (html, expected) => expect(filter(html, {tags: 'b p'})).toBe(expected))

  test('a `br` that stays is enough', () => {
    expect(filter('<div>a</div><br><div>b</div>', {tags: 'br'})).toBe('a<br>b')
  })
})

describe('the text options', () => {
  const text = 'a\xA0b \t c\n\nd\te'
  test.each([
    [{}, text, text],
    [{replaceNbsp: true}, 'a b \t c\n\nd\te', 'a b \t c\n\nd\te'],
    [{collapseSpaces: true}, 'a\xA0b c\n\nd\te', text],
    [{removeNewlines: true}, 'a\xA0b \t c d\te', text]
  ])('%j', (options, plain, kept) => {
    const page = (outside, inside) =>
      `<b>${outside}</b><pre><b>${inside}</b>${inside}</pre><style>${inside}</style>${outside}`
    expect(filter(page(text, text), {tags: 'b pre style', ...options})).toBe(page(plain, kept))
  })

  test.each([
    ['replaceNbsp', 'a\xA0b<b>c</b>'],
    ['stripCdata', '<![CDATA[a]]><b>c</b>'],
    ['stripCdata', 'a]]><b>c</b>']
  ])('`%s` says that it changed %s', (option, html) => {
    expect(reasonsOf(html, {[option]: true})).toEqual([`The text is changed as \`${option}\` asks`])
  })
})

describe('`stripCdata`', () => {
  test.each([
    ['a<![CDATA[b]]>c', 'abc'],
    ['<p><![CDATA[a]]></p>', '<p>a</p>'],
    ['<![CDATA[<b>a</b> b]]> c', '<b>a</b> b c'],
    ['<![CDATA[<b>a</b>]]><i>b</i><![CDATA[<u>c</u>]]>', '<b>a</b><i>b</i><u>c</u>'],
    ['<![CDATA[a]]> b <i>c</i>]]>', 'a b <i>c</i>'],
    ['<![CDATA[<b>a<!--]]>--></b> b', '<b>a</b> b'],
    ['<![CDATA[a > b', 'a > b'],
    ['<![CDATA[a > b <![CDATA[c]]> d]]>', 'a > b c d'],
    ['&lt;![CDATA[a]]>', 'a'],
    ['<!--a--><!--b [CDATA[-->[CDATA[c', '[CDATA[c'],
    ['<![CDATA[<img src="a" onerror="go()"><script>go()</script>]]>', '<img src="a">']
  ])('%s', (html, expected) => expect(filter(html, {stripCdata: true})).toBe(expected))

  test('works on a tree without its source', () => {
    const processor = unified()
      .use(rehypeParse, {fragment: true})
      .use(rehypeAllowlist, {stripCdata: true})
      .use(rehypeStringify)
    expect(processor.stringify(processor.runSync(processor.parse('<![CDATA[a > b]]> c')))).toBe(
      'a > b c'
    )
  })

  test('is off unless asked for', () => expect(filter('<![CDATA[a]]>b]]>')).toBe('b]]>'))

  test('places messages on what it uncovers at the section', () => {
    const {messages} = stock('a\n <![CDATA[<x-a>b</x-a>]]>', [rehypeAllowlist, {stripCdata: true}])
    expect(messages.map(({line, column}) => `${line}:${column}`)).toEqual(['2:2', '2:2'])
  })
})

import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import rehypeTidy, * as api from '../../index.js'
import {idsOf} from '../support/messages.js'
import {stock} from '../support/stock.js'

const {rehypeIndent, rehypePresentationalToCss, rehypeStripNamespaces, tidy} = api
const treePlugins = [
  'rehypeStripNamespaces',
  'rehypeAllowlist',
  'rehypePresentationalToCss',
  'rehypeIndent',
  'rehypeOffice',
  'rehypeRepair',
  'rehypeAccessibility',
  'rehypeTidy'
]
const page =
  '<!doctype html><html><body><center><p class=MsoNormal id=a><font size="+1">One<o:p></o:p></font> two</p></center></body></html>'

function withoutPositions() {
  return (tree) =>
    JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
}

describe.each(treePlugins)('%s', (name) => {
  test('keeps the text of a tree without positions', () => {
    expect(String(stock(page, withoutPositions, api[name])).replace(/<[^>]*>/g, '')).toMatch(
      /One\s+two/
    )
  })

  test('passes through nodes that it does not know', () => {
    const unknown = {type: 'custom', value: ' a  b '}
    const paragraph = {
      type: 'element',
      tagName: 'p',
      properties: {},
      children: [structuredClone(unknown)]
    }
    const tree = unified()
      .use(api[name])
      .runSync({type: 'root', children: [paragraph]})
    expect(tree.children[0].children).toEqual([unknown])
  })

  test('carries nothing from one file to the next', () => {
    const processor = unified().use(rehypeParse).use(api[name]).use(rehypeStringify)
    const run = (html) => ((file) => [String(file), idsOf(file)])(processor.processSync(html))
    const first = run(page)
    run('<!-- tidy-mute --><p id=a align=right><font color=red>Other</font>')
    expect(run(page)).toEqual(first)
  })

  test('refuses an unknown option when it is attached', () => {
    expect(() => unified().use(api[name], {mutte: []}).freeze()).toThrow(
      'Unknown option `mutte`, did you mean `mute`?'
    )
  })
})

test('a bad value is refused with what would be valid', () => {
  expect(() => tidy('', {indent: 'often'})).toThrow(
    'Unexpected value `"often"` for option `indent`, expected one of `false`, `true`, `auto`'
  )
  expect(() => tidy('', {clean: {output: 1}})).toThrow(/`clean.output`, expected one of `auto`/)
  expect(() => tidy(5)).toThrow(/expected a string, bytes or a VFile/)
})

test('rehypeTidy runs in its place among other plugins', () => {
  const seen = []
  const look = () => (tree) => void seen.push(tree.children[0].tagName)
  stock('<center>a</center>', look, [rehypeTidy, {clean: true}], () => look())
  expect(seen).toEqual(['center', 'div'])
})

test('after the limit, one message gives the count of the rest', () => {
  const {messages} = stock('<o:p></o:p>'.repeat(250), rehypeStripNamespaces)
  expect(messages).toHaveLength(101)
  expect(messages.at(-1).reason).toMatch(/^150 more `namespaced-element-unwrapped`/)
})

describe('after rehype-parse', () => {
  test('a relative font size is read from the source', () => {
    expect(String(stock('<font size="+1">a</font>', rehypePresentationalToCss))).toBe(
      '<span style="font-size: large">a</span>'
    )
  })

  test('without the source, the doubt is reported', () => {
    expect(
      idsOf(stock('<font size="+1">a</font>', withoutPositions, rehypePresentationalToCss))
    ).toContain('font-size-doubt')
  })

  test('the CSS can go on the file', () => {
    const file = stock('<p align="right">a</p>', [
      rehypePresentationalToCss,
      {output: 'data', cssPrefix: 'old-'}
    ])
    expect(String(file)).toBe('<p class="old-1">a</p>')
    expect(file.data.css).toBe('@layer presentational {\n  .old-1 { text-align: right }\n}\n')
  })

  test.each([[[]], [[withoutPositions]]])(
    'a self-closed element does not take what follows it',
    (before) => {
      const html = '<p><v:shape>gone</v:shape><v:imagedata src="a"/>kept</p>'
      expect(String(stock(html, ...before, [rehypeStripNamespaces, {remove: ['v']}]))).toBe(
        '<p>kept</p>'
      )
    }
  )

  test.each([
    [{}, '<div>\n  <p>a</p>\n</div>\n'],
    [{indentSpaces: 4}, '<div>\n    <p>a</p>\n</div>\n'],
    [{indentWithTabs: true}, '<div>\n\t<p>a</p>\n</div>\n'],
    [{indent: false}, '<div>\n<p>a</p>\n</div>\n'],
    [{verticalSpace: 'auto'}, '<div><p>a</p></div>']
  ])('the indenter with %j', (options, expected) => {
    expect(String(stock('<div> <p>a</p></div>', [rehypeIndent, options]))).toBe(expected)
  })

  test.each([
    [{verticalSpace: true}, '<p>a</p><p>b</p>', '<p>a</p>\n\n<p>b</p>\n'],
    [{breakBeforeBr: true}, 'a <br>b', 'a\n<br>\nb\n'],
    [{keepTabs: false, tabSize: 4}, '<pre>a\tb</pre>', '<pre>a   b</pre>\n'],
    [{customTags: 'blocklevel'}, '<x-a>a</x-a><x-a>b</x-a>', '<x-a>a</x-a>\n<x-a>b</x-a>\n']
  ])('the indenter with %j', (options, html, expected) => {
    expect(String(stock(html, [rehypeIndent, options]))).toBe(expected)
  })
})

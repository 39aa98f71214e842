import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAllowlist, tidy} from '../../../index.js'
import {filter, reasonsOf} from '../../support/allowlist.js'

const same = Symbol('the input')
const holds = (options, html, expected) =>
  expect(filter(html, options)).toBe(expected === same ? html : expected)

// For trees that no parser gives, but an earlier plugin may.
const element = (tagName, ...children) => ({
  type: 'element',
  tagName,
  properties: {},
  children: children.map((child) => (child.type ? child : {type: 'text', value: child}))
})
function filterTree(node, options) {
  const processor = unified().use(rehypeAllowlist, options).use(rehypeStringify)
  return processor.stringify(processor.runSync({type: 'root', children: [node]}))
}

describe('presets', () => {
  test.each([
    '<p id="user-content-a" lang="en" dir="ltr" title="b"><a href="/c" name="user-content-d"></a></p>',
    '<img src="/a" alt="b" width="1" height="2"><time datetime="2000"></time>',
    '<blockquote cite="/a"><q cite="/b"></q></blockquote>',
    '<del cite="/a" datetime="2000"></del><ins cite="/a" datetime="2000"></ins>',
    '<ol start="2" reversed type="a"><li value="1"></li></ol><details open></details>',
    '<table><colgroup span="1"><col span="1"></colgroup></table>',
    '<table><tbody><tr><td colspan="1" rowspan="2" headers="a" align="left"></td></tr></tbody></table>',
    '<table><thead><tr><th colspan="1" scope="col" abbr="a"></th></tr></thead></table>'
  ])('`article` keeps %s', (html) => holds({}, html, same))

  test('`text` has the attributes of `article` for tags that are added', () => {
    holds({preset: 'text', tags: 'a'}, '<a href="/a" rel="b"></a>', '<a href="/a"></a>')
  })
})

describe('tags', () => {
  test.each(
    `script style iframe frame frameset object embed applet base link meta noscript noembed noframes
    xmp plaintext set animate`.split(/\s+/)
  )('`*` does not allow `%s`, and its name does', (tag) => {
    expect(filterTree(element(tag), {tags: '*'})).toBe('')
    expect(filterTree(element(tag), {tags: tag})).toContain(`<${tag}>`)
  })

  test.each(
    `script style template noscript noembed noframes iframe frameset head title desc metadata
    annotation annotation-xml mphantom datalist xml`.split(/\s+/)
  )('`%s` goes with its content, and is not replaced', (tag) => {
    expect(filterTree(element('b', element(tag, 'a')), {replaceWith: 'i'})).toBe('<b></b>')
  })

  test('letter case hides no tag', () => {
    expect(filterTree(element('SCRIPT', 'a'), {tags: '*'})).toBe('')
  })

  test('the skeleton is not allowed in the content', () => {
    expect(filterTree(element('b', element('body', 'a')), {tags: '*'})).toBe('<b>a</b>')
  })

  test.each([
    [{tags: 'B'}, '<b>a</b><i>b</i>', '<b>a</b>b'],
    [{tags: 'x-*'}, '<x-a>a</x-a><x-a"b>b</x-a"b><y-a>c</y-a>', '<x-a>a</x-a>bc'],
    [{schema: {tagNames: null}}, '<x-a>a</x-a><script>b</script>', '<x-a>a</x-a>'],
    [{schema: {strip: ['x-a']}}, '<x-a>a</x-a><x-b>b</x-b>', 'b'],
    [{schema: {strip: null}}, '<x-a>a</x-a>', 'a'],
    [{disallowed: 'remove'}, '<x-a>a</x-a><b>b</b>', '<b>b</b>'],
    [{replaceWith: {H1: 'P', '*': 'i'}}, '<h1>a</h1><x-a>b</x-a>', '<h1>a</h1><i>b</i>'],
    [
      {tags: 'p i', replaceWith: {H1: 'P', '*': 'i'}},
      '<h1>a</h1><s>b</s><img>',
      '<p>a</p><i>b</i>'
    ],
    [{tags: 'br', replaceWith: {hr: 'br', i: 'br'}}, '<hr><i></i><i>a</i>', '<br><br>a'],
    [{schema: {ancestors: {b: ['i', 'q']}}}, '<i><b>a</b></i><b>b</b>', '<i><b>a</b></i>b']
  ])('%j on %s', holds)
})

describe('the output parses into the same tree', () => {
  test.each([
    [{}, '<p>a<button><p>b</p></button></p>', '<p>a\nb</p>'],
    [
      {tags: 'a u', disallowed: 'remove', replaceWith: {u: 'a', i: 'a'}},
      '<a>a</a><i>b</i>',
      '<a>a</a><a>b</a>'
    ],
    [{tags: 'a'}, '<a>a<object><a>b</a></object></a>', '<a>ab</a>'],
    [
      {tags: 'select b', replaceWith: 'b'},
      '<select><option>a</option></select>',
      '<select>a</select>'
    ]
  ])('%j on %s', holds)

  test('an allowed tag in the wrong place keeps its text, even with `remove`', () => {
    const tree = element('a', 'b', element('a', 'c'))
    expect(filterTree(tree, {disallowed: 'remove'})).toBe('<a>bc</a>')
  })

  const tags = 'style svg math mtext noscript b'
  test.each([
    ['<style>a<b{}</style>', same],
    ['<svg><style>a{}</style></svg>', same],
    ['<svg></svg><style>a<b{}</style>', same],
    ['<svg><style>&lt;img src=a onerror=go()></style></svg>', '<svg></svg>'],
    ['<math><style>&lt;img src=a onerror=go()></style></math>', '<math></math>'],
    ['<svg><style>a<a title="b"></a></style></svg>', '<svg></svg>'],
    ['<svg><style><!--a--></style></svg>', '<svg></svg>'],
    [
      '<noscript><style></noscript><img src=a onerror=go()></style></noscript>',
      '<noscript></noscript>'
    ],
    ['<style><?php a ?></style>', '']
  ])('an allowed `style` hides no tags: %s', (html, expected) => holds({tags}, html, expected))

  test('nor does one that holds its own end tag', () => {
    expect(filterTree(element('style', '</STYLE><img>'), {tags})).toBe('')
  })
})

describe('tables', () => {
  const rows = '<tr><th>b</th><td>c</td></tr>'
  const table = `<table><caption>a</caption><colgroup><col></colgroup><thead>${rows}</thead></table>`
  const cells = (tag) => `<tbody><tr><${tag}>b</${tag}><${tag}>c</${tag}></tr></tbody></table>`
  test.each([
    ['*', table],
    ['table tr td', `a<table>${cells('td')}`],
    ['table tr th', `a<table>${cells('th')}`],
    ['table tr td col', `a<table>${cells('td')}`],
    ['table tr td colgroup', `a<table><colgroup></colgroup>${cells('td')}`],
    ['table tr td caption', `<table><caption>a</caption>${cells('td')}`],
    ['table tr', 'a\nb c'],
    ['table td', 'a\nb c'],
    ['tr td th thead caption', 'a\nb c']
  ])('with %s', (tags, expected) => holds({tags}, table, expected))

  test.each([
    [{tags: '*'}, '<template><tr><td>a</td></tr></template>', same],
    [
      {tags: 'template tr td'},
      '<template><tr><td>a</td></tr></template>',
      '<template>a</template>'
    ],
    [{tags: 'table td', disallowed: 'remove'}, '<table><tr><td>a</td></tr></table>', '']
  ])('%j on %s', holds)

  test.each([
    ['tr', '<table><tr></tr></table>'],
    ['col', '<table><col></table>'],
    ['td', '<table></table>']
  ])('`%s` right in a `table`', (tag, expected) => {
    expect(filterTree(element('table', element(tag)))).toBe(expected)
  })
})

describe('a link keeps its target when the element goes', () => {
  const link = '<a href="#user-content-a"></a>'
  test.each([
    [{}, '<a href="#a"></a><span id="a">b</span>', `${link}<a id="user-content-a"></a>b`],
    [
      {},
      '<a href="#%61"></a><span id="a"></span>',
      '<a href="#user-content-%61"></a><a id="user-content-a"></a>'
    ],
    [{}, '<a href="/a"></a><a></a><span id="a">b</span>', '<a href="/a"></a><a></a>b'],
    [
      {},
      '<a href="#%"></a><p><span id="%">b</span></p>',
      '<a href="#user-content-%"></a><p><a id="user-content-%"></a>b</p>'
    ],
    [
      {attributes: {a: 'href id'}},
      '<a href="#a"></a><span id="a">b</span>',
      `${link}<a id="user-content-a"></a>b`
    ],
    [
      {tags: 'a select'},
      '<a href="#a"></a><select><option id="a">b</option></select>',
      '<a href="#a"></a><select>b</select>'
    ],
    [{}, '<b href="#a"></b><span id="a">b</span>', '<b></b>b'],
    [{}, '<a href="#a"><span id="a">b</span></a>', '<a href="#a">b</a>'],
    [{preset: 'blog'}, '<a href="#a"></a><x-a id="a">b</x-a>', '<a href="#a"></a>b'],
    [{tags: 'b', replaceWith: {a: 'b'}}, '<a href="#a"></a><x-a id="a">b</x-a>', '<b></b>b'],
    [
      {tags: 'a table tr td'},
      '<a href="#a"></a><table><colgroup id="a"></colgroup></table>',
      '<a href="#a"></a><table></table>'
    ]
  ])('%j on %s', holds)
})

describe('a whole document', () => {
  const page = (head, body = '') => `<html><head>${head}</head><body>${body}</body></html>`
  test.each([
    ['<title>a</title><link rel="icon" href="a"><meta name="b">', '<title>a</title>'],
    ['<meta charset="utf-8" onload="go()">', '<meta charset="utf-8">'],
    [
      '<meta http-equiv="Content-Type" content="text/html; CHARSET=koi8-r">',
      '<meta charset="koi8-r">'
    ],
    ['<meta http-equiv="refresh" content="0;url=?charset=a">', ''],
    ['<meta http-equiv="content-type" content="text/html"><meta http-equiv="content-type">', ''],
    ['<meta charset="utf-7"><meta charset="UTF7"><meta charset="iso-2022-jp">', ''],
    ['<meta charset="a b"><meta charset="">', ''],
    ['<script charset="utf-8"></script>', '']
  ])('with %s in its head', (head, expected) => holds({preset: 'text'}, page(head), page(expected)))

  test('has no `title` or encoding in its body', () => {
    holds({}, page('', 'a<title>b</title><meta charset="utf-8">'), page('', 'a'))
  })

  test('keeps the attributes of a `meta` that is allowed', () => {
    holds(
      {tags: 'meta'},
      page('<meta charset="utf-8" id="user-content-a">'),
      page('<meta id="user-content-a">')
    )
  })

  test('keeps its body, even a hidden one', () => {
    holds({}, '<html><body hidden onload="go()">a', page('', 'a'))
  })

  test.each([
    ['<!doctype html <?php a ?>', '<!DOCTYPE html>'],
    ['<!DOCTYPE html PUBLIC "{{a}}">', '<!DOCTYPE html>'],
    ['<!DOCTYPE html SYSTEM "about:legacy-compat">', '<!DOCTYPE html SYSTEM "about:legacy-compat">']
  ])('has no code in its doctype: %s', (doctype, expected) => {
    expect(String(tidy(`${doctype}\n<title>a</title>`, {allowlist: true})).split('\n')[0]).toBe(
      expected
    )
  })
})

describe('comments', () => {
  test.each([
    [{}, '<!--a-->', ''],
    [{schema: {allowComments: true}}, '<!--a-->', same],
    [{schema: {allowComments: null}}, '<!--a-->', ''],
    [{comments: true}, '<!-- why? {a} -->', same],
    [{comments: true}, '<!--a>b--><!--a<b--><?php a ?><!--{{a}}--><!--{% a %}-->', '']
  ])('%j on %s', holds)
})

test.each([
  ['<x-a>a</x-a>', {}, '`<x-a>` is not allowed; its content stays'],
  ['<script>a</script>', {}, '`<script>` is not allowed, and is removed with its content'],
  ['<embed>', {}, '`<embed>` is not allowed, and is removed with its content'],
  ['<x-a>a</x-a>', {replaceWith: 'b'}, '`<x-a>` is not allowed, and is now `<b>`'],
  ['<b hidden>a</b>', {}, expect.stringMatching(/^`<b>` is hidden by markup that is not allowed/)]
])('the message on %s with %j', (html, options, reason) => {
  expect(reasonsOf(html, options)).toEqual([reason])
})

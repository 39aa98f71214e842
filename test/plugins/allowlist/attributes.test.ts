import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAllowlist} from '../../../index.js'
import {filter, reasonsOf} from '../../support/allowlist.js'

const same = Symbol('the input')
const holds = (options, html, expected) =>
  expect(filter(html, options)).toBe(expected === same ? html : expected)
const schemaWith = (attributes, rest) => ({schema: {attributes, ...rest}})

describe('names', () => {
  test.each([
    [{attributes: '*'}, '<b onclick="a" srcdoc="b" dangerouslysetinnerhtml="c"></b>', '<b></b>'],
    [{attributes: '*click'}, '<b onclick="a" click="b"></b>', '<b click="b"></b>'],
    [{attributes: '*'}, '<b icon="a" srcdocs="b"></b>', same],
    [{attributes: 'on* srcdoc'}, '<b onclick="a" srcdoc="b"></b>', same],
    [{attributes: '*'}, `<b a"b="c" d'e="f" g<h="i" {j="k"></b>`, '<b></b>'],
    [{attributes: 'a.*'}, '<b a.b="c" axb="d" xa.b="e"></b>', '<b a.b="c"></b>'],
    [{attributes: 'a*z b*'}, '<b az="" amz="" azy="" bc=""></b>', '<b az="" amz="" bc=""></b>'],
    [
      {attributes: {B: 'TITLE', '*': 'lang'}},
      '<i title="a" lang="b"></i><b title="a" lang="b"></b>',
      '<i lang="b"></i><b title="a" lang="b"></b>'
    ],
    [{attributes: {b: 'title'}}, '<b title="a" lang="b"></b>', '<b title="a"></b>'],
    [
      {tags: 'svg', attributes: 'viewbox stroke-width'},
      '<svg viewBox="0 0 1 1" stroke-width="2"></svg>',
      same
    ],
    [schemaWith({svg: ['strokeWidth']}, {tagNames: ['svg']}), '<svg stroke-width="2"></svg>', same],
    [schemaWith({B: ['ariaLabel', 'data*']}), '<b aria-label="a" data-b="c"></b>', same],
    [schemaWith(null), '<b title="a"></b>', '<b></b>']
  ])('%j on %s', holds)
})

describe('values', () => {
  test.each([
    [
      {},
      '<code class="language-js a x-language-b language-"></code>',
      '<code class="language-js"></code>'
    ],
    [{}, '<code class="a"></code><b class="language-js"></b>', '<code></code><b></b>'],
    [{attributes: {code: 'class'}}, '<code class="a"></code>', same],
    [
      {classNames: 'a B*'},
      '<code class="a A Bc bc language-js"></code>',
      '<code class="a Bc"></code>'
    ],
    [{classNames: 'a'}, '<b class="b"></b>', '<b></b>'],
    [
      schemaWith({a: [['rel', 'nofollow']]}),
      '<a rel="nofollow opener"></a>',
      '<a rel="nofollow"></a>'
    ],
    [schemaWith({b: [['title', 'a', /^b/]]}), '<b title="a"></b><b title="bc"></b>', same],
    [schemaWith({b: [['title', 'a', /^b/]]}), '<b title="ab"></b>', '<b></b>'],
    [schemaWith({B: [['title', 'a']]}), '<b title="b"></b>', '<b></b>'],
    [schemaWith({b: [['title']]}), '<b title="b"></b>', same],
    [schemaWith({b: [['title', 'a']], '*': ['title']}), '<b title="b"></b>', same],
    [
      schemaWith({b: [['title', 'a']], '*': [['title', 'b']]}),
      '<b title="a"></b><b title="b"></b><b title="c"></b><i title="a"></i>',
      '<b title="a"></b><b title="b"></b><b></b><i></i>'
    ],
    [{...schemaWith({b: [['title', 'a']]}), classNames: 'c'}, '<b title="b"></b>', '<b></b>'],
    [
      {...schemaWith({'*': [['className', 'a']]}), classNames: 'b'},
      '<b class="a b"></b>',
      '<b class="b"></b>'
    ],
    [schemaWith({b: ['title']}, {required: {b: {title: 'a'}}}), '<b title="b"></b>', same],
    [schemaWith({}, {required: {b: {title: 'a'}}}), '<b title="b"></b>', '<b title="a"></b>']
  ])('%j on %s', holds)
})

test.each([
  [{className: ' a  b c '}, {className: ['a', 'c']}],
  [{className: 'a c'}, {className: 'a c'}],
  [{title: undefined, lang: null, onClick: false}, {}]
])('properties that a plugin has set: %j', (properties, expected) => {
  const node = {type: 'element', tagName: 'b', properties, children: []}
  expect(
    unified().use(rehypeAllowlist, {classNames: 'a c'}).runSync(node).properties
  ).toStrictEqual(expected)
})

describe('ids', () => {
  const options = {tags: '*', attributes: '*', idPrefix: 'u-'}

  test.each(
    'a img form embed object iframe map input button select textarea fieldset output'.split(' ')
  )('the `name` of `%s` gets the prefix', (tag) => {
    expect(filter(`<${tag} name="a"></${tag}>`, {...options, tags: tag})).toContain('name="u-a"')
  })

  test.each(
    `for headers list form aria-activedescendant aria-controls aria-describedby aria-details
    aria-errormessage aria-flowto aria-labelledby aria-owns popovertarget`.split(/\s+/)
  )('`%s` follows the ids that it names', (name) => {
    holds(
      options,
      `<b ${name}="ab cd"></b><i id="ab"></i>`,
      `<b ${name}="u-ab cd"></b><i id="u-ab"></i>`
    )
  })

  test.each([
    ['<details name="a"></details><a title="a"></a>', same],
    ['<b id="u-a"></b><b id=""></b><a href="#u-a"></a>', same],
    ['<img usemap="#a"><map name="a"></map>', '<img usemap="#u-a"><map name="u-a"></map>'],
    ['<a id="%" href="#%"></a>', '<a id="u-%" href="#u-%"></a>'],
    ['<a id="%41" href="#%41"></a>', '<a id="u-%41" href="#u-%41"></a>'],
    ['<a id="a" href="/a" title="#a"></a>', '<a id="u-a" href="/a" title="#a"></a>'],
    ['<a id="a" href="#%a"></a>', '<a id="u-a" href="#%a"></a>'],
    ['<a id="a" href="#b"></a>', '<a id="u-a" href="#b"></a>']
  ])('%s', (html, expected) => holds(options, html, expected))

  test.each([
    [{clobber: ['id'], clobberPrefix: 's-'}, {}, '<a id="s-a" name="b"></a>'],
    [{clobber: ['name'], clobberPrefix: 's-'}, {}, '<a id="a" name="s-b"></a>'],
    [{clobber: ['id'], clobberPrefix: null}, {}, same],
    [{clobber: null}, {}, same],
    [{clobber: []}, {idPrefix: 'u-'}, '<a id="u-a" name="u-b"></a>']
  ])('with the schema %j and %j', (schema, rest, expected) => {
    holds({schema, ...rest}, '<a id="a" name="b"></a>', expected)
  })
})

test.each([
  ['<b onclick="a"></b>', {}, 'The attribute `onclick` is not allowed on `<b>`'],
  ['<b onclick="<% a %>"></b>', {}, 'The attribute `onclick` is not allowed on `<b>`'],
  ['<b title="<% a %>"></b>', {}, 'The code `<% a %>` is not allowed, and is removed'],
  ['<code class="a"></code>', {}, 'The class `a` is not allowed'],
  [
    '<a rel="a"></a>',
    schemaWith({a: [['rel', 'b']]}),
    'The attribute `rel` is not allowed on `<a>`'
  ],
  [
    '<a title="a"></a>',
    schemaWith({a: [['title', 'b']]}),
    'The attribute `title` is not allowed on `<a>`'
  ],
  [
    '<input disabled>',
    {preset: 'github'},
    '`<input>` is only allowed with `type`, which is now set'
  ],
  ['<b id="a"></b>', {}, '`a` in `id` is now `user-content-a`, so that it replaces no global']
])('the message on %s', (html, options, reason) => {
  expect(reasonsOf(html, options)).toEqual([reason])
})

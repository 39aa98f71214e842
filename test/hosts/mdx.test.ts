// What MDX compiles to after our plugins. hosts.test.ts renders it with React.
import {compileSync} from '@mdx-js/mdx'
import {describe, expect, test} from 'vitest'
import {
  rehypeAllowlist,
  rehypePresentationalToCss,
  rehypeRepair,
  rehypeStripNamespaces
} from '../../index.js'

const compile = (text, ...rehypePlugins) => compileSync(text, {jsx: true, rehypePlugins})
const codeOf = (...given) => String(compile(...given))

/** The JSX that a document returns, on one line. */
const jsxOf = (...given) =>
  /return ([^]*?);\n\}/
    .exec(codeOf(...given).split('_createMdxContent')[1])[1]
    .replace(/\n\s*/g, '')

describe('literal tags', () => {
  test.each([
    [
      '<b style="font-size: 1px; -ms-flex: 1; -webkit-flex: 2; --a-b: 3; a-ms-b: 4" />',
      '<b style={{"fontSize": "1px","msFlex": "1","WebkitFlex": "2","--a-b": "3","aMsB": "4"}} />'
    ],
    ['<b style="top: 0; left: 0 !important" />', '<b style="top: 0; left: 0 !important" />'],
    ['<b class="a" tabindex="0" />', '<b class="a" tabindex="0" />'],
    [
      '<b o:a class="b" tabindex="0" hidden title="" data-c-d="e" aria-label="f" />',
      '<b className="b" tabIndex="0" hidden title="" data-c-d="e" aria-label="f" />'
    ],
    ['<b o:a title="b" title={c} lang="d" />', '<b title="b" title={c} lang="d" />'],
    ['<b o:a title="b" {...c} title="d" />', '<b {...c} title="d" />'],
    [
      '<svg><path stroke-width="1" fillRule="b" style="top: 0" /></svg>',
      '<svg><path stroke-width="1" fillRule="b" style={{"top": "0"}} /></svg>'
    ],
    ['<svg viewbox="0 0 1 1" style="top: 0" />', '<svg viewBox="0 0 1 1" style={{"top": "0"}} />'],
    [
      '<p><svg><g viewbox="a" style="top: 0" /></svg></p>',
      '<p><svg><g viewBox="a" style={{"top": "0"}} /></svg></p>'
    ],
    ['<O:P>a</O:P>', '<>{"a"}</>']
  ])('%s', (text, expected) => {
    expect(jsxOf(text, rehypeStripNamespaces).replace(/^<>(<.*>)<\/>$/, '$1')).toBe(expected)
  })

  test('a new attribute comes after those that were written', () => {
    expect(jsxOf('<p align="right" title="a" />', rehypePresentationalToCss)).toContain(
      '<p title="a" style={{"textAlign": "right"'
    )
  })

  test.each([
    ['<img src="a" />', ['missing-attribute']],
    ['<img src="a" {...b} />', []],
    ['<img src="a" alt={b} />', []]
  ])('an expression may give what is missing: %s', (text, ids) => {
    expect(compile(text, rehypeRepair).messages.map(({ruleId}) => ruleId)).toEqual(ids)
  })
})

describe('the allowlist', () => {
  test.each([
    '<Note style="top: 0" onClick={a} />',
    '<a.b style="top: 0" onClick={a} />',
    '<b title={a} {...b} />',
    '<Note>a <b>b</b></Note>',
    '<>a</>',
    'import a from "b"\n\n{a}'
  ])('lets through %j', (text) => expect(codeOf(text, rehypeAllowlist)).toBe(codeOf(text)))

  test.each([
    ['<b onClick={a} title={b} />', {}, '<b title={b} />'],
    ['<b className={a} />', {attributes: 'class'}, '<b className={a} />'],
    ['<b dangerouslySetInnerHTML={a} />', {attributes: '*'}, '<b />'],
    ['<Note><script>a</script></Note>', {}, '<Note><></></Note>'],
    ['<Note a="b" c d={e} {...f} />', {expressions: false}, '<Note a="b" c />'],
    ['<NOTE>a</NOTE>', {components: 'Note'}, 'a'],
    ['<Note>a</Note>', {components: 'No*'}, '<Note>a</Note>'],
    ['<>a</>', {components: 'Note'}, '<>a</>']
  ])('%s with %j', (text, options, expected) => {
    expect(jsxOf(`x ${text}`, [rehypeAllowlist, options]).replace(/\{"|"\}/g, '')).toBe(
      `<_components.p>x ${expected}</_components.p>`
    )
  })

  test.each(['import secret from "a"', '{secret}', 'a {secret}', '<Other>secret</Other>'])(
    'can remove %j',
    (text) => {
      const options = {expressions: false, components: 'Note', disallowed: 'remove'}
      expect(codeOf(text, [rehypeAllowlist, options])).not.toContain('secret')
    }
  )

  test.each([
    ['{a}{/* b */}', {expressions: false}, '1:1 The code `a` is not allowed, and is removed'],
    ['<b title={a} />', {expressions: false}, '1:4 The code `a` is not allowed, and is removed'],
    ['<b {...a} />', {expressions: false}, '1:4 The code `...a` is not allowed, and is removed'],
    ['<b onClick={a} />', {}, '1:4 The attribute `onclick` is not allowed on `<b>`'],
    ['<A />', {components: 'B'}, '1:1 `<A>` is not allowed; its content stays'],
    [
      '<A />',
      {components: 'B', disallowed: 'remove'},
      '1:1 `<A>` is not allowed, and is removed with its content'
    ]
  ])('the message on %s with %j', (text, options, expected) => {
    const {messages} = compile(text, [rehypeAllowlist, options])
    expect(messages.map(({line, column, reason}) => `${line}:${column} ${reason}`)).toEqual([
      expected
    ])
  })
})

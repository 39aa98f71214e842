import {compile, evaluate} from '@mdx-js/mdx'
import {Children, createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterEach, describe, expect, test, vi} from 'vitest'
import rehypeTidy, {
  rehypeAllowlist,
  rehypeIndent,
  rehypePresentationalToCss,
  rehypeStripNamespaces
} from '../../index.js'
import {rehypeRepair} from '../../index.js'
import {warningsOf} from '../support/messages.js'

afterEach(() => vi.restoreAllMocks())

const markdown = (text, ...plugins) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(plugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(text)

describe('Markdown', () => {
  test('a start tag and its end tag may be separate nodes', () => {
    expect(
      String(
        markdown(
          'A <font size="+1">*big*</font> word\n\n<center>\n\n# Title\n\n</center>',
          rehypePresentationalToCss
        )
      )
    ).toBe(
      '<p>A <span style="font-size: large"><em>big</em></span> word</p>\n' +
        '<div style="text-align: center; text-align: -moz-center; text-align: -webkit-center">\n<h1>Title</h1>\n</div>'
    )
  })

  test('Office tags that were left as text go, but not from code or where they are escaped', () => {
    const text = 'In <st1:place>Leeds</st1:place><o:p></o:p> `<o:p>` *\\<w:sdt>*\n\n    <o:p>'
    expect(String(markdown(text, rehypeStripNamespaces))).toBe(
      '<p>In Leeds <code>&#x3C;o:p></code> <em>&#x3C;w:sdt></em></p>\n<pre><code>&#x3C;o:p>\n</code></pre>'
    )
  })

  test('messages point into the source, also inside a block quote', () => {
    const {messages} = markdown('Text\n\n> <div>\n> a <u onclick="b">c</u></span>\n> </div>', [
      rehypeTidy,
      {allowlist: true}
    ])
    const places = Object.fromEntries(
      messages.map(({ruleId, line, column}) => [ruleId, `${line}:${column}`])
    )
    expect(places).toMatchObject({
      'stray-end-tag': '4:25',
      'disallowed-element-unwrapped': '3:3',
      'disallowed-attribute': '4:8'
    })
  })

  test('a heading stays on one line, so that an id made from it stays the same', () => {
    expect(String(markdown('# A heading that is long', [rehypeIndent, {wrap: 10}]))).toBe(
      '<h1>A heading that is long</h1>\n'
    )
  })

  test('the nodes around raw HTML keep their data', () => {
    const seen = []
    markdown(
      '<div>\n\n```js title\na\n```\n\n</div>',
      rehypeRepair,
      () => (tree) => void seen.push(tree.children[0].children[1].children[0].data)
    )
    expect(seen).toEqual([{meta: 'title'}])
  })

  test('Markdown inside a raw text element is its text', () => {
    expect(String(markdown('a <textarea>b  *c*</textarea>', rehypeRepair))).toBe(
      '<p>a <textarea>b  c</textarea></p>'
    )
  })

  test('what tools generate comes through whole, without warnings or a skeleton', () => {
    const text =
      '# T\n\n| a | b |\n| :- | -: |\n| 1 | $x^2 \\sqrt{y}$ |\n\n- [x] Done[^1]\n\n```js\nlet  a = 1\n```\n\n[^1]: Note'
    const plain = markdown(text, rehypeKatex, rehypeHighlight)
    const tidied = markdown(text, rehypeKatex, rehypeHighlight, [
      rehypeTidy,
      {clean: true, office: true, stripNamespaces: true, accessibilityCheck: 2, format: false}
    ])
    expect(String(tidied)).toBe(String(plain))
    expect(warningsOf(tidied)).toEqual([])
    const indented = String(markdown(text, rehypeKatex, rehypeHighlight, rehypeIndent))
    for (const part of [/<pre>[^]*<\/pre>/, /<span class="katex">[^]*?<\/math>/])
      expect(indented).toContain(part.exec(String(plain))[0])
  })
})

describe('MDX', () => {
  async function render(text, ...rehypePlugins) {
    const complaints = vi.spyOn(console, 'error')
    const {default: Content} = await evaluate(text, {
      ...runtime,
      remarkPlugins: [remarkGfm],
      rehypePlugins
    })
    const Note = ({children, kind}) => createElement('aside', {title: kind}, children)
    const html = renderToStaticMarkup(createElement(Content, {components: {Note}}))
    expect(complaints).not.toHaveBeenCalled()
    return html
  }

  test('literal tags are cleaned, and React renders the result', async () => {
    const text = '<center>A <font size="+1" color="red" class="a">word</font><o:p></o:p></center>'
    expect(
      await render(text, [rehypeTidy, {clean: true, stripNamespaces: true, format: false}])
    ).toBe(
      '<div style="text-align:center">A <span class="a" style="font-size:large;color:red">word</span></div>'.replace(
        'center',
        '-webkit-center'
      )
    )
  })

  test('components, expressions and exports pass through', async () => {
    const text =
      'export const n = 2\n\n<Note kind={"a" + n}>{n * 2} <b title={String(n)}>b</b></Note>'
    const options = {
      clean: true,
      office: true,
      stripNamespaces: true,
      allowlist: true,
      format: false
    }
    expect(await render(text, [rehypeTidy, options])).toBe(await render(text))
  })

  test('the allowlist restricts components and refuses expressions', async () => {
    const text =
      'export const n = 2\n\n<Note kind={n}>a{n}</Note>\n\n<Other>b <a href="javascript:c" {...n}>d</a></Other>'
    expect(await render(text, [rehypeAllowlist, {components: ['Note'], expressions: false}])).toBe(
      '<aside>a</aside>\nb <a>d</a>'
    )
  })

  test.each([
    ['for', 'stroke-width'],
    ['htmlFor', 'strokeWidth']
  ])('`%s` and `%s` keep the spelling that the host needs', async (target, width) => {
    const text = `<label ${target}="a" style="top: 0"><svg ${width}="2" style="top: 0" /></label>`
    const code = String(await compile(text, {jsx: true, rehypePlugins: [rehypeStripNamespaces]}))
    expect(code).toContain(`<label ${target}="a" style={{`)
    expect(code).toContain(`<svg ${width}="2" style={{`)
  })

  test('attributes keep their order around a spread', async () => {
    const text =
      'export const rest = {src: "/r.png", alt: "r"}\n\n<img alt="a" {...rest} src="/b.png" style="top: 0" />'
    expect(await render(text, rehypeTidy)).toContain('<img alt="r" src="/b.png" style="top:0"/>')
  })

  test('a style with `!important` is left as it is, and reported', async () => {
    const file = await compile('<b style="color: red !important">a</b>', {
      jsx: true,
      rehypePlugins: [rehypeTidy]
    })
    expect(String(file)).toContain('<b style="color: red !important">')
    expect(warningsOf(file)).toEqual([expect.stringContaining('1:4 warning style-left-as-text')])
  })

  test.each([
    '<Count>\n  <span></span>\n  <o:p>a <b>b</b></o:p>\n\n  c\n</Count>',
    '<Count>a <font>b</font> c<script>d</script> <Count><i></i></Count></Count>',
    '<div><Count>a<br /></Count></div>'
  ])('a component gets as many children as without us: %j', async (text) => {
    const counts = async (...rehypePlugins) => {
      const seen = []
      const Count = ({children}) => (seen.push(Children.count(children)), children)
      const {default: Content} = await evaluate(text, {...runtime, rehypePlugins})
      renderToStaticMarkup(createElement(Content, {components: {Count}}))
      return seen
    }
    const options = {
      clean: true,
      stripNamespaces: true,
      allowlist: true,
      dropEmptyElements: true,
      indent: true
    }
    expect(await counts([rehypeTidy, options])).toEqual(await counts())
  })

  test('text beside a `summary` draws one message, on the paragraph that MDX adds', async () => {
    const file = await compile('<details>\n<summary>A</summary> b\n</details>', {
      rehypePlugins: [rehypeTidy]
    })
    expect(warningsOf(file)).toEqual([expect.stringContaining('2:1 warning mdx-paragraph')])
  })

  test('the indenter puts no whitespace in a table', async () => {
    const text =
      '<table><colgroup><col /></colgroup><tbody><tr><td>a</td></tr></tbody></table>\n\n| b |\n| - |\n| c |'
    const tables = (await render(text, rehypeIndent)).match(/<table>[^]*?<\/table>/g)
    expect(tables.map((table) => /\s<|>\s/.test(table))).toEqual([false, false])
  })
})

describe('being heard', () => {
  test('printMessages prints from a severity on', () => {
    const printed = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
    markdown('a <center>b</center></span>', [rehypeTidy, {clean: true, printMessages: 'warning'}])
    expect(printed.mock.calls).toHaveLength(1)
    expect(printed.mock.calls[0][0]).toMatch(/^1:21-1:28: warning: .* \[stray-end-tag\]$/m)
    expect(printed.mock.calls[0][0]).not.toContain('presentational')
  })

  test('failOn throws from a severity on', () => {
    expect(() => markdown('a </span>', [rehypeTidy, {failOn: 'warning'}])).toThrow(
      expect.objectContaining({ruleId: 'stray-end-tag', fatal: true})
    )
    expect(String(markdown('a </span>', [rehypeTidy, {failOn: 'error'}]))).toBe('<p>a</p>\n')
  })
})

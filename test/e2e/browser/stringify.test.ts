import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {rehypeTidyStringify, tidy} from '../../../index.js'
import {describeInBrowser} from '../../support/browser.js'
import {idsOf} from '../../support/messages.js'

const afterStockParser = (html, options, fragment = true) =>
  String(unified().use(rehypeParse, {fragment}).use(rehypeTidyStringify, options).processSync(html))

test.each([
  [{}, '<pre>\n\na</pre><textarea>\n\nb</textarea>', '<pre>\n\na</pre><textarea>\n\nb</textarea>'],
  [{}, '<p datasrc="a" data-src="b"></p>', '<p datasrc="a" data-src="b"></p>'],
  [{}, 'a&nbsp;&lt;é', 'a&nbsp;&lt;é'],
  [{quoteNbsp: false}, 'a&nbsp;b', 'a\xA0b'],
  [{numericEntities: true}, 'a&nbsp;b', 'a&#160;b'],
  [{quoteAmpersand: false}, 'a &amp; &amp;lt;', 'a & &amp;lt;'],
  [{newline: 'CRLF'}, '<pre>a\nb</pre>', '<pre>a\r\nb</pre>'],
  [{outputBom: true}, 'a', '\uFEFFa'],
  [{uppercaseAttributes: 'preserve'}, '<a onClick="go()"></a>', '<a onClick="go()"></a>'],
  [{literalAttributes: false}, '<a title="a\n b"></a>', '<a title="a b"></a>'],
  [{escapeScripts: true}, '<script>a("</b>")</script>', '<script>a("<\\/b>")</script>'],
  [
    {wrapAttributes: true, wrap: 24},
    '<a id="a" href="/long/path"></a>',
    '<a id="a"\n  href="/long/path"></a>'
  ],
  [
    {outputXml: true, addXmlSpace: true},
    '<pre>a<br></pre>',
    '<pre xml:space="preserve">a<br /></pre>'
  ],
  [
    {outputXml: true, addXmlDecl: true},
    '<p>a</p>',
    '<?xml version="1.0" encoding="utf-8"?><p>a</p>'
  ],
  [
    {outputXhtml: true},
    '<a download>\x01</a>',
    '<a xmlns="http://www.w3.org/1999/xhtml" download="">\uFFFD</a>'
  ]
])('%j prints %j', (options, html, expected) => {
  expect(afterStockParser(html, options)).toBe(expected)
})

test("the doctype's identifiers survive rehype-parse", () => {
  const doctype = '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2//EN">'
  expect(afterStockParser(`${doctype}<p>a`, {}, false)).toContain(doctype)
})

test.each([
  ['html5', '<!DOCTYPE html>'],
  [
    'strict',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN" "http://www.w3.org/TR/html4/strict.dtd">'
  ],
  [
    'loose',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd">'
  ],
  ['"-//ACME//DTD HTML 1//EN"', '<!DOCTYPE html PUBLIC "-//ACME//DTD HTML 1//EN">'],
  ['omit', '<html>']
])('doctype %s', (doctype, firstLine) => {
  const file = tidy('<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2//EN"><title>t</title>', {doctype})
  expect(String(file).split('\n')[0]).toBe(firstLine)
  expect(idsOf(file)).toContain(doctype === 'omit' ? 'doctype-removed' : 'doctype-changed')
})

test('showBodyOnly: auto goes by whether the input has a body tag', () => {
  expect(String(tidy('<style>p{}</style><p>a', {showBodyOnly: 'auto'}))).toBe(
    '<style>p{}</style>\n<p>a</p>\n'
  )
  expect(String(tidy('<body><p>a', {showBodyOnly: 'auto'}))).toContain('<body>')
})

test('the generator and the charset are added once', () => {
  const options = {tidyMark: true, addMetaCharset: true}
  const output = String(tidy(tidy('<title>t</title>', options).value, options))
  expect(output.match(/<meta[^>]*>/g)).toEqual([
    '<meta charset="utf-8">',
    '<meta name="generator" content="rehype-tidy">'
  ])
})

test('text that another plugin put in a script, comment or name cannot end it', () => {
  const text = {type: 'text', value: 'a("</script><img>")'}
  const children = [
    {type: 'element', tagName: 'script', properties: {'a><b': 'c'}, children: [text]},
    {type: 'comment', value: '--><img>'}
  ]
  expect(unified().use(rehypeTidyStringify).stringify({type: 'root', children})).toBe(
    '<script a_<b="c">a("<\\/script><img>")</script><!----&gt;<img>-->'
  )
})

test('the source map leads from the output to the input', () => {
  const file = tidy('<div><p>One</p>\n\n<p>Two</p></div>', {
    fragment: true,
    indent: 'auto',
    sourceMap: true
  })
  expect(String(file).split('\n')[2]).toBe('  <p>Two</p>')
  expect(originalPositionFor(new TraceMap(file.map), {line: 3, column: 2})).toMatchObject({
    line: 3,
    column: 0
  })
})

describeInBrowser('XHTML', (session) => {
  test.each(['application/xhtml+xml', 'text/html'])(
    'scripts and styles work when read as %s',
    async (contentType) => {
      const html = `<!doctype html><title>t</title><style>p::after { content: "<&" }</style><pre>\n\na</pre><p></p>
      <script type="application/json">"<&"</script>
      <script><!--
      var list = [[1]], result = [1 < 2 && "]]>", list[0][list[0][0]-1]>0, list[[0]]>0] // done</script>`
      await session.page.route('**/page', (route) =>
        route.fulfill({contentType, body: String(tidy(html, {outputXhtml: true}))})
      )
      await session.page.goto('http://127.0.0.1/page')
      const seen = await session.page.evaluate(() => [
        globalThis.result,
        getComputedStyle(document.querySelector('p'), '::after').content,
        JSON.parse(document.querySelector('script').textContent),
        document.querySelector('pre').textContent
      ])
      expect(seen).toEqual([[']]>', true, true], '"<&"', '<&', '\na'])
    }
  )
})

test('a very long text is escaped whole, and no character is split', () => {
  const options = {fragment: true, format: false, outputEncoding: 'ascii'}
  const output = String(Buffer.from(tidy(`a${'😀&lt;'.repeat(30_000)}`, options).value))
  expect(output === `a${'&#128512;&lt;'.repeat(30_000)}`).toBe(true)
})

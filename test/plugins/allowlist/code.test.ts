// A stranger's markup must not bring along code for the server or its template engine.
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {rehypeAllowlist, rehypeTidyParse, rehypeTidyStringify, tidy} from '../../../index.js'
import {filter, filterInTidy} from '../../support/allowlist.js'
import {idsOf} from '../../support/messages.js'

const options = {attributes: '*'}
const processor = unified()
  .use(rehypeTidyParse, {fragment: true})
  .use(rehypeAllowlist, options)
  .use(rehypeTidyStringify)

test.each(['<?php a ?>', '<% a %>', '<# a>'])('%s takes its attribute along', (code) => {
  expect(filter(`<b title="x ${code}" lang="a < b"></b>`)).toBe('<b lang="a < b"></b>')
})

test.each([
  ['<p>a<?php b ?></p>', '<p>a</p>'],
  ['<b title="<?php a ?>" lang="b">c</b>', '<b lang="b">c</b>'],
  ['<b <?php A ?> lang="b">c</b>', '<b lang="b">c</b>'],
  ['<b x<%= A %>="y" title="<%= d %>" lang="b">c</b>', '<b lang="b">c</b>'],
  ['<?php if (a): ?><b onclick="go()">c</b><?php endif ?>', '<b>c</b>']
])('%s is %s, in tidy() and after our parser', (html, expected) => {
  expect(filterInTidy(html, options)).toBe(expected)
  expect(String(processor.processSync(html))).toBe(expected)
})

test('braces that our parser took for code take their attribute along', () => {
  const file = processor.processSync('<b title="x {{ a }}" lang="b" {{ C }}>d</b>')
  expect(String(file)).toBe('<b lang="b">d</b>')
  expect(idsOf(file)).toEqual(['disallowed-code', 'disallowed-code'])
})

test.each([
  ['markup', '<td><b onclick="go()">a<?php b ?></b></td>', 'a'],
  ['code', '{{ <script>go()</script>a }}', '&#123;{ a }&#125;'],
  ['instruction', '<?a </b> ?>', ''],
  ['reference', '&a;', '']
])('what our parser kept as written is filtered too: %s', (kept, value, text) => {
  const tree = processor.runSync({type: 'root', children: [{type: 'raw', value, data: {kept}}]})
  expect(processor.stringify(tree).replace(/<\/?b>/g, '')).toBe(text)
})

test("XML's declaration is no code", () => {
  expect(idsOf(processor.processSync('<?xml version="1.0"?><p>a</p>'))).toEqual([])
})

test.each([{}, {outputHtml: true}, {outputXhtml: true}])(
  'what XML alone reads as text is inert in HTML too, with %j',
  (options) => {
    const input = `<!DOCTYPE p SYSTEM "p.dtd"><p><![CDATA[a><img src=x onerror=go()>]]><a href="javascript&colon;go()">b</a></p>`
    const output = String(tidy(input, {inputXml: true, allowlist: true, format: false, ...options}))
    expect(output).toContain('<p>a&gt;&lt;img src=x onerror=go()&gt;<a')
    expect(output).not.toContain('javascript&colon;')
  }
)

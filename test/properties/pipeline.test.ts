import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {rehypeTidyParse, tidy} from '../../index.js'
import {
  characterSoup,
  layoutOptions,
  runs,
  tagSoup,
  templateCode,
  templateSoup
} from '../support/soup.js'
import {xmlText} from '../support/xml.js'

const stockParser = unified().use(rehypeParse)
const descendants = (node) => [
  node,
  ...((node.content ?? node).children ?? []).flatMap(descendants)
]
const words = (text) => (text.match(/alpha|bravo|charlie/g) ?? []).sort()
const textOf = (html) =>
  descendants(stockParser.parse(html))
    .map((node) => (node.type === 'text' ? node.value : ''))
    .join('')
const check = (...parameters) => fc.assert(fc.property(...parameters), runs)
const timeout = 3_600_000

test('the parser builds the tree that rehype-parse builds', {timeout}, () => {
  const parser = unified().use(rehypeTidyParse, {templates: false, inputXhtml: false})
  const shape = (node) => ({
    name: node.tagName?.toLowerCase() ?? node.type,
    value: node.value,
    properties: Object.entries(node.properties ?? {}).map(([name, value]) => [
      name,
      String(value).replace('+', '')
    ]),
    children: (node.content ?? node).children?.map(shape)
  })
  check(fc.oneof(tagSoup, characterSoup), (html) => {
    const file = new VFile(html)
    const tree = parser.parse(file)
    // rehype-parse reads a tag name as a CSS selector, and lets NUL open the body.
    fc.pre(!/\0|<[a-z][^\s/>]*#/i.test(html))
    // rehype-parse still drops most tags in a `select`. html5lib's tests hold ours to the standard.
    fc.pre(!/<select/i.test(html))
    // Browsers drop what this keeps as a comment.
    fc.pre(!file.messages.some(({ruleId}) => ruleId === 'unfinished-tag'))
    expect(shape(tree)).toEqual(shape(stockParser.parse(html)))
  })
})

test('nothing throws', {timeout}, () => {
  const flags =
    'office word2000 stripNamespaces allowlist bare outputXhtml inputXml formatOnly fragment sourceMap checkOnly omitOptionalTags encloseText encloseBlockText logicalEmphasis preserveEntities hideComments strictTagsAttributes'
  const passes = fc.subarray(flags.split(' '))
  check(fc.oneof(tagSoup, templateSoup, characterSoup), layoutOptions, passes, (html, more, on) => {
    const options = Object.fromEntries(on.map((name) => [name, true]))
    const {messages} = tidy(html, {...more, ...options, accessibilityCheck: 3})
    expect(messages.filter(({fatal}) => fatal)).toEqual([])
  })
})

test('text is kept', {timeout}, () => {
  const repairs = fc.record(
    {encloseText: fc.boolean(), omitOptionalTags: fc.boolean(), formatOnly: fc.boolean()},
    {requiredKeys: []}
  )
  check(fc.oneof(tagSoup, templateSoup), layoutOptions, repairs, (html, layout, more) => {
    const output = String(tidy(html, {...layout, ...more, outputEncoding: 'utf8'}))
    expect(words(textOf(output))).toEqual(words(textOf(html)))
  })
})

test('a second run changes nothing', {timeout}, () => {
  const cleaners = fc.record(
    {stripNamespaces: fc.boolean(), allowlist: fc.boolean(), outputXhtml: fc.boolean()},
    {requiredKeys: []}
  )
  check(tagSoup, layoutOptions, cleaners, (html, layout, more) => {
    const first = tidy(html, {...layout, ...more}).value
    expect(tidy(first, {...layout, ...more}).value).toEqual(first)
  })
})

test('XHTML is well-formed', {timeout}, () => {
  check(fc.oneof(tagSoup, characterSoup), layoutOptions, (html, options) => {
    const output = String(
      tidy(html, {...options, outputEncoding: 'utf8', outputXhtml: true, templates: false})
    )
    expect(() => xmlText(output)).not.toThrow()
  })
})

test('liberal XML comes out well-formed, with its text, and stays so', {timeout}, () => {
  check(fc.oneof(tagSoup, characterSoup), (xml) => {
    const options = {inputXml: true, indent: 'auto', templates: false}
    const output = String(tidy(xml, options))
    expect(words(xmlText(output))).toEqual(words(xml))
    expect(String(tidy(output, options))).toBe(output)
  })
})

test("the allowlist's output, parsed again, holds only what is allowed", {timeout}, () => {
  const tags = fc.subarray(
    'p div b a table tr td th ul li h1 br img pre svg math mi style textarea select option form'.split(
      ' '
    )
  )
  check(fc.oneof(tagSoup, templateSoup, characterSoup), tags, (html, allowed) => {
    const output = String(
      tidy(html, {clean: true, allowlist: {tags: allowed, attributes: ['href', 'title']}})
    )
    const skeleton = [
      'html',
      'head',
      'title',
      'meta',
      'body',
      ...(allowed.includes('tr') ? ['tbody'] : [])
    ]
    for (const node of descendants(stockParser.parse(output))) {
      expect(node.type).not.toBe('comment')
      if (node.type !== 'element') continue
      expect([...allowed, ...skeleton]).toContain(node.tagName.toLowerCase())
      for (const name of Object.keys(node.properties))
        expect(['href', 'title', 'charSet']).toContain(name)
      expect(String(node.properties.href)).not.toMatch(/javascript/)
    }
    for (const code of templateCode) expect(output).not.toContain(code)
  })
})

test('template code is unchanged, and in its order', {timeout}, () => {
  const pattern = new RegExp(
    templateCode.map((code) => code.replace(/[$()?[\]{|}]/g, '\\$&')).join('|'),
    'g'
  )
  check(templateSoup, layoutOptions, (template, options) => {
    const output = String(tidy(template, {...options, outputEncoding: 'utf8'}))
    // Code that only stands for a value moves with its element, as it would in a browser.
    const hasLogic = /<\?php|<% |\{%|<# /.test(template)
    const codeIn = (text) => (hasLogic ? text.match(pattern) : new Set(text.match(pattern)))
    expect(codeIn(output)).toEqual(codeIn(template))
  })
})

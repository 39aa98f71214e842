import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {describe, expect, test} from 'vitest'
import {rehypeTidyParse, tidy} from '../../index.js'
import {idsOf} from '../support/messages.js'
import {comparable, parse} from '../support/parse.js'
import {xmlText} from '../support/xml.js'

test("the tree and its positions equal rehype-parse's", () => {
  const html =
    '<!doctype html>\n<title>t</title>\n<p class="a b" hidden>One <b>two<p>three</b>\n<table><tr><td colspan=2>a</table><template><i>b</i></template><svg viewBox="0 0 1 1"><a xlink:href=c /></svg>'
  expect(comparable(parse(html))).toBe(comparable(unified().use(rehypeParse).parse(html)))
})

test('what rehype-parse loses is kept, and rehype-stringify can print it', () => {
  const html = '<font size="+1" data--x="a"><img width="010"></font>'
  expect(
    String(unified().use(rehypeTidyParse, {fragment: true}).use(rehypeStringify).processSync(html))
  ).toBe(html)
})

test('a fault has its place, its ancestors and its source', () => {
  const file = new VFile({path: 'a.html', value: '<div>\n  <p>a</span></p></div>'})
  parse(file, {fragment: true})
  const [message] = file.messages
  expect(message).toBeInstanceOf(VFileMessage)
  expect(message).toMatchObject({
    source: 'rehype-tidy',
    ruleId: 'stray-end-tag',
    file: 'a.html',
    fatal: false,
    line: 2,
    column: 7
  })
  expect(message.ancestors.map((node) => node.tagName)).toEqual(['div', 'p'])
  expect(String(message)).toBe(`a.html:2:7-2:14: ${message.reason}`)
  expect(Object.keys(message)).toEqual(expect.arrayContaining(Object.keys(new VFileMessage('a'))))
})

test('valid markup draws no message', () => {
  const file = new VFile(
    '<!doctype html><title>a &amp; b & c</title><ul><li>a<li><a href="?a&copy=1" id=b>b</a></ul><p>c<table><tr><td>d</table><svg><path/></svg><br/>'
  )
  parse(file)
  expect(file.messages).toEqual([])
})

test('XHTML without a declaration is read as XHTML only where it relies on it', () => {
  const page = (body) =>
    `<!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><head><title>t</title></head><body>${body}</body></html>`
  expect(String(tidy(page('<p><a id="x"/>Text</p>')))).toContain('<a id="x"></a>Text')
  expect(String(tidy(page('<script src="a.js"/><p>Text<br>')))).toContain(
    '<script src="a.js"></script>'
  )
  expect(String(tidy(page('<p><a id="x"/>Text<br></p>')))).toContain('<a id="x">Text')
})

test('no entity is expanded', () => {
  const xml =
    '<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;"><!ENTITY d SYSTEM "secret.txt">]>\n<a t="&c;">&c;&d;</a>\n'
  expect(String(tidy(xml, {inputXml: true}))).toBe(xml)
})

test('tags declared empty take no content', () => {
  expect(String(tidy('<r><Rule>a</r>', {inputXml: true, newEmptyTags: ['rule']}))).toBe(
    '<r><Rule/>a</r>\n'
  )
  expect(String(tidy('<p><x-gap>a', {fragment: true, newEmptyTags: ['x-gap']}))).toBe(
    '<p><x-gap>a</p>\n'
  )
})

describe('templates', () => {
  test('a line break is never put after code, nor taken from there', () => {
    const php = '<p>Some words here <?= $a ?> more <?= $b ?>\nend</p>'
    expect(String(tidy(php, {wrap: 10}))).toContain('here <?= $a ?> more <?= $b ?>\nend')
  })

  test('a header keeps its elements open', () => {
    const output = String(tidy('<html><head><title><%= t %></title></head><body><div id="page">'))
    expect(output).not.toMatch(/<\/(?:div|body|html)>|doctype/i)
  })

  test('front matter stays first', () => {
    expect(String(tidy('---\ntitle: A  b\n---\n<p>c</p>'))).toBe(
      '---\ntitle: A  b\n---\n<p>c</p>\n'
    )
  })

  test('braces in a script do not make a template', () => {
    const output = String(
      tidy('<script>if (a) {{ b() }</script><p>c</p><script>}}</script>', {indent: 'auto'})
    )
    expect(output).toContain('\n    <p>c</p>\n')
  })

  test('escaped braces stay escaped', () => {
    expect(String(tidy('<p>&#123;&#123; a }}</p>', {fragment: true}))).toBe('<p>&#123;{ a }}</p>\n')
  })

  test('an opener that is never closed is text, and is reported', () => {
    expect(idsOf(tidy('<p>5 <% 6', {fragment: true}))).toContain('template-unclosed')
  })

  test('in XHTML, server code stays, and braces of a script framework are escaped', () => {
    const php = tidy('<img alt="<?php echo "a" ?>">', {outputXhtml: true})
    expect(String(php)).toContain('alt="<?php echo "a" ?>"')
    expect(idsOf(php)).toContain('template-not-xml')
    const vue = String(
      tidy('<html><body><p title="{{ a && b }}">{{ a < b }}</p></body></html>', {outputXhtml: true})
    )
    expect(xmlText(vue)).toContain('{{ a < b }}')
  })
})

describe('limits', () => {
  test.each([
    ['maxSize', 'input-too-large'],
    ['maxDepth', 'nesting-too-deep'],
    ['maxNodes', 'too-many-nodes']
  ])('past %s there is a fatal message that names it', (option, ruleId) => {
    for (const inputXml of [false, true]) {
      const expected = expect.objectContaining({
        ruleId,
        fatal: true,
        reason: expect.stringContaining(option)
      })
      expect(() => tidy('<b>'.repeat(50), {[option]: 20, inputXml, mute: [ruleId]})).toThrow(
        expected
      )
    }
  })

  test.each([
    ['attributes of one tag', `<p ${'a '.repeat(2000)}>`],
    ['attributes of many tags', '<p a b c d e f g h i j k l m n o p>'.repeat(300)],
    ['comments', '<!---->a'.repeat(600)],
    ['references', '&lt;'.repeat(5000)],
    ['CSS rules', `<style>${'a{}'.repeat(600)}</style>`],
    ['formatting that is opened again', `<p><b><i><u><s>${'<p>a'.repeat(200)}`]
  ])('%s count towards maxNodes', (_, input) => {
    expect(() => tidy(input, {maxNodes: 1000})).toThrow(/maxNodes/)
    expect(() => tidy(input, {maxNodes: 4000})).not.toThrow()
  })

  test.each([
    {},
    {clean: true},
    {office: true},
    {allowlist: true},
    {stripNamespaces: true},
    {accessibilityCheck: 3},
    {outputXhtml: true},
    {inputXml: true}
  ])('5,000 unclosed font tags work with %j', (options) => {
    const output = String(
      tidy('<font size=2 class=MsoNormal>word '.repeat(5000), {indent: 'auto', ...options})
    )
    expect(output.match(/word/g)).toHaveLength(5000)
  })

  test('indentation stops growing', () => {
    const lines = String(tidy('<div>a'.repeat(500), {indent: 'auto'})).split('\n')
    expect(Math.max(...lines.map((line) => line.search(/\S/)))).toBe(80)
  })
})

test('a huge text is decoded as a short one is', () => {
  const [paragraph] = parse(`<p>${'a&amp;b&notin;'.repeat(5000)}&amp`, {fragment: true}).children
  expect(paragraph.children[0].value).toBe(`${'a&b∉'.repeat(5000)}&`)
})

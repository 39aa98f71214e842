import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {rehypeMinify, rehypeTidyStringify, tidy} from '../../index.js'
import {runs, tagSoup} from '../support/soup.js'

const read = (html) => unified().use(rehypeParse).parse(html)

/** Tags, attributes and text, exactly. */
const outline = (node) =>
  node.children
    ? [node.tagName, node.properties, (node.content ?? node).children.map(outline)]
    : [node.type, node.value]

/** The same, without what the minifier may take: whitespace and comments. */
function words(node) {
  if (!node.children) return node.type === 'text' ? node.value.replace(/[ \t\n\f\r]/g, '') : ''
  const content = (node.content ?? node).children.map(words).join('')
  return `<${node.tagName} ${JSON.stringify(node.properties)}>${content}</>`
}

const tags =
  'p div ul ol li dl dt dd table thead tbody tfoot tr td th select optgroup option ruby rt b a h1 pre svg template section'.split(
    ' '
  )
const value = fc
  .array(fc.constantFrom(..."a / = < > ` &amp; &quot; ' copy amp; # é".split(' '), ' '), {
    maxLength: 5
  })
  .map((parts) => parts.join(''))
const markup = fc
  .array(
    fc.oneof(
      fc.constantFrom(...tags).map((tag) => `<${tag}>`),
      fc.constantFrom(...tags).map((tag) => `</${tag}>`),
      fc
        .tuple(fc.constantFrom('p', 'img', 'svg', 'path'), value)
        .map(([tag, text]) => `<${tag} title="${text}">`),
      fc.constantFrom(
        'a',
        ' ',
        '\n',
        '&amp;',
        'amp;',
        '&lt;',
        '&gt;',
        '&nbsp;',
        '<!-- c -->',
        '<!--! d -->'
      )
    ),
    {maxLength: 25, size: 'max'}
  )
  .map((parts) => parts.join(''))

/** Broken markup may give a tree that no markup spells, so it is settled first. */
const pages = fc
  .oneof(markup, tagSoup)
  .map((html) =>
    String(tidy(`<!doctype html><meta charset="utf-8">${html}`, {format: false, templates: false}))
  )

test('minified output parses to the minified tree, which has all words, tags and attributes', () => {
  fc.assert(
    fc.property(pages, (html) => {
      const before = read(html)
      fc.pre(words(read(unified().use(rehypeTidyStringify).stringify(before))) === words(before))
      const tree = unified().use(rehypeMinify).runSync(read(html))
      const after = read(unified().use(rehypeTidyStringify).stringify(tree))
      expect(outline(after)).toEqual(outline(tree))
      if (!/ (?:style|class|type|xmlns\S*|colspan)=/.test(html))
        expect(words(after)).toBe(words(before))
    }),
    runs
  )
})

test('a second run changes nothing', () => {
  fc.assert(
    fc.property(pages, (html) => {
      const once = String(tidy(html, {minify: true}))
      expect(String(tidy(once, {minify: true}))).toBe(once)
    }),
    runs
  )
})

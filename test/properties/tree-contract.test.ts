// The tree is all that passes between two steps, so a copy of it has to do as well.
import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import rehypeTidy, {
  rehypeAllowlist,
  rehypeIndent,
  rehypeRepair,
  rehypeTidyParse,
  rehypeTidyStringify,
  tidy
} from '../../index.js'
import {guarded, markdownSoup} from '../support/markdown.js'
import {describeMessage, idsOf} from '../support/messages.js'
import {runs, tagSoup, templateSoup} from '../support/soup.js'

const timeout = 3_600_000
const copiers = fc.constantFrom(structuredClone, (tree) => JSON.parse(JSON.stringify(tree)))
const outcome = (file) => [String(file), file.messages.map(describeMessage)]
const between = (steps, copy) => [
  () => (tree) => copy(tree),
  ...steps.flatMap((step) => [step, () => (tree) => copy(tree)])
]

test('a copy between any two steps changes neither output nor messages', {timeout}, () => {
  fc.assert(
    fc.property(
      fc.oneof(tagSoup, templateSoup),
      fc.boolean(),
      fc.boolean(),
      copiers,
      (html, formatOnly, filters, copy) => {
        const steps = [
          [rehypeRepair, {formatOnly}],
          ...(filters ? [rehypeAllowlist] : []),
          rehypeIndent
        ]
        const run = (used) =>
          unified()
            .use(rehypeTidyParse, {formatOnly})
            .use(used)
            .use(rehypeTidyStringify, {formatOnly})
            .processSync(html)
        expect(outcome(run(between(steps, copy)))).toEqual(outcome(run(steps)))
      }
    ),
    runs
  )
})

test('nor does one in Markdown', {timeout}, () => {
  fc.assert(
    fc.property(markdownSoup, copiers, (text, copy) => {
      const steps = [rehypeIndent, rehypeRepair]
      expect(outcome(guarded(text, ...between(steps, copy)))).toEqual(
        outcome(guarded(text, ...steps))
      )
    }),
    runs
  )
})

test('the printer leaves the tree as it got it', () => {
  const tree = unified().use(rehypeTidyParse).parse('<meta charset="ascii"><!--a--><xmp>é</xmp>')
  const before = structuredClone(tree)
  const options = {outputXhtml: true, hideComments: true, tidyMark: true, doctype: 'strict'}
  expect(unified().use(rehypeTidyStringify, options).stringify(tree)).toContain('<pre>é</pre>')
  expect(tree).toEqual(before)
})

test('what a further round changes is reported at its place in the source', () => {
  const file = tidy('<p>Intro</p>\n<a href="a">b<table><a href="c">d</a></table></a>', {
    fragment: true
  })
  expect(
    file.messages.filter(({ruleId}) => ruleId === 'nesting-rewritten').map(({line}) => line)
  ).toEqual([2])
})

test('rehypeTidy says once which plugin takes an option that it cannot use', () => {
  const processor = unified()
    .use(rehypeParse, {fragment: true})
    .use(rehypeTidy, {outputXhtml: true, inputXml: true, wrap: 0})
    .use(rehypeStringify)
  const file = processor.processSync('<p>a</p>')
  expect(String(file)).toBe('<p>a</p>\n')
  expect(file.messages.map(({reason}) => reason)).toEqual([
    expect.stringMatching(/`inputXml` to `rehypeTidyParse`/),
    expect.stringMatching(/`outputXhtml` to `rehypeTidyStringify`/)
  ])
  expect(processor.processSync('<p>b</p>').messages).toEqual([])
})

test('a byte-order mark silences no check after rehype-parse', () => {
  const ids = (html) =>
    idsOf(
      unified()
        .use(rehypeParse, {fragment: true})
        .use(rehypeRepair)
        .use(rehypeStringify)
        .processSync(html)
    )
  const html = '<p>a</em><img src="b.png"></p>'
  expect(ids(html)).toHaveLength(2)
  expect(ids(`\uFEFF${html}`)).toEqual(ids(html))
  expect(ids(new VFile(Buffer.from(`\uFEFF${html}`)))).toEqual(ids(html))
})

test('`failOn` sees the messages that are not shown', () => {
  expect(() => tidy('a</b>', {fragment: true, showWarnings: false, failOn: 'warning'})).toThrow(
    /<\/b>/
  )
  expect(() =>
    tidy('<u>a</u>', {fragment: true, allowlist: {tags: []}, showInfo: false, failOn: 'info'})
  ).toThrow(/not allowed/)
  expect(
    tidy('a</b>', {fragment: true, mute: ['stray-end-tag'], failOn: 'warning'}).messages
  ).toEqual([])
})

import {compileSync} from '@mdx-js/mdx'
import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {rehypeRepair, rehypeTidyParse, tidy} from '../../../index.js'
import {createElement, createText, textOf} from '../../../lib/tree/nodes.js'
import {idsOf, warningsOf} from '../../support/messages.js'
import {stock} from '../../support/stock.js'

const page = (body, head = '') =>
  `<!DOCTYPE html><html lang="en"><head><title>t</title>${head}</head><body>${body}</body></html>`
const placesOf = (file) => file.messages.map((m) => `${m.line}:${m.column} ${m.ruleId}`)

function markdown(text, ...plugins) {
  return unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use([...plugins, rehypeRepair])
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(text)
}

describe('valid markup', () => {
  test.each([
    '<star-rating value="4" selected="billing">Four</star-rating>',
    '<template><tr><td>qty</td></tr></template>',
    '<details><summary><h3>Delivery</h3></summary><p>Two days.</p></details>',
    '<script>const row = "<li>pear</li>"</script>',
    '<a href="/men%C3%BC">Menu</a>',
    '<img src="a.png" alt="A" loading="lazy" decoding="async"><video src="a.mp4" muted playsinline></video>',
    '<div><style>@scope {p {color: teal}}</style></div>',
    '<p v-if="open" @click="close" hx-get="/more">Framework</p>'
  ])('%s is kept, and draws nothing', (body) => {
    const file = tidy(page(body), {format: false, dropProprietaryAttributes: true})
    expect(idsOf(file)).toEqual([])
    expect(String(file)).toContain(body)
  })

  test('a URL may hold any letter', () => {
    const file = tidy(page('<a href="/menü/käse">Cheese</a>'))
    expect(warningsOf(file)).toEqual([])
    expect(String(file)).toContain('/menü/käse')
  })
})

describe('the skeleton', () => {
  test.each([
    [{fragment: true}, []],
    [{showBodyOnly: true}, []],
    [{showBodyOnly: 'auto'}, []],
    [{doctype: 'omit'}, ['missing-title']],
    [{checkOnly: true}, ['missing-doctype', 'missing-title']]
  ])('with %j, no doctype is added', (options, ids) => {
    const file = tidy('<p>Tide</p>', options)
    expect(idsOf(file)).toEqual(ids)
    expect(String(file)).not.toMatch(/doctype/i)
  })

  test('a page that only quirks mode can parse gets one that keeps that mode', () => {
    const file = tidy('<p><span style="color: teal"><table><tr><td>9</table></span></p>')
    expect(idsOf(file)).toContain('missing-doctype-in-quirks')
    expect(String(file)).toMatch(
      /^<!DOCTYPE html PUBLIC "[^"]*4\.01 Transitional\/\/EN">[^]*<\/table>\s*<\/span>/
    )
  })

  test('another doctype that is asked for is the only one', () => {
    expect(String(tidy('<p>Tide', {doctype: 'strict'})).match(/<!doctype[^>]*>/gi)).toEqual([
      expect.stringContaining('HTML 4.01//EN')
    ])
  })
})

describe('what may not change', () => {
  test.each([
    ['a rule for its tag', '<style>span {padding: 1em}</style>'],
    ['`:empty`', '<style>.a :empty {padding: 1em}</style>'],
    ['a flex container', '<style>.a {display: flex; gap: 1em}</style>'],
    ['a linked sheet', '<link rel="stylesheet" href="a.css">']
  ])('an empty element stays for %s', (_, head) => {
    const body = '<p class="a">High<span></span>water</p>'
    expect(String(tidy(page(body, head), {format: false}))).toContain(body)
  })

  test.each([{checkOnly: true}, {formatOnly: true}])('nothing is repaired with %j', (options) => {
    const body = '<form method="POST" action="a b">High<b></b></form><style>p {}</style>'
    expect(String(tidy(page(body), {format: false, ...options}))).toContain(body)
  })

  test('XML is not checked', () => {
    expect(idsOf(tidy('<tides><b/><img herf="a"/></tides>', {inputXml: true}))).toEqual([])
  })

  test('`warnProprietaryAttributes` silences unknown attributes', () => {
    expect(idsOf(tidy(page('<p port="a">Tide</p>'), {warnProprietaryAttributes: false}))).toEqual(
      []
    )
  })
})

describe('in other pipelines', () => {
  test('after rehype-parse, syntax faults are found at their places', () => {
    const file = stock('<div a-b a-b><span>&pond;</div></i>\n<table>x<tr><td></table>', [
      rehypeRepair,
      {warnProprietaryAttributes: false}
    ])
    expect(placesOf(file)).toEqual([
      '1:10 repeated-attribute',
      '1:14 missing-end-tag',
      '1:20 unknown-character-reference',
      '1:32 stray-end-tag',
      '2:8 moved-out-of-table'
    ])
  })

  test('after rehypeTidyParse, no fault is reported twice', () => {
    const processor = unified().use(rehypeTidyParse, {fragment: true}).use(rehypeRepair)
    expect(idsOf(processor.use(rehypeStringify).processSync('<p>Tide</i>'))).toEqual([
      'stray-end-tag'
    ])
  })

  test('the tags inside `noframes` are checked', () => {
    const file = tidy('<frameset>\n<noframes>\n<p>Tide</i></noframes></frameset>')
    expect(placesOf(file)).toContain('3:8 stray-end-tag')
  })

  test('a tree without positions is checked and repaired', () => {
    const paragraph = createElement('p', {herf: 'a'}, [createText('Tide'), createElement('b')])
    const file = new VFile()
    unified()
      .use(rehypeRepair)
      .runSync({type: 'root', children: [paragraph]}, file)
    expect(idsOf(file)).toEqual(['unknown-attribute', 'empty-element-removed'])
    expect(paragraph.children).toHaveLength(1)
  })

  test.each([[[]], [[rehypeRaw]]])('in Markdown, only the author’s tags are judged', (plugins) => {
    const generated = '| a |\n| :-: |\n| b |\n\n- [x] done[^1] `</b>`\n\n[^1]: Note\n\n'
    expect(idsOf(markdown(generated, ...plugins))).toEqual([])
    expect(
      placesOf(markdown(`${generated}<div><span id=a id=b>Tide</div>`, ...plugins)).sort()
    ).toEqual(['9:17 repeated-attribute', '9:6 missing-end-tag'])
  })

  test('in MDX, components and expressions may stand for anything', () => {
    const source = [
      '<a href="/"><Logo /></a> <img {...photo} /> <span {...dot} />',
      '<List><li>Oban</li></List>',
      '<ul><Ports /></ul>',
      '<sapn className="a">Tide</sapn>'
    ].join('\n\n')
    const file = compileSync(source, {rehypePlugins: [rehypeRepair]})
    expect(placesOf(file)).toEqual(['7:1 misspelled-element'])
    expect(String(file)).toContain('...dot')
  })
})

describe('on any markup', () => {
  const tags = 'p div span b i u li blockquote h2 a'.split(' ')
  const soup = fc
    .array(
      fc.constantFrom(
        ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag}></${tag}>`]),
        ...['<div class=a>', '<span class=a>', '<i port=a>', '<!-- -->', ' ', 'tide', 'ebb ']
      ),
      {maxLength: 14}
    )
    .map((pieces) => page(pieces.join('')))
  const choice = fc.constantFrom(false, true, 'auto')
  const options = fc.record(
    {
      coerceEndtags: fc.boolean(),
      decorateInferredUl: fc.boolean(),
      dropEmptyElements: choice,
      dropEmptyParas: choice,
      dropProprietaryAttributes: fc.boolean(),
      encloseBlockText: fc.boolean(),
      encloseText: fc.boolean(),
      format: fc.boolean(),
      mergeDivs: choice,
      mergeEmphasis: choice,
      mergeSpans: choice
    },
    {requiredKeys: []}
  )
  const inkOf = (html) => textOf(unified().use(rehypeParse).parse(html)).replace(/\s/g, '')

  test('text is kept, and a second run changes nothing', () => {
    fc.assert(
      fc.property(soup, options, (html, settings) => {
        const once = String(tidy(html, settings))
        expect(inkOf(once)).toBe(inkOf(html))
        expect(String(tidy(once, settings))).toBe(once)
      }),
      {seed: 1, numRuns: Number(process.env.RUNS ?? 500)}
    )
  }, 600_000)

  test.each([
    ['deep', '<div><i>'.repeat(10_000) + 'Tide'],
    ['wide', '<p id=a>Tide<b></b></p><p></p>'.repeat(20_000)],
    ['many attributes', `<p ${Array.from({length: 50_000}, (_, index) => `a${index}`).join(' ')}>`]
  ])(
    'a page that is %s is checked to its end',
    (_, body) => {
      const options = {format: false, mergeDivs: true, encloseText: true, accessibilityCheck: 3}
      expect(idsOf(tidy(page(`${body}<blink>`), options))).toContain('obsolete-element')
    },
    30_000
  )
})

test("Internet Explorer's data binding is obsolete, not a misspelt `data-` attribute", () => {
  const {messages} = tidy('<span datafld=a>b</span>', {fragment: true})
  expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
    ['obsolete-attribute', undefined]
  ])
})

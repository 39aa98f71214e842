// The trees and places that come of reading Markdown's raw HTML, and of giving it back.
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAccessibility, rehypeRepair, rehypeStripNamespaces} from '../../../index.js'
import {guarded, markdownProcessor, trusting} from '../../support/markdown.js'
import {idsOf} from '../../support/messages.js'

const keepsElements = [rehypeStripNamespaces, {allowDangerousHtml: true}]
const nodesOf = (node) => (node.children ?? []).flatMap((child) => [child, ...nodesOf(child)])
const spanOf = ({start, end}) => `${start.line}:${start.column}-${end.line}:${end.column}`

const raw = (value) => ({type: 'raw', value})
const text = (value) => ({type: 'text', value})
const element = (tagName, properties, ...children) => ({
  type: 'element',
  tagName,
  properties,
  children
})
const run = (children, plugin = rehypeStripNamespaces) =>
  unified().use([plugin]).runSync({type: 'root', children})
const print = (tree) => unified().use(rehypeStringify, {allowDangerousHtml: true}).stringify(tree)

function nodesAfter(markdown, plugin, source = markdown) {
  const processor = markdownProcessor(plugin)
  return nodesOf(processor.runSync(processor.parse(markdown), source))
}

describe('what is given back', () => {
  test.each([
    '<input disabled value="&quot;&amp;&lt;b&gt;" draggable="true">',
    '<div id="a">\nb</div>',
    '<pre id="a">b\n</pre>',
    '<pre id="a"></pre>',
    '<pre id="a"><b>\n</b></pre>',
    '<script>a < b && c</script>',
    '<textarea>\n\n&lt;/textarea&gt;</textarea>',
    '<template><br><b>&amp;</b><!--a--></template>',
    '<svg stroke-width="1"><path fill-rule="evenodd"></path></svg>',
    '<svg><link></link><textarea>\na</textarea></svg>',
    '<svg><style>&lt;img src=a onerror=go()&gt;</style></svg>',
    '<svg><foreignObject><style>a>b{}</style><br></foreignObject></svg>'
  ])('is written as it was: %j', (html) => {
    expect(print(run([raw(html)]))).toBe(html)
  })

  test.each([
    '<svg><a>b</a></svg>',
    '<math><mi>a</mi></math>',
    '<style>a{}</style>',
    '<title>a</title>',
    '<noscript><b>a</b></noscript>',
    '<template><b>a</b></template>',
    '<img id="a">'
  ])('is one node, as its parts mean something else alone: %s', (html) => {
    expect(run([raw(html)]).children).toStrictEqual([raw(html)])
  })

  test("holds the host's nodes that stand inside it", () => {
    const kept = {...raw('{{ a }}'), data: {kept: 'code'}}
    const path = element('path', {d: 'b', id: undefined})
    expect(print(run([raw('<svg>'), kept, path, raw('</svg>')]))).toBe(
      '<svg>{{ a }}<path d="b"></path></svg>'
    )
  })

  test('has no end tag for `plaintext`, which would be text', () => {
    expect(print(run([raw('<plaintext><b>')]))).toBe('<plaintext><b>')
  })

  test.each([
    ['a--><img>', '<!--a--&gt;<img>-->'],
    ['a--!><img>', '<!--a--!&gt;<img>-->'],
    ['><img>', '<!--&gt;<img>-->'],
    ['-><img>', '<!---&gt;<img>-->'],
    ['a->b', '<!--a->b-->']
  ])("does not let the host's comment %j end early", (value, expected) => {
    const tree = run([raw('<svg>'), {type: 'comment', value}, raw('</svg>')])
    expect(print(tree)).toBe(`<svg>${expected}</svg>`)
  })

  test('has the places of its tags', () => {
    const nodes = nodesAfter('a <b id="c">d</b><i id="e"></i><!--#f-->', rehypeStripNamespaces)
    expect(nodes.filter(({type}) => type === 'raw').map(({position}) => spanOf(position))).toEqual([
      '1:3-1:13',
      '1:18-1:18',
      '1:18-1:32',
      '1:32-1:32',
      '1:32-1:41'
    ])
  })
})

describe("the host's nodes", () => {
  test.each([
    {type: 'comment', value: '[if IE]>a<![endif]'},
    {type: 'text', value: 'a', data: {b: 1}},
    {type: 'custom', value: 'a'},
    {type: 'custom', position: {start: {line: 2, column: 1}, end: {line: 2, column: 3}}},
    {
      type: 'comment',
      value: 'a',
      position: {start: {line: 2, column: 1}, end: {line: 2, column: 9}}
    },
    {...element('form', {id: 'a', className: ['b'], hidden: false}, text('c')), data: {d: 1}},
    element('pre', {}, text('\na')),
    element('svg', {}, element('link', {}), element('path', {}))
  ])('come through as they are: %j', (node) => {
    expect(run([raw('<hr>'), structuredClone(node)]).children.slice(1)).toStrictEqual([node])
  })

  test('keep their places', () => {
    const placed = (plugin) =>
      nodesAfter('a <br> *b*\n\n- [x] `c`\n\n***', plugin)
        .filter(({type, tagName}) => type === 'element' && tagName !== 'br')
        .map(({position}) => position)
    expect(placed(keepsElements)).toEqual(placed(() => undefined))
  })

  test('are copied where formatting goes on after a block', () => {
    const nodes = nodesAfter('[a <div>b</div> c](/d)', keepsElements)
    const links = nodes.filter(({tagName}) => tagName === 'a')
    expect(links.map(({children}) => children[0].value)).toEqual(['a ', 'b', ' c'])
    expect(new Set(links.map(({properties}) => properties)).size).toBe(3)
  })

  test('are text after `plaintext`', () => {
    expect(String(trusting('a <plaintext>*b* <i>', rehypeStripNamespaces))).toContain(
      '<plaintext>b <i>'
    )
  })

  test('count as what their attributes say', () => {
    const hidden = element('input', {type: 'hidden', name: undefined})
    const tree = run([raw('<table>'), hidden, text(' \n'), raw('</table>')])
    expect(print(tree)).toBe('<table><input type="hidden"> \n</table>')
  })
})

describe('raw HTML', () => {
  test.each([
    ['an unknown parent', (...children) => ({type: 'custom', children})],
    ['`body`', (...children) => element('body', {}, ...children)]
  ])('does not reach out of %s', (_, parent) => {
    expect(run([parent(raw('<b>a')), text('b'), raw('<hr>')]).children).toMatchObject([
      parent(element('b', {}, text('a'))),
      text('b'),
      element('hr', {})
    ])
  })

  test.each([
    [[raw('<b ti'), raw('tle="a">b')], '<b title="a">b</b>'],
    [[raw('<td>a</td>')], '<td>a</td>'],
    [[raw('<!--a-->'), text('<b'), raw(' <COL>'), text('b')], '<!--a-->&#x3C;b b'],
    [[raw('<colgroup></colgroup>')], '<colgroup></colgroup>'],
    [[element('p', {}), raw('<col>')], '<p></p>'],
    [[raw('<div/>a')], '<div>a</div>'],
    [[raw('<b><![CDATA[a]]></b>')], '<b><!--[CDATA[a]]--></b>'],
    [[raw('<?a b>c?>')], '<!--?a b-->c?>'],
    [
      [element('p', {}, raw('<textarea>a')), raw('<b>b</b>')],
      '<p><textarea>a</textarea><b>b</b></p>'
    ],
    [[element('script', {}, raw('<b>a</script><i>b</i>'))], '<script><b>a</script><i>b</i>']
  ])('is read as a browser would: %j', (children, expected) => {
    expect(print(run(children, keepsElements))).toBe(expected)
  })

  test('is read wherever it stands, also after a parent that holds some', () => {
    const parent = (...children) => ({type: 'custom', children})
    const hr = element('hr', {})
    expect(run([parent(parent(raw('<hr>')), element('b', {}), raw('<hr>'))]).children).toEqual([
      parent(parent(hr), element('b', {}), hr)
    ])
  })

  test('can mute messages', () => {
    expect(idsOf(guarded('<!-- tidy-mute stray-end-tag -->\n\na </b>', rehypeRepair))).toEqual([])
  })

  test.each([
    ['a <b>c</b> d', '1:3-1:11'],
    ['<div>\n <b>c</b>\n</div>', '2:2-2:10'],
    ['a\n\n> <div>\n> <b>c</b>\n> </div>', '4:3-4:11'],
    ['- <div>a <b>c\n  d</b></div>', '1:10-2:8'],
    ['> <div>\r\n>  <b>c</b></div>', '2:4-2:12']
  ])('has its place in %j', (markdown, expected) => {
    const {position} = nodesAfter(markdown, keepsElements).find(({tagName}) => tagName === 'b')
    expect(spanOf(position)).toBe(expected)
    expect(markdown.slice(position.start.offset, position.end.offset)).toMatch(/^<b>.*<\/b>$/s)
  })

  test('has places without the source too', () => {
    const nodes = nodesAfter(
      'a\n\n- <div><b></b></div>\n\n<div>\n <b></b></div>',
      keepsElements,
      ''
    )
    expect(nodes.filter(({tagName}) => tagName === 'b').map(({position}) => position)).toEqual([
      {start: {line: 3, column: 8, offset: 10}, end: {line: 3, column: 15, offset: 17}},
      {start: {line: 6, column: 2, offset: 32}, end: {line: 6, column: 9, offset: 39}}
    ])
  })
})

describe('its faults', () => {
  const faultsIn = (...used) =>
    guarded(...used).messages.map(
      ({ruleId, place, ancestors}) =>
        `${spanOf(place)} ${ruleId} in ${ancestors.map((node) => node.tagName ?? node.type).join(' ')}`
    )

  test('have their places, and the elements around them', () => {
    expect(faultsIn('</u>\n\n*a </i> b* </b> c\n\n> d </s>\n\n</q>', rehypeRepair)).toEqual([
      '1:1-1:5 stray-end-tag in root',
      '3:4-3:8 stray-end-tag in root p em',
      '3:12-3:16 stray-end-tag in root p',
      '5:5-5:9 stray-end-tag in root blockquote p',
      '7:1-7:5 stray-end-tag in root'
    ])
  })

  test('end with their raw HTML, and not at the node after it', () => {
    expect(faultsIn('<div class="a\n\nb', rehypeRepair)).toEqual([
      '1:1-1:14 unfinished-tag in root'
    ])
  })

  test('are reported once', () => {
    expect(idsOf(guarded('a </b>', rehypeRepair, () => rehypeRepair()))).toEqual(['stray-end-tag'])
  })

  test("name Markdown's element that was cut short", () => {
    const [message] = guarded('a <div>b</div>', rehypeRepair).messages
    expect([message.ruleId, spanOf(message.place)]).toEqual([
      'markdown-nesting-changed',
      '1:1-1:15'
    ])
    expect(message.reason).toContain('`<p>`')
  })

  test('leave no note in the tree if there are none', () => {
    expect(run([raw('<hr>')]).data.rawFaults).toBeUndefined()
  })
})

test.each([{start: {line: 1, column: 1, offset: 0}}, {end: {line: 1, column: 1, offset: 0}}])(
  'half a position, as rehype-raw can leave, is dropped, but not by a checker: %j',
  (position) => {
    const picture = () => [{...element('img', {src: 'a'}), position}]
    expect(run(picture()).children).toStrictEqual([element('img', {src: 'a'})])
    expect(run(picture(), rehypeAccessibility).children).toStrictEqual(picture())
  }
)

import {defaultSchema} from 'hast-util-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeAllowlist, tidy} from '../../../index.js'
import {filter} from '../../support/allowlist.js'
import {describeInBrowser} from '../../support/browser.js'

const hostile = [
  '<script>hit()</script><SCRIPT SRC=//a></SCRIPT>',
  '<img src=x onerror=hit()><img/src=x/ONERROR="hit()">',
  '<a href="javascript:hit()">a</a><a href="JaVa\tScript:hit()">a</a><a href="\x01 java&#10;script&colon;hit()">a</a>',
  '<a href="data:text/html,<script>hit()</script>">a</a><a href="vbscript:hit()">a</a>',
  '<svg onload=hit()><a xlink:href="javascript:hit()"><set attributeName=href to="javascript:hit()"/></a><script>hit()</script></svg>',
  '<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=1 onerror=hit()&gt;">',
  '<svg></p><style><a id="</style><img src=1 onerror=hit()>">',
  '<svg><style>&lt;/style&gt;&lt;img src=1 onerror=hit()&gt;</style></svg>',
  '<form><math><mtext></form><form><mglyph><style></math><img src onerror=hit()>',
  '<noscript><p title="</noscript><img src=x onerror=hit()>">',
  '<iframe srcdoc="<script>hit()</script>"></iframe><object data="javascript:hit()"></object><embed src="javascript:hit()">',
  '<template><img src=x onerror=hit()></template><details open ontoggle=hit()>',
  '<!--><img src=x onerror=hit()>--><![CDATA[><img src=x onerror=hit()>]]><?a><img src=x onerror=hit()>?>',
  '<meta http-equiv=refresh content="0;javascript:hit()"><base href="javascript:hit()//"><link rel=import href=//a>',
  '<xmp><img src=x onerror=hit()></xmp><textarea></textarea><img src=x onerror=hit()></textarea><plaintext><img src=x onerror=hit()>',
  '{{ <img src=x onerror=hit()> }}<% <img src=x onerror=hit()> %>{% if a %}<div onclick=hit()>{% endif %}',
  '<img id=hit name=cookie><a id=location name=hit></a><form name=body><input name=submit></form>',
  '<xhtml:script>hit()</xhtml:script><xhtml:img src=x onerror=hit()><a:b><![CDATA[><img src=x onerror=hit()>]]></a:b>',
  '<img data-src="javascript:hit()"><img><noscript><img src="javascript:hit()"></noscript>',
  '<p>a<iframe src=x /><img src=x onerror=hit()><title><script>hit()</script>',
  'a </3 <img src=x onerror=hit()> x<y <img src=x onerror=hit()>',
  '<iframe src="https://video.example/" srcdoc="<script>hit()</script>" onload=hit()></iframe><iframe src="https://video.example@a.example/"></iframe>',
  '<p style="background:url(javascript:hit())" constructor=a __proto__=b>a</p><source srcset="a.png 1x, javascript:hit() 2x">'
]

describeInBrowser('with a preset, nothing that runs script survives', (session) => {
  const fromMarkdown = (html, options) =>
    unified()
      .use(remarkParse)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeAllowlist, options)
      .use(rehypeStringify, {allowDangerousHtml: true})
      .processSync(html)
  const routes = {
    'rehype-parse': filter,
    'tidy()': (html, options) =>
      tidy(html, {allowlist: {...options, stripCdata: true}, clean: true, showBodyOnly: true}),
    'raw nodes': fromMarkdown,
    'inline raw nodes': (html, options) => fromMarkdown(`Text *${html}*`, options)
  }
  const dangers = (outputs) =>
    session.page.evaluate(
      (pages) =>
        pages.flatMap((html) => {
          const holder = document.createElement('template')
          holder.innerHTML = html
          // Parsing twice brings out markup that mutates.
          holder.innerHTML = String(holder.innerHTML)
          return [...holder.content.querySelectorAll('*')]
            .filter(
              (element) =>
                element.matches(
                  'script, style, [srcdoc], iframe:not([src="https://video.example/"]), object, embed, svg, math, base, meta, link, form, template'
                ) ||
                [...element.attributes].some(
                  ({name, value}) =>
                    name.startsWith('on') ||
                    name === 'style' ||
                    (/^(?:id|name)$/.test(name) && !value.startsWith('user-content-')) ||
                    (/^(?:href|src|srcset)$/.test(name) &&
                      /(?:javascript|vbscript|data):/i.test(value.replace(/[\0- ]/g, '')))
                )
            )
            .map((element) => element.outerHTML)
        }),
      outputs
    )

  test('the check finds what is there without the allowlist', async () => {
    expect((await dangers(hostile)).length).toBeGreaterThan(hostile.length)
  })

  for (const [route, run] of Object.entries(routes)) {
    test.each([
      ...['article', 'blog', 'github', 'text'].map((preset) => ({preset})),
      {disallowed: 'escape'},
      {preset: 'github', disallowed: 'escape', frameHosts: ['video.example']},
      {
        frameHosts: ['video.example'],
        addTags: ['div', 'span', 'video', '*'],
        removeTags: ['svg', 'math', 'form', 'template']
      }
    ])(`through ${route}, with %j`, async (options) => {
      expect(await dangers(hostile.map((html) => String(run(html, options))))).toEqual([])
    })
  }
})

describe('options', () => {
  test.each([
    [
      {tags: ['*'], attributes: ['*']},
      '<x-a b="c" onclick="d"><script>e</script></x-a>',
      '<x-a b="c"></x-a>'
    ],
    [{tags: ['a'], attributes: ['onclick']}, '<a onclick="d"></a>', '<a onclick="d"></a>'],
    [
      {protocols: {src: ['data']}},
      '<img src="data:,"><a href="data:,">a</a>',
      '<img src="data:,"><a>a</a>'
    ],
    [
      {},
      '<a href="/a:b">a</a><a href="?a:b">b</a><a href="#top">c</a>',
      '<a href="/a:b">a</a><a href="?a:b">b</a><a href="#top">c</a>'
    ],
    [
      {},
      '<a href="#caf%C3%A9">a</a><p id="café"></p>',
      '<a href="#user-content-caf%C3%A9">a</a><p id="user-content-café"></p>'
    ],
    [{idPrefix: ''}, '<p id="a"></p>', '<p id="a"></p>'],
    [{comments: true}, '<!--a--><!--[if IE]><script></script><![endif]-->', '<!--a-->'],
    [
      {cssProperties: ['color', 'background*']},
      '<p style="color:red;background:url(\'javascript:a\');background-color:expression(a)"></p>',
      '<p style="color: red"></p>'
    ],
    [{tags: ['p'], replaceWith: 'p'}, '<h1>a</h1><div><div>b</div></div>', '<p>a</p><p>b</p>'],
    [{preset: 'text'}, '<p>a<b>b</b></p><p>c</p><table><tr><td>d<td>e</table>', 'ab\nc\nd e'],
    [{tags: ['style']}, '<svg><style>&lt;/style&gt;&lt;img&gt;</style></svg>', ''],
    [
      {preset: 'github'},
      '<input type="text" value="a"><td>b</td>',
      '<input value="a" disabled type="checkbox">b'
    ],
    [
      {schema: {...defaultSchema, attributes: {span: [['className', /^hljs-/]], '*': ['data*']}}},
      '<span class="hljs-a b" data-c="d" id="e">f</span>',
      '<span class="hljs-a" data-c="d">f</span>'
    ]
  ])('%j on %j', (options, html, expected) => {
    expect(filter(html, options)).toBe(expected)
  })

  test('a replacement has to be allowed itself', () => {
    expect(() => rehypeAllowlist({replaceWith: 'script'})).toThrow(/`script`.*`replaceWith`/)
  })
})

test('in tidy(), no other pass brings back what the list forbids', () => {
  const html = '<title>t</title><center><font color=red>a</font></center><img src=a.png>'
  const output = String(
    tidy(html, {
      clean: true,
      altText: 'b',
      encloseText: true,
      allowlist: {tags: ['img'], attributes: ['src']}
    })
  )
  expect(output).not.toMatch(/<(?:style|span|div|p)\b|class=|alt=/)
  expect(output).toContain('<img src="a.png">')
})

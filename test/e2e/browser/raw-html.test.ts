import fc from 'fast-check'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import {describe, expect, test} from 'vitest'
import rehypeTidy, {
  rehypeAccessibility,
  rehypeAllowlist,
  rehypeIndent,
  rehypePresentationalToCss,
  rehypeRepair,
  rehypeStripNamespaces
} from '../../../index.js'
import {describeInBrowser} from '../../support/browser.js'
import {
  guarded,
  markdownProcessor,
  markdownSoup,
  treePlugins,
  trusting
} from '../../support/markdown.js'
import {describeMessage, idsOf} from '../../support/messages.js'
import {runs} from '../../support/soup.js'

const timeout = 3_600_000

const active = [
  '<script>go()</script>',
  'a <img src="x" onerror="go()"> b',
  '<svg onload="go()"><path d="M0 0"></path></svg>',
  '<iframe srcdoc="&lt;script>parent.go()&lt;/script>"></iframe>',
  '<details open ontoggle="go()"><summary>a</summary></details>',
  '<a href="java&#9;script:go()">a</a>',
  '<form action="/a"><button>b</button></form>',
  '<input autofocus onfocus="go()">',
  '<object data="/a"></object>',
  '<meta http-equiv="refresh" content="0;url=/a">',
  '<link rel="stylesheet" href="/a.css">',
  '<style>body{display:none}</style>',
  '<div style="position: fixed; inset: 0">a</div>',
  '<div style="margin-top: -900px">a</div>',
  '<div style="height: 0">a</div>',
  '<div style="font-size: 900%">a</div>',
  '<div style="color: red; b\\61 ckground: url(/a)">a</div>',
  'a <span style="padding: 900px; background-color: white">b</span>',
  '<div class="fixed inset-0">a</div>',
  '<img id="config" src="/a.png">',
  '<img src="data:image/svg+xml,a">',
  '<a href="/a" target="_top">a</a>',
  '<table cellpadding="900"><tbody><tr><td>a</td></tr></tbody></table>',
  '<x-widget data-on="go()">a</x-widget>',
  '<!--[if IE]><script>go()</script><![endif]-->',
  '<!--#exec cmd="go"-->'
]

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]
const treeAfter = (text, ...used) => {
  const processor = markdownProcessor(...used)
  return processor.runSync(processor.parse(text), text)
}

describe('markup that is not known to be harmless', () => {
  test.each(active)('%s is left to the host', (text) => {
    const start = /<(?:!--|[a-z-]+)/.exec(text)[0]
    for (const plugin of [rehypeStripNamespaces, rehypeAccessibility]) {
      expect(String(guarded(text, plugin))).not.toContain(start)
      expect(String(guarded(text, plugin, rehypeRaw))).toBe(String(guarded(text, rehypeRaw)))
    }
  })

  test('is cleaned all the same, and Markdown inside it stays Markdown', () => {
    const text = '<div onclick="go()" align="right">\n\n*a* <font color="red">b</font>\n\n</div>'
    const inner = '\n<p><em>a</em> <span style="color: red">b</span></p>\n'
    expect(String(trusting(text, rehypePresentationalToCss))).toMatch(
      new RegExp(`^<div onclick="go\\(\\)" style="text-align: right[^>]*>${inner}</div>$`)
    )
    expect(String(guarded(text, rehypePresentationalToCss))).toContain(`>${inner}&#x3C;/div>`)
  })

  test('keeps the first blank line of a `pre`, and the case of names in SVG', () => {
    for (const text of [
      '<pre id="a">\n\nb</pre>',
      '<svg viewBox="0 0 1 1"><style>a&gt;b{}</style></svg>'
    ])
      expect(String(trusting(text, rehypeStripNamespaces))).toBe(
        text.startsWith('<svg') ? `<p>${text}</p>` : text
      )
  })

  test('stays an element with `allowDangerousHtml`', () => {
    for (const [plugin, options] of Object.values(treePlugins).slice(1)) {
      // The minifier never reads raw HTML.
      if (options.force || plugin.name === 'rehypeMinify') continue
      const html = guarded('<script>go()</script>', [
        plugin,
        {...options, allowDangerousHtml: true}
      ])
      expect(String(html).trim()).toBe('<script>go()</script>')
    }
  })

  test('stays an element if the allowlist was told to allow it', () => {
    const allowlist = {tags: ['iframe'], attributes: ['src']}
    const text = '<iframe src="/a" onload="go()"></iframe>'
    for (const used of [
      [[rehypeAllowlist, allowlist]],
      [[rehypeTidy, {allowlist}]],
      [rehypeIndent, [rehypeAllowlist, allowlist], rehypeRepair]
    ])
      expect(String(guarded(text, ...used)).trim()).toBe('<iframe src="/a"></iframe>')
  })
})

test.each([
  '<p><a href="mailto:a@b.c" title="d" rel="nofollow" target="_blank">e</a> <img src="/f.png" alt="g" width="900"></p>',
  '<table border="1"><tbody><tr><td style="height: 90px; padding: 4px 1em; color: rgb(1, 2, 3)">a</td></tr></tbody></table>',
  '<pre><code class="language-c++">a</code></pre>',
  '<details open><summary>a</summary><!-- b --></details>'
])('harmless markup becomes elements: %s', (text) => {
  expect(String(guarded(text, rehypeStripNamespaces))).toBe(text)
})

test('classes that the conversion to CSS made are elements too, with their sheet', () => {
  const html = guarded('a <font color="red">b</font>', [
    rehypePresentationalToCss,
    {output: 'classes'}
  ])
  expect(String(html)).toMatch(
    /^<style>[^]*\.c1 \{ color: red \}[^]*<\/style><p>a <span class="c1">b<\/span><\/p>$/
  )
})

test("the host's own elements stay, whatever they are", () => {
  const text = '- [x] a <b>b</b> [c](irc://d)'
  expect(String(guarded(text, rehypeStripNamespaces))).toBe(String(guarded(text, rehypeRaw)))
})

describe('nesting', () => {
  test.each([
    ['one <div>two</div> three', '<p>one </p><div>two</div> three<p></p>'],
    ['[a <a href="/b">b</a> c](/a)', '<p><a href="/a">a </a><a href="/b">b</a> c</p>']
  ])('%s', (text, html) => {
    expect(String(guarded(text, rehypeStripNamespaces))).toBe(html)
    expect(idsOf(guarded(text, rehypeRepair))).toContain('markdown-nesting-changed')
  })

  test('a quote that is not closed ends with its block', () => {
    const file = trusting('<div class="note>\n\nNext', [rehypeRepair, {}])
    expect(String(file)).toBe('<!--<div class="note>-->\n<p>Next</p>')
    expect(idsOf(file)).toContain('unfinished-tag')
  })

  test('text after a leading `col` is kept', () => {
    expect(String(guarded('<col>\n\nNext', rehypeStripNamespaces))).toContain('<p>Next</p>')
  })

  test('is that of rehype-raw', {timeout}, () => {
    // In SVG, rehype-raw writes `textarea` as `textArea`.
    const shape = (node) =>
      /^(?:script|textarea)$/i.test(node.tagName)
        ? node.tagName.toLowerCase()
        : node.type === 'text'
          ? node.value
          : node.type === 'comment'
            ? ''
            : `(${node.tagName ?? ''}${JSON.stringify(node.properties ?? '')}${node.children.map(shape).join('')})`
    fc.assert(
      fc.property(markdownSoup, (soup) => {
        // rehype-raw loses text in a script that is left open, and at the very end of an open table.
        const text = `${soup.replace(/<(script|textarea)[^>]*>/g, '$&a</$1>')}<hr>`
        fc.pre(nodesOf(treeAfter(text)).some(({type}) => type === 'raw'))
        expect(shape(treeAfter(text, [rehypeStripNamespaces, {allowDangerousHtml: true}]))).toBe(
          shape(treeAfter(text, rehypeRaw))
        )
      }),
      runs
    )
  })
})

test('no plugin leaves active markup as elements', {timeout}, () => {
  fc.assert(
    fc.property(markdownSoup, fc.constantFrom(...Object.values(treePlugins)), (text, plugin) => {
      const live = nodesOf(treeAfter(text, plugin)).filter(
        ({tagName, properties}) =>
          /^(?:script|form|svg|button|textarea)$/.test(tagName) || properties?.onClick
      )
      expect(live).toEqual([])
    }),
    runs
  )
})

test('a checker leaves the tree as it got it', {timeout}, () => {
  const checkers = [
    rehypeAccessibility,
    [rehypeRepair, {checkOnly: true}],
    [rehypeTidy, {checkOnly: true, clean: true, allowlist: true}]
  ]
  fc.assert(
    fc.property(markdownSoup, fc.constantFrom(...checkers), (text, checker) => {
      expect(treeAfter(text, checker)).toStrictEqual(treeAfter(text))
    }),
    runs
  )
})

describe('messages', () => {
  const text = 'a </em> b\n\n<div onclick="go()">\n<img src="c.png">\n</div>'
  const said = (...used) =>
    guarded(text, ...used)
      .messages.map(describeMessage)
      .sort()

  test('do not depend on the order of the plugins', () => {
    expect(said(rehypeIndent, rehypeRepair)).toEqual(said(rehypeRepair, rehypeIndent))
    expect(said(rehypeIndent, rehypeRepair)).toContainEqual(
      expect.stringMatching(/^1:3 warning stray-end-tag/)
    )
  })

  test('on raw HTML name the elements around it', () => {
    const [message] = guarded('> a </em> b', rehypeIndent, rehypeRepair).messages
    expect(message.ancestors.map((node) => node.tagName ?? node.type)).toEqual([
      'root',
      'blockquote',
      'p'
    ])
  })

  test('are not silenced by a byte-order mark', () => {
    expect(guarded(`\uFEFF${text}`, rehypeRepair).messages.map(describeMessage).sort()).toEqual(
      said(rehypeRepair)
    )
    expect(idsOf(guarded(`\uFEFF${text}`, rehypeRepair))).toContain('missing-attribute')
  })
})

test.each([
  ['Write \\<o:p> so<o:p></o:p>', 'Write &#x3C;o:p> so'],
  ['<o:p></o:p>Write &lt;o:p> and \\</o:p>', 'Write &#x3C;o:p> and &#x3C;/o:p>'],
  ['A slash \\\\<o:p></o:p>', 'A slash \\']
])('escaped text is no tag, also for a second plugin: %s', (text, html) => {
  expect(String(guarded(text, rehypeStripNamespaces, rehypeAllowlist))).toBe(`<p>${html}</p>`)
})

describeInBrowser("strangers' Markdown in a browser", (session) => {
  const text = active.join('\n\n')
  const hosts = {
    'rehype-stringify': (plugin) => String(guarded(text, plugin)),
    'react-markdown': (plugin) =>
      renderToStaticMarkup(createElement(Markdown, {rehypePlugins: [plugin]}, text)),
    'react-markdown with skipHtml': (plugin) =>
      renderToStaticMarkup(createElement(Markdown, {rehypePlugins: [plugin], skipHtml: true}, text))
  }

  async function callsIn(html) {
    await session.page.setContent(
      `<script>window.calls = 0; window.go = () => void window.calls++</script>${html}`
    )
    await session.page.waitForTimeout(50)
    return session.page.evaluate(() => window.calls)
  }

  test('runs its script where that is allowed', async () => {
    const html = guarded(active.slice(0, 5).join('\n\n'), [
      rehypeIndent,
      {allowDangerousHtml: true}
    ])
    expect(await callsIn(String(html))).toBeGreaterThan(1)
  })

  test.each(Object.entries({...treePlugins, rehypeAllowlist}))(
    'runs nothing after %s',
    async (_, plugin) => {
      for (const render of Object.values(hosts)) expect(await callsIn(render(plugin))).toBe(0)
    }
  )
})

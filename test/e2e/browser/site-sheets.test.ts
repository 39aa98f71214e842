import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {rehypeIndent, rehypePresentationalToCss, rehypeRepair, tidy} from '../../../index.js'
import {describeInBrowser} from '../../support/browser.js'
import {sandbox} from '../../support/command.js'
import {guarded} from '../../support/markdown.js'
import {idsOf} from '../../support/messages.js'
import {stock} from '../../support/stock.js'

const page = (head, body = '<p>one</p><p>two</p>') =>
  `<!DOCTYPE html><html lang="en"><head><title>t</title>${head}</head><body>${body}</body></html>`
const link = (href, rest = '') => `<link rel="stylesheet" href="${href}"${rest}>`
const inline = 'p{display:inline}'
const touches = (html) => String(html).includes('</p><p>')
const part = (html, options) =>
  String(tidy(html, {fragment: true, indent: 'auto', wrap: 20, ...options}))

describe('the library', () => {
  test('asks for each sheet by its address from the page', () => {
    const asked = []
    const sheets = {
      '../css/a.css?v=1': '@import url(parts/b.css) layer(b);',
      '../css/parts/b.css': inline
    }
    const readStyleSheet = (href, file) => (asked.push([href, typeof file.messages]), sheets[href])
    expect(
      touches(
        tidy(page(`<base href="../">${link('css/a.css?v=1')}`), {readStyleSheet, repair: false})
      )
    ).toBe(true)
    expect(asked).toEqual(Object.keys(sheets).map((href) => [href, 'object']))
  })

  test.each([' media="print"', ' disabled', ' title="dark"'])(
    'a sheet with%s only may apply',
    (rest) => {
      const html = page(link('a.css', rest), '<b>one</b><b>two</b>')
      expect(String(tidy(html, {readStyleSheet: () => 'b{display:block}'}))).toContain('</b><b>')
      expect(
        String(tidy(html.replace(rest, ''), {readStyleSheet: () => 'b{display:block}'}))
      ).toContain('</b>\n<b>')
    }
  )

  test('every plugin that asks the CSS takes `styleSheets`', () => {
    const styleSheets = [`${inline} font{color:blue} a[href="a b"]{color:red}`]
    const html = '<p><font size="1">one</font></p><p><a href="a b">two</a></p>'
    const plugins = [rehypePresentationalToCss, rehypeRepair, rehypeIndent].map((plugin) => [
      plugin,
      {styleSheets}
    ])
    expect(String(stock(html, ...plugins))).toBe(`${html}\n`)
  })

  test('a sheet that is not read is named once, and menus are left as they are', () => {
    const file = stock(
      page(link('a.css'), '<ul><li>a</li><li>b</li></ul><p>c</p><p></p>'),
      rehypeRepair,
      rehypeIndent
    )
    expect(
      file.messages.filter(({ruleId}) => ruleId === 'style-sheet-unread').map(({actual}) => actual)
    ).toEqual(['a.css'])
    expect(String(file)).toMatch(/<li>a<\/li><li>b<\/li>\s*<\/ul>\n +<p>c/)
  })

  test('bad values say what is wrong', () => {
    expect(() => tidy('', {styleSheets: ['site.css']})).toThrow(/not their paths/)
    expect(() => tidy('', {keepWhitespaceIn: ['a[']})).toThrow(/CSS selectors/)
    expect(() => tidy(page(link('a.css')), {readStyleSheet: async () => ''})).toThrow(/promise/)
  })
})

describe('what others read', () => {
  test.each([
    '<code>one two three four five six</code>',
    '<kbd>one two three  four\nfive six</kbd>',
    '<div class="mermaid">a\n b\nc</div>',
    '<option><div>one</div><div>two</div></option>',
    '<div markdown="1">- a\n- b</div>',
    '<p>$$a % note\n+ b$$</p>'
  ])('%j stays as it is', (html) => expect(part(html)).toBe(`${html}\n`))

  test('`keepWhitespaceIn` takes selectors', () => {
    const html = '<div class="poem"><p>a  b</p></div><p>c  d</p>'
    expect(part(html, {keepWhitespaceIn: '.poem > p, q'})).toMatch(/a {2}b[^]*c d/)
  })

  test('a heading in raw HTML keeps the text that a later plugin makes its id from', () => {
    const texts = []
    guarded(
      '<h2>A heading that is long</h2>',
      [rehypeIndent, {wrap: 10, allowDangerousHtml: true}],
      () => (tree) => void texts.push(tree.children[0].children[0].value)
    )
    expect(texts).toEqual(['A heading that is long'])
  })

  test('a style stays between its conditional comments', () => {
    const body = '<!--[if !mso]><!--><style>p{color:red}</style><!--<![endif]-->'
    expect(String(tidy(page('', body), {format: false}))).toContain(body)
  })
})

describe('on request', () => {
  test('SVG is indented outside its text', () => {
    expect(
      part('<svg><g><path d="M0"/></g><text>a<tspan>b</tspan></text></svg>', {indentSvg: true})
    ).toBe('<svg>\n  <g>\n    <path d="M0" />\n  </g>\n  <text>a<tspan>b</tspan></text>\n</svg>\n')
  })

  test('Prettier formats embedded code, at its depth, and a second run changes nothing', () => {
    const code =
      '<style>p{color:red;/* a\n b */}</style><script>let a=`b\n c`</script><script>if (</script>'
    const box = sandbox()
    const {stdout, stderr} = box.run('-i --prettier', page(code))
    expect(stdout).toContain(
      '    <style>\n      p {\n        color: red; /* a\n       b */\n      }\n    </style>'
    )
    expect(stdout).toContain('let a = `b\n c`;')
    expect(stderr).toMatch(/The code in `<script>` is not formatted: Unexpected token/)
    expect(box.run('-i --prettier', stdout).stdout).toBe(stdout)
  })

  test('code whose hash a security policy lists is left', () => {
    const policy = `<meta http-equiv="content-security-policy" content="script-src 'sha256-YQ=='">`
    const file = tidy(page(`${policy}<script>a()</script>`), {formatEmbedded: () => 'b()'})
    expect(String(file)).toContain('<script>a()</script>')
    expect(idsOf(file)).toContain('embedded-code-kept')
  })
})

describe('the command', () => {
  test.each([
    ['../css/a%20b.css?v=2#c', 'css/a b.css'],
    ['/css/a.css', 'css/a.css'],
    ['/project/v2/css/a.css', 'css/a.css'],
    ['/project/css/a.css', 'project/css/a.css']
  ])('finds %s', (href, name) => {
    const box = sandbox({'site/docs/a.html': page(link(href)), [`site/${name}`]: inline})
    expect(box.run('-m site').stderr).not.toContain('style sheet')
    expect(touches(box.read('site/docs/a.html'))).toBe(true)
  })

  test.each([
    ['UTF-16', Buffer.from('\uFEFF.é p{display:inline}', 'utf16le')],
    ['its `@charset`', Buffer.from('@charset "macintosh";.\x8E p{display:inline}', 'latin1')],
    ['windows-1252', Buffer.from('.é p{display:inline}', 'latin1')]
  ])('reads a sheet in %s', (_, bytes) => {
    const box = sandbox({
      'a.html': page(link('a.css'), '<div class="é"><p>one</p><p>two</p></div>'),
      'a.css': bytes
    })
    expect(touches(box.run('a.html').stdout)).toBe(true)
  })

  test('reads nothing outside the site, and says so once for all pages', () => {
    const html = page(link('../outer.css') + link('linked.css') + link('https://example.org/a.css'))
    const box = sandbox({'site/a.html': html, 'site/b.html': html, 'outer.css': inline})
    fs.symlinkSync(box.at('outer.css'), box.at('site/linked.css'))
    const {stdout, stderr} = box.run('site')
    expect(touches(stdout)).toBe(false)
    expect(stderr.match(/outside the site's folder|on the network/g)).toHaveLength(3)
    expect(touches(box.run('--site-root . site').stdout)).toBe(true)
    expect(box.run('--site-root nowhere site')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a folder')
    })
  })

  test('names an import cycle, and still uses the sheets', () => {
    const box = sandbox({
      'a.html': page(link('a.css')),
      'a.css': '@import "b.css";',
      'b.css': `@import "./a.css";${inline}`
    })
    const {stdout, stderr} = box.run('a.html')
    expect(touches(stdout)).toBe(true)
    expect(stderr).toContain('`a.css` imports itself')
  })

  test('`--verify` says when it has no browser', () => {
    const {status, stderr} = sandbox({'a.html': page('')}).run('--verify -m a.html', '', {
      CHROMIUM: 'no-such-browser'
    })
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('cannot start the browser `no-such-browser`')
    ])
  })
})

describeInBrowser('`--verify`', () => {
  test('sees a change of weight where the `font` shorthand cannot spell the font', () => {
    const style = '<style>*{font-kerning:none;font-family:monospace}strong{font-weight:400}</style>'
    const {stderr} = sandbox().run(
      '--verify --logical-emphasis yes',
      page(style, '<p><b>T</b></p>')
    )
    expect(stderr).toContain('the text “T” would change its colour or font')
  })

  test('writes the pages that look the same, and no other', () => {
    const changing = page(link('/a.css'), '<p></p><p>Low water</p>')
    const box = sandbox({
      'site/a.html': changing,
      'site/b.html': page(link('/a.css')),
      'site/a.css': '@media (max-width: 500px){p{height:50px}}'
    })
    const {status, stderr} = box.run('--verify --drop-empty-paras yes -i -m site')
    expect(status).toBe(2)
    expect(stderr).toMatch(
      /not written: at a width of 390 pixels, the text “Low water” would move .*a\.html/
    )
    expect(box.read('site/a.html')).toBe(changing)
    expect(box.read('site/b.html')).toContain('\n    <p>one</p>\n')
  })
})

// Faults that users met in other tools, each run through the command as they ran theirs.
import {describe, expect, test} from 'vitest'
import {sandbox} from '../../support/command.js'
import {item} from '../../support/office.js'
import {page} from '../../support/page.js'
import {xmlText} from '../../support/xml.js'

const run = (args, input) => sandbox().run(args, input)
const fragment = (args, input) => run(`--show-body-only yes ${args}`, input).stdout
const savedByWord = (body) =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><title>t</title></head><body>${body}</body></html>`
const tight = (html) => html.replace(/>\s+/g, '>').replace(/\s+</g, '<')

describe('wrapping and indenting', () => {
  test.each([
    [
      'no space is added in or after a long CJK link',
      '-w 20',
      '<p><a href="/a/very/long/path/to/a/page.html">目錄</a>頁面</p>',
      '<p><a href="/a/very/long/path/to/a/page.html">目錄</a>頁面</p>\n'
    ],
    [
      'lines break only at whitespace',
      '-w 12',
      '<p>Let |length| be |width|</p>',
      '<p>Let\n|length| be\n|width|</p>\n'
    ],
    [
      'white-space in a style attribute is honoured',
      '--indent yes',
      '<div style="white-space:pre-wrap"><p>up   down </p></div>',
      '<div style="white-space:pre-wrap"><p>up   down </p></div>\n'
    ],
    [
      'a line break after an inline start tag stays a space',
      '',
      '<p>Take a<em>\nred</em> pen</p>',
      '<p>Take a<em> red</em> pen</p>\n'
    ],
    [
      'code keeps its lines',
      '-i',
      '<pre><code>a:\n  - b\n  - c\n</code></pre>',
      '<pre><code>a:\n  - b\n  - c\n</code></pre>\n'
    ],
    [
      'a blank first line survives',
      '',
      '<pre>\n\na</pre><textarea>\n\nb</textarea>',
      '<pre>\n\na</pre>\n<textarea>\n\nb</textarea>\n'
    ],
    [
      'each level adds a tab',
      '-i --indent-with-tabs yes',
      '<main><div><div><p>a</p></div></div></main>',
      '<main>\n\t<div>\n\t\t<div>\n\t\t\t<p>a</p>\n\t\t</div>\n\t</div>\n</main>\n'
    ],
    [
      'brackets stay tight against an element',
      '-i -w 22',
      '<p>Ask at the desk (<b>hall</b>) today</p>',
      '<p>\n  Ask at the desk\n  (<b>hall</b>) today\n</p>\n'
    ]
  ])('%s', (_, args, input, expected) => {
    expect(fragment(args, input)).toBe(expected)
  })

  test('no line break is put in a CSS string', () => {
    const style =
      "<style>\np { font-family: 'A Rather Long Name', 'Another Name As Long' }\n</style>"
    expect(run('-w 20', page('<p>a</p>', style)).stdout).toContain(style)
  })

  test('a line comment in a script does not swallow the next line', () => {
    expect(
      run('--vertical-space auto -w 0', page('<script>\n// first\ngo()\n</script>')).stdout
    ).toContain('// first\ngo()')
  })
})

describe('valid HTML is kept, and draws no message', () => {
  test.each([
    ['a custom element', '', '<price-tag value="4">Four</price-tag>'],
    [
      "a custom element's attribute value",
      '--custom-tags blocklevel',
      '<tab-list selected="second">Tabs</tab-list>'
    ],
    ['a row in a template', '', '<template><tr><td>a</td></tr></template>'],
    ['a heading in a summary', '', '<details><summary><h3>a</h3></summary><p>b</p></details>'],
    ['an end tag in a script string', '', '<script>const a = "<b>c</b>";</script>'],
    [
      'new attributes',
      '--drop-proprietary-attributes yes',
      '<img src="a.png" alt="A" loading="lazy" decoding="async"><video src="a.mp4" muted playsinline></video>'
    ],
    [
      'a mail address that ends like a sound file',
      '-access 3',
      '<main><h1>Mail</h1><p><a href="mailto:shop@example.com.au">Mail the shop</a></p></main>'
    ]
  ])('%s', (_, args, markup) => {
    const {status, stdout, stderr} = run(args, page(markup))
    expect(tight(stdout)).toContain(markup)
    expect([status, stderr]).toEqual([0, ''])
  })

  test('an address with accents', () => {
    const {status, stdout} = run('', page('<a href="/küche/süß">a</a>'))
    expect(stdout).toContain('href="/küche/süß"')
    expect(status).toBe(0)
  })

  test('a block in a link under HTML 4, and a style in noscript, stay where they are', () => {
    const markup =
      '<a href="/sale"><div>Sale</div></a><noscript><style>p{color:red}</style></noscript>'
    expect(
      tight(
        run('', page(markup).replace('html>', 'html PUBLIC "-//W3C//DTD HTML 4.01//EN">')).stdout
      )
    ).toContain(`<body>${markup}`)
  })

  test("HTML5's references become their characters", () => {
    expect(fragment('', '&check;&starf;')).toBe('✓★\n')
  })

  test('with its only warning muted, a run reports nothing and succeeds', () => {
    expect(
      run('--mute MISSING_DOCTYPE', page('<p>a</p>').replace('<!DOCTYPE html>', ''))
    ).toMatchObject({status: 0, stderr: ''})
  })
})

describe('-clean', () => {
  test('a fragment keeps its styles', () => {
    expect(fragment('-c', '<p style="color: navy">a</p>')).toBe('<p style="color: navy">a</p>\n')
  })

  test('nested divs keep their own classes', () => {
    const markup = '<div class="a"><div class="b"><div class="c">d</div></div></div>'
    expect(tight(run('-c', page(markup)).stdout)).toContain(markup)
  })

  test("a font's background stays around its words", () => {
    expect(run('-c', page('<p><font style="background: pink">a</font></p>')).stdout).toContain(
      '<p><span style="background: pink">a</span></p>'
    )
  })
})

describe('Word and Google Docs', () => {
  test.each([
    [
      'smart tags go, and their text stays',
      savedByWord('<p class=MsoNormal>In <st1:place>Bath</st1:place> now<o:p></o:p></p>'),
      '<p>In Bath now</p>'
    ],
    [
      'a filtered export is cleaned, and keeps its dash',
      `<meta name=Generator content="Microsoft Word 15 (filtered)"><body><div class=WordSection1><p class=MsoNormal><span style='font-size:12.0pt'>So—no</span></p></div>`,
      '<p>So—no</p>'
    ],
    [
      'a numbered list nests in a bulleted one',
      savedByWord(item(1, '·', 'Tea') + item(2, '1.', 'Green') + item(1, '·', 'Milk')),
      '<ul>\n<li>Tea\n<ol>\n<li>Green</li>\n</ol>\n</li>\n<li>Milk</li>\n</ul>'
    ],
    [
      'a space alone in a span stays',
      savedByWord(
        "<p class=MsoNormal>hot<i> </i>mint<span style='letter-spacing:-.1pt'> </span>tea</p>"
      ),
      '<p>hot mint tea</p>'
    ],
    [
      'a VML picture becomes an img',
      savedByWord(
        '<p class=MsoNormal><v:shape><v:imagedata src="map.png" o:title="Map"/></v:shape></p>'
      ),
      '<p><img src="map.png" alt="Map"></p>'
    ]
  ])('%s', (_, input, expected) => {
    expect(fragment('--word-2000 yes', input)).toBe(`${expected}\n`)
  })

  test('real bold stays bold', () => {
    expect(
      fragment(
        '-g',
        '<p><span style="font-weight:400">Be </span><span style="font-weight:700">bold</span></p>'
      )
    ).toBe('<p>Be <strong>bold</strong></p>\n')
  })
})

describe('XHTML, encodings and templates', () => {
  test('CDATA markers in a script hide behind comments', () => {
    const {stdout} = run('-asxhtml', page('<script>if (a < 1 && b) c()</script>'))
    expect(stdout).toContain('<script>/*<![CDATA[*/\nif (a < 1 && b) c()\n/*]]>*/</script>')
    expect(xmlText(stdout)).toContain('a < 1 && b')
  })

  test('XHTML in ASCII has numeric references only', () => {
    const {stdout} = run('-asxhtml --output-encoding ascii', page('<p>5&nbsp;años</p>'))
    expect(stdout).toContain('5&#160;a&#241;os')
    expect(xmlText(stdout)).toContain('5\xA0años')
  })

  test('a declared encoding is read, and the declaration follows the output', () => {
    const {stdout} = run(
      '--output-encoding utf8',
      Buffer.from(page('<p>pâté</p>', '<meta charset="windows-1252">'), 'latin1')
    )
    expect(stdout).toMatch(/<meta charset="utf-8">[^]*<p>pâté<\/p>/)
  })

  test('PHP with quotes stays whole in an attribute', () => {
    const markup = '<img src="a/<?php echo b("c"); ?>.png" alt="D">'
    expect(fragment('', markup)).toBe(markup)
  })

  test('a PHP block does not creep to the right', () => {
    const code = '<?php\n  $a = 1;\n  echo $a;\n?>'
    const first = run('-i', page(`\n<div>\n${code}\n</div>\n`)).stdout
    expect(first).toContain(code)
    expect(run('-i', first).stdout).toBe(first)
  })
})

import {compileSync} from '@mdx-js/mdx'
import ariaQuery from 'aria-query'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {rehypeRepair, tidy} from '../../index.js'
import {rolesWithState} from '../../lib/standard/aria/roles.js'
import {idsOf} from '../support/messages.js'
import {page} from '../support/page.js'

const warnings = (file) => file.messages.filter(({fatal}) => fatal !== undefined)
const check = (html, options) => warnings(tidy(html, {format: false, ...options}))
const faultsOf = (html, options) => check(html, options).map(({ruleId}) => ruleId)

/** Markup with a gap, what is valid there, and what is not. */
function gaps(id, rows, wrap = page) {
  describe.each(rows)(`${id}: %s`, (markup, valid, invalid) => {
    const fill = (value) => wrap(markup.replace('@', () => value))
    test.each(valid)('takes %j', (value) => expect(faultsOf(fill(value))).toEqual([]))
    test.each(invalid)('faults %j', (value) => {
      expect(faultsOf(fill(value))).toEqual([id])
      expect(faultsOf(fill(value), {validate: false})).toEqual([])
    })
  })
}
const inHead = (markup) => page('', markup)

gaps('invalid-value', [
  [
    '<time datetime="@">x</time>',
    ['2032-02-29', '02-29', '2026-W53', '23:59:59.999', '2031-05-17 09:30Z', 'P2DT3H', '1h 30m'],
    ['2100-02-29', '2031-W53', '24:00', '0000', 'PT', '17/05/2031']
  ],
  ['<ins datetime="@">x</ins>', ['2031-05-17T09:30-0330'], ['2031-05-17T09:30', '2031-05']],
  [
    '<a href="@">x</a>',
    [
      '',
      '//example.com',
      'http://[2001:db8::7]:81/',
      'https://bücher.example/é',
      'ssh://git@example.com/a',
      'http://192.0.2.7'
    ],
    [
      'https://me:pw@example.com',
      'http://example.com:70000',
      'http://0300.0.2.7',
      'ftp:files',
      '/a[0]',
      'data:text',
      'http://a..example'
    ]
  ],
  [
    '<img alt="" src="a" srcset="@">',
    ['b', 'a,b 1.5x, c 2x', 'b, c .5x'],
    ['', 'b,', 'b 2x, c 2.0x', 'b 0x', 'b 9w, c 2x', 'b 2x 9w']
  ],
  [
    '<img alt="" src="a" srcset="b 9w" sizes="@">',
    ['0', '(width < 30em) 90vw, calc(50vw - 1em)', 'not (hover) 1px, 2px'],
    ['50%', '-2em', '1px, 2px', 'screen 1px, 2px', '('.repeat(9000)]
  ],
  [
    '<p lang="@">x</p>',
    ['', 'sr-Latn-RS', 'es-419', 'zh-yue', 'de-CH-1996', 'x-pirate', 'fr-u-co-trad', 'i-klingon'],
    ['jp', 'eng', 'en-UK', 'fr-yue']
  ],
  [
    '<input autocomplete="@">',
    ['off', 'section-a shipping work tel', 'username webauthn'],
    ['nope', 'street-address', 'work name', 'email billing']
  ],
  ['<input type="number" autocomplete="@">', ['bday-year'], ['email']],
  ['<input type="week" min="@">', ['2031-W01'], ['2031-01']],
  ['<input type="number" step="@">', ['any', '1e-2'], ['0', '+1']],
  ['<meter value="@" min="2" max="8"></meter>', ['2', '8'], ['1.9', '9', 'half']],
  ['<embed src="a" type="@">', ['video/mp4; codecs=&quot;a, b&quot;'], ['video', 'video/mp4;']],
  [
    '<iframe sandbox="@"></iframe>',
    ['', 'allow-forms ALLOW-MODALS'],
    ['allow-all', 'allow-forms allow-forms']
  ],
  ['<button command="@">x</button>', ['show-modal', '--sail'], ['showmodal']],
  ['<script src="a" integrity="@"></script>', ['sha384-YWJj sha512-YQ=='], ['sha1-YWJj']],
  ['<a href="a" rel="@">x</a>', ['noopener my-own'], ['preload', 'me me']]
])

gaps(
  'invalid-value',
  [
    [
      '<style media="@"></style>',
      [
        '',
        'print, (20em <= width < 40em)',
        'only screen and (aspect-ratio: 16/9)',
        '(-moz-touch-enabled: 1)',
        '((hover) or (color))'
      ],
      [
        'handheld',
        'screen and',
        '(min-width: 40)',
        '(hover) and (color) or (grid)',
        '(min-hover: none)'
      ]
    ],
    ['<meta http-equiv="refresh" content="@">', ['3', '0; URL=a.html'], ['soon', '0, a.html']],
    [
      '<meta http-equiv="content-security-policy" content="@">',
      ["img-src 'self' data:; sandbox"],
      ["img-src 'mine'", 'image-src *']
    ]
  ],
  inHead
)

gaps('invalid-script-data', [
  [
    '<script type="importmap">@</script>',
    ['{"imports": {"a/": "/lib/a/"}}'],
    ['{', '[]', '{"import": {}}', '{"imports": {"a/": "/a"}}']
  ],
  [
    '<script type="speculationrules">@</script>',
    ['{"prerender": [{"where": {"not": {"href_matches": "/out"}}}]}'],
    ['{}', '{"prefetch": [{"source": "list"}]}', '{"prefetch": [{"where": {"or": []}}]}']
  ]
])

gaps('attribute-conflict', [
  [
    '<input @>',
    ['type="file" accept=".pdf"', 'type="EMAIL" multiple', 'pattern="a"'],
    ['accept=".pdf"', 'type="range" required', 'type="date" placeholder="a"']
  ],
  [
    '<script @></script>',
    ['type="module" async', 'src="a" defer'],
    ['defer', 'type="module" src="a" nomodule', 'type="text/plain" src="a"']
  ],
  [
    '<img alt="" src="a" @>',
    ['srcset="b 9w" loading="lazy"'],
    ['srcset="b 9w"', 'sizes="9px"', 'srcset="b 9w" sizes="auto"', 'ismap']
  ],
  [
    '<p @>x</p>',
    ['itemscope itemtype="https://example.com/T" itemid="urn:a"', 'lang="fr" xml:lang="FR"'],
    ['itemscope itemid="urn:a"', 'xml:lang="fr"']
  ],
  ['<input autofocus>@', ['<dialog><input autofocus></dialog>'], ['<input autofocus>']],
  ['<select @><option selected>a<option selected>b</select>', ['multiple'], ['']],
  ['<link href="a" rel="@">', ['stylesheet'], ['canonical']]
])

gaps('invalid-content', [
  [
    '<dl>@</dl>',
    ['', '<dt>a<dt>b<dd>c', '<div><dt>a<dd>b</div>'],
    ['<dd>a', '<dt>a', '<div><dt>a<dd>b<dt>c</div>']
  ],
  [
    '<picture>@</picture>',
    ['<source srcset="a"><img alt="" src="b">'],
    ['', '<img alt="" src="b"><source srcset="a">', '<source srcset="a"><img alt="" srcset="b">']
  ],
  ['<figure>@</figure>', ['a<figcaption>b</figcaption>'], ['a<figcaption>b</figcaption>c']],
  ['<ruby>@</ruby>', ['a<rp>(<rt>b<rp>)', '<rb>a<rb>b<rt>c<rt>d'], ['a', 'a<rp>(<rt>b']],
  ['<table><tbody></tbody>@</table>', ['<tfoot></tfoot>'], ['<thead></thead>']],
  [
    '<details>@</details>',
    ['<summary>a</summary><x-b></x-b>', '<x-b></x-b>'],
    ['a<summary>b</summary>', '<summary>a</summary><summary>b</summary><x-c></x-c>']
  ],
  ['<main></main><main @></main>', ['hidden'], ['']],
  ['<label><input>@</label>', ['<input type="hidden">'], ['<input>']]
])

gaps('misplaced-element', [
  [
    '<footer><div>@</div></footer>',
    ['<nav></nav>', '<template><header></header></template>'],
    ['<header></header>', '<main></main>']
  ]
])

gaps('invalid-table', [
  [
    '<table>@</table>',
    [
      '<tr><td rowspan="0">a<td>b<tr><td>c',
      '<tr><td colspan="2">a<tr><td>b<td>c',
      '<col><col><tr><td>a<td rowspan="2">b<tr><td>c'
    ],
    [
      '<tr><td colspan="2">a',
      '<tr>',
      '<tr><td>a<td rowspan="2">b<tr><td colspan="2">c',
      '<col><tr><td>a<td>b',
      '<col><col><tr><td>a<td>b<tr><td>c'
    ]
  ]
])

gaps(
  'invalid-content',
  [['<noscript>@</noscript>', ['<link rel="stylesheet" href="a">'], ['<img alt="" src="a">']]],
  inHead
)

gaps('skipped-heading-level', [
  [
    '<h1>a</h1>@',
    [
      '<h2>b</h2><h3>c</h3><h1>d</h1>',
      '<div hidden><h2>b</h2></div><h3>c</h3>',
      '<template><h2>b</h2></template><h3>c</h3>',
      '<section headingoffset="1"><h1>b</h1></section><h3>c</h3>',
      '{{ more }}<?= $more ?><h3>c</h3>'
    ],
    ['<h3>b</h3>', '<section headingoffset="2"><h1>b</h1></section>']
  ]
])

gaps('unknown-attribute', [
  [
    '<svg @><path d="M0 0"/></svg><math><mi mathvariant="bold">a</mi></math>',
    [
      'viewBox="0 0 1 1" stroke-dasharray="1" xlink:href="#a" xml:space="preserve" data-a="b" onclick="a()" focusable="false"'
    ],
    ['p-id="1"', 'inkscape:label="a"']
  ]
])

gaps('broken-id-reference', [['<input form="@"><form id="f"></form>', ['f'], ['g']]])
gaps('wrong-reference', [
  [
    '<label for="a">x</label>@',
    ['<input id="a">', '<star-rating id="a"></star-rating>'],
    ['<p id="a">x</p>']
  ],
  ['<img alt="" src="a" usemap="@"><map name="m"></map>', ['#m'], ['#n']]
])
gaps('stray-item-property', [
  ['<p itemscope @>x</p><p id="a"><b itemprop="n">y</b></p>', ['itemref="a"'], ['']]
])

gaps('misused-aria', [
  [
    '<a href="a" @>x</a>',
    ['role="button" aria-pressed="true"', 'aria-label="y"'],
    ['role="heading" aria-level="2"', 'aria-pressed="true"']
  ],
  ['<div @>x</div>', ['role="group" aria-label="y"'], ['aria-label="y"', 'role="option"']],
  ['<div role="listbox" @></div><p id="a" role="option">x</p>', ['aria-owns="a"'], ['']],
  ['<ul @><li role="menuitem">x</ul>', ['role="menu"'], ['role="tablist"']],
  [
    '<input type="checkbox" @>',
    ['role="switch"'],
    ['aria-checked="true"', 'role="button"', 'required aria-required="false"']
  ]
])

describe('what may be out of sight', () => {
  test.each([
    '<template><input list="ports"><p role="option" itemprop="a">x</p></template>',
    '<input :type="kind" accept=".pdf">',
    '<input list="ports"><datalist :id="name"></datalist>',
    '<dl><dt>a</dt><template v-for="a in b"><dd>c</dd></template></dl>',
    '<port-list><div role="option">Dover</div></port-list>',
    '<sl-button aria-label="Close"></sl-button>',
    '<time datetime="{{ day }}">x</time>',
    '<p lang="${language}">x</p>',
    '<img :src="photo" :alt="caption">',
    '{% if a %}<main></main>{% else %}<main></main>{% endif %}'
  ])('%s draws nothing', (body) => expect(faultsOf(page(body))).toEqual([]))

  test('a fragment may refer to the page around it', () => {
    const html = '<input list="ports"><div role="tab" itemprop="a">x</div>'
    expect(faultsOf(html, {showBodyOnly: true})).toEqual([])
  })

  test('an older doctype keeps its own content models', () => {
    const html = '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN"><title>t</title><dl><dt>a</dl>'
    expect(faultsOf(html)).toEqual([])
    expect(faultsOf(html, {doctype: 'html5'})).toEqual(['invalid-content'])
  })
})

test.each([
  ['<td colspan="0">', '<td colspan="2000">', 'invalid-attribute-value'],
  ['<td spellcheck="maybe">', '<td autocorrect="maybe">', 'invalid-keyword'],
  ['<td><bdo>a</bdo>', '<td><object></object>', 'missing-attribute']
])('%s and %s draw the same rule, without `validate` too', (first, second, id) => {
  for (const cell of [first, second])
    expect(faultsOf(page(`<table><tr>${cell}</table>`), {validate: false})).toEqual([id])
})

describe('messages', () => {
  const reasonsOf = (html, options) => tidy(html, options).messages.map(({reason}) => reason)

  test.each([
    ['<picture><source type="image/webp"><img alt="" src="a"></picture>', '`srcset` on `<source>`'],
    ['<video><source type="video/webm"></video>', '`src` on `<source>`'],
    ['<a ref="fares.html">Fares</a>', 'did you mean `href`'],
    ['<a href="a" ref="nofollow">Fares</a>', 'did you mean `rel`'],
    ['<ul><li role="presentation">a</ul>', 'remove `role`, or give the list one'],
    ['<p>Fares <div>Nine</div></p>', 'cannot hold `<div>`'],
    ['<details><p>a</p><summary>b</summary></details>', '`<summary>` has to come before']
  ])('on %s name the cause', (body, cause) => {
    expect(check(page(body)).map(({reason}) => reason)).toEqual([expect.stringContaining(cause)])
  })

  test('on `alt` go by the nearest figure', () => {
    const caption = '<figcaption>Buoy</figcaption>'
    expect(faultsOf(page(`<figure><figure><img src="a">${caption}</figure></figure>`))).toEqual([])
    expect(faultsOf(page(`<figure><figure><img src="a"></figure>${caption}</figure>`))).toEqual([
      'missing-attribute'
    ])
  })

  test('tell every fault of a grid', () => {
    expect(faultsOf(page('<table><tr><tr><td rowspan="3">a<tr></table>'))).toHaveLength(3)
  })

  test('on what an older doctype allows come once for each kind', () => {
    const doctype =
      '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN"><title>t</title>'
    const {messages} = tidy(doctype + '<p align="center"><font size="1">a</font></p>'.repeat(3))
    expect(messages.slice(0, -1).map(({actual, fatal}) => [actual, fatal])).toEqual([
      ['align', undefined],
      ['<font>', undefined]
    ])
  })

  test('on `<?php` come for a built site, and not for a template', () => {
    const html = page('<p><?php echo 1 ?></p>')
    expect(reasonsOf(html)).toEqual([])
    expect(reasonsOf(html, {mode: 'site'})).toEqual([expect.stringContaining('`<?php`')])
  })

  test('on a skipped heading come once with the advice', () => {
    expect(faultsOf(page('<h1>a</h1><h3>b</h3>'), {accessibilityCheck: 1})).toEqual([
      'skipped-heading-level'
    ])
  })

  test('name the piece at fault, at its attribute', () => {
    const html = page('\n<a id="a" href="http://example.com:8o/">x</a>')
    expect(check(html).map(String)).toEqual([
      '2:11-2:40: Unexpected `8o` in `href`, expected a port from 0 to 65535'
    ])
    expect(check(html, {language: 'fr'})[0].reason).toContain('un port de 0 à 65535')
  })

  test('come once when the accessibility check is on too', () => {
    const html = page('<label for="a" role="">x</label><p role="buton">y</p>')
    expect(faultsOf(html, {accessibilityCheck: 1})).toEqual(['invalid-role', 'broken-id-reference'])
  })

  test('on a missing `alt` or title come once, from the advice if that is given', () => {
    const html = '<!DOCTYPE html><html lang="en"><img src="a"><img src="b" hidden>'
    expect(faultsOf(html)).toEqual(['missing-attribute', 'missing-attribute', 'missing-title'])
    expect(faultsOf(html, {accessibilityCheck: 1})).toEqual([
      'missing-attribute',
      'untitled-page',
      'missing-text-alternative'
    ])
  })

  test.each([true, false])('on references are the same with `validate: %s`', (validate) => {
    const html = page(
      '<label for="${id}">a</label><label for="b">b</label><template><input id="b"></template>'
    )
    expect(check(html, {validate, accessibilityCheck: 1}).map(({actual}) => actual)).toEqual(['b'])
  })

  test('have their ancestors, also where another element shows the fault', () => {
    const pathsOf = (body) =>
      check(page(body)).map(({ancestors}) =>
        ancestors
          .slice(3)
          .map(({tagName}) => tagName)
          .join(' ')
      )
    expect(pathsOf('<table><tr><td colspan="2">a</table>')).toEqual(['table tbody tr td'])
    expect(pathsOf('<p><label aria-hidden="true"><b><input></b></label></p>')).toEqual(['p label'])
  })

  test('need no positions', () => {
    const tree = unified().use(rehypeParse).parse(page('<dl><dt>a</dl>'))
    const bare = JSON.parse(
      JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value))
    )
    const file = new VFile()
    unified().use(rehypeRepair).runSync(bare, file)
    expect(idsOf(file)).toEqual(['invalid-content'])
  })

  test('have their line in MDX, where a component may be any child', () => {
    const mdx = '<details><Title /></details>\n\n<time dateTime="2031-13">x</time>'
    const file = compileSync(mdx, {rehypePlugins: [rehypeRepair]})
    expect(warnings(file).map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual(['3 invalid-value'])
  })
})

test('a role has every state that aria-query gives it', () => {
  for (const [role, {abstract, props}] of ariaQuery.roles.entries()) {
    // aria-query still gives these roles a state that ARIA has since taken from them.
    const states = Object.keys(props).filter(
      (name) => !(name === 'aria-expanded' && /^listbox$|-/.test(role))
    )
    for (const state of abstract ? [] : states)
      expect(rolesWithState.get(state) ?? [role], state).toContain(role)
  }
})

test('a grid of vast spans is given up, rather than laid out', () => {
  const table = (count) => page(`<table><tr>${'<td colspan="1000">'.repeat(count)}<tr></table>`)
  expect(faultsOf(table(2))).toContain('invalid-table')
  expect(faultsOf(table(5000))).toEqual([])
})

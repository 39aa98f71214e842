import {describe, expect, test} from 'vitest'
import {rehypeOffice} from '../../../index.js'
import {stock} from '../../support/stock.js'
import {
  big,
  cases,
  clean,
  item,
  mono,
  p,
  page,
  prose,
  sentence,
  table
} from '../../support/office.js'

describe('headings', () => {
  cases([
    [
      'by size, under a title',
      [big('Garden', 26), prose, big('Soil'), prose, big('Clay', 14), prose, big('Water'), prose],
      '<h1>Garden</h1>¶<h2>Soil</h2>¶<h3>Clay</h3>¶<h2>Water</h2>¶'
    ],
    [
      'not where the body is as large',
      [p('Soil', 'font-size:18pt'), p(sentence, 'font-size:18pt')],
      '<p>Soil</p>¶'
    ],
    [
      'by weight, if it recurs',
      [prose, p('<b>Soil</b>'), prose, p('<b>Water</b>'), prose],
      '¶<h1>Soil</h1>¶<h1>Water</h1>¶'
    ],
    [
      'not one bold line',
      [prose, p('<b>Take care</b>'), prose],
      '¶<p><strong>Take care</strong></p>¶'
    ],
    [
      'not a signature',
      [prose, big('Ann Lee'), p('Chair')],
      '¶<p><strong>Ann Lee</strong></p><p>Chair</p>'
    ],
    [
      'not the rest of a cover',
      [big('Club', 16), big('Garden', 26), big('Ann Lee', 14), prose],
      '<p><strong>Club</strong></p><h1>Garden</h1><p><strong>Ann Lee</strong></p>¶'
    ],
    [
      'levels by number',
      [big('1 Soil'), prose, big('1.1 Clay'), prose, big('2 Water'), prose],
      '<h1>1 Soil</h1>¶<h2>1.1 Clay</h2>¶<h1>2 Water</h1>¶'
    ],
    [
      'by outline level',
      ['<h1>Garden</h1>', p('Soil', 'mso-outline-level:2'), prose],
      '<h1>Garden</h1><h2>Soil</h2>¶'
    ],
    [
      'by a style based on a heading',
      [
        '<style>p.A{mso-style-name:A;mso-style-parent:"Heading 2"}p.B{mso-style-name:B;mso-style-parent:A}</style><p class=B>Soil</p>',
        prose
      ],
      '<h2>Soil</h2>¶'
    ],
    [
      'levels by the contents',
      ['<p class=MsoToc1>Soil<p class=MsoToc2>Clay</p>', big('Soil'), big('Clay'), prose],
      '<ul><li><a href="#section-1">Soil</a><ul><li><a href="#section-2">Clay</a></li></ul></li></ul><h1 id="section-1">Soil</h1><h2 id="section-2">Clay</h2>¶'
    ],
    [
      'not some items of a list',
      [
        prose,
        item(1, '1.', 'Dig'),
        item(1, '2.', '<b>Sow</b>'),
        prose,
        item(1, '3.', '<b>Reap</b>'),
        prose
      ],
      '¶<ol><li>Dig</li><li><p><strong>Sow</strong></p>¶</li><li><strong>Reap</strong></li></ol>¶'
    ],
    [
      'no level is skipped',
      ['<h2>Soil</h2>', prose, '<h5>Clay</h5>', prose],
      '<h2>Soil</h2>¶<h3>Clay</h3>¶'
    ],
    [
      'body text in a heading element',
      [prose, `<h2 style='font-size:12pt;font-weight:normal'>${sentence}</h2>`],
      '¶¶'
    ],
    [
      'code in a heading element',
      [prose, `<h2 style='font:10pt Consolas'>dig(2);</h2>`],
      '¶<pre>dig(2);</pre>'
    ],
    [
      'numbered alike',
      ['<h2>1. Soil</h2>', prose, item(1, '2.', 'Water', 'h2')],
      '<h2>1. Soil</h2>¶<h2>2. Water</h2>'
    ]
  ])

  test('a level that `styles` sets is left alone', () => {
    expect(clean(`<h1>A</h1><p class=Aside>B</p>${prose}`, {styles: {Aside: 'h4'}})).toBe(
      '<h1>A</h1><h4>B</h4>¶'
    )
  })
})

describe('numbers', () => {
  cases([
    [
      'clauses',
      [item(1, '4.', 'Fees'), item(2, '4.1', 'Fees are due in May.'), item(3, '(a)', 'in cash')],
      '<p>4. Fees</p><p>4.1 Fees are due in May.</p><ol type="a"><li>in cash</li></ol>'
    ],
    [
      'a bare outline',
      [item(1, '1.', 'Soil'), item(2, '1.1', 'Clay')],
      `<ol><li>Soil<ol><li style="list-style-type: '1.1 '">Clay</li></ol></li></ol>`
    ],
    [
      'headings in nested lists',
      page(
        'LibreOffice',
        `<ol><li><h1>Soil</h1></ol>${prose}<ol><ol start=2><li><h2>Clay</h2></ol></ol>${prose}`
      ),
      '<h1>1. Soil</h1>¶<h2>1.2 Clay</h2>¶'
    ],
    [
      'counters of Google Docs',
      '<style>.lst-kix_a-1>li:before{content:"" counter(lst-ctn-kix_a-0,decimal) "." counter(lst-ctn-kix_a-1,decimal) ". "}</style><ol class=lst-kix_a-0 start=4><li>Fees</ol><ol class=lst-kix_a-1 start=2><li>Pay in May.</ol>',
      '<ol start="4"><li>Fees</li></ol><p>4.2. Pay in May.</p>'
    ],
    [
      'of rows',
      table([['<ol start=7><li></ol>', 'Kale']]),
      '<table><tbody><tr><td>7.</td><td>Kale</td></tr></tbody></table>'
    ]
  ])
})

describe('scaffolding', () => {
  const grid = '<table><tbody><tr><td>a</td></tr><tr><td>b</td></tr></tbody></table>'
  cases([
    ['a borderless column', table([['a'], ['b']], 'border=0'), '<p>a</p><p>b</p>'],
    ['not a column with borders', table([['a'], ['b']]), grid],
    ['a drop cap', [p('T', 'font-size:50pt'), p(sentence.slice(1))], '¶'],
    ['not the letter of an index', [p('T', 'font-size:50pt'), prose], '<h1>T</h1>¶'],
    [
      'indents',
      `<dir><dir>${prose}</dir></dir><blockquote><blockquote>${prose}</blockquote></blockquote>`,
      '¶¶'
    ],
    ['not a quotation', `<blockquote>${prose}</blockquote>`, '<blockquote>¶</blockquote>'],
    ['a running footer', [prose, `<div style='mso-element:footer'>${p('Page 2')}</div>`], '¶'],
    [
      'the margins and comments of a sheet',
      page(
        'Microsoft Excel 15',
        `<!--START OF OUTPUT FROM EXCEL--><!------>${table([
          ['', '', ''],
          ['', 'a', ''],
          ['', 'b', ''],
          ['', '', '']
        ])}`
      ),
      grid
    ],
    [
      'a sentence broken at the margin',
      [p(sentence.slice(0, -1)), p('for good.')],
      `<p>${sentence.slice(0, -1)} for good.</p>`
    ],
    [
      'words above numbers',
      table([
        ['Crop', 'Rows', 'Bed'],
        ['Kale', '2', 'A']
      ]),
      '<table><thead><tr><th>Crop</th><th>Rows</th><th>Bed</th></tr></thead><tbody><tr><td>Kale</td><td>2</td><td>A</td></tr></tbody></table>'
    ],
    [
      'a bold first column',
      table([
        ['<b>Crop</b>', 'Kale'],
        ['<b>Bed</b>', 'A']
      ]),
      '<table><tbody><tr><th scope="row">Crop</th><td>Kale</td></tr><tr><th scope="row">Bed</th><td>A</td></tr></tbody></table>'
    ]
  ])

  test('the sheet of a filtered page goes from a page of a site too', () => {
    const html = `<!doctype html><style>p.MsoNormal, li.MsoNormal{margin:0}</style><style>.MsoNormal,nav{color:red}</style><nav>Home</nav>${prose}`
    expect(String(stock(html, rehypeOffice)).match(/<style>.*<\/style>/)?.[0]).toBe(
      '<style>.MsoNormal,nav{color:red}</style>'
    )
  })
})

describe('code', () => {
  cases([
    [
      'a run',
      p(`${sentence} <font face=Courier>dig 2</font>`),
      `<p>${sentence} <code>dig 2</code></p>`
    ],
    [
      'lines, indented by spaces or margins',
      [
        prose,
        mono('if (a) {'),
        mono('&nbsp; b()'),
        p('&nbsp;'),
        mono('c()', 'margin-left:36pt'),
        p('}'),
        mono('d<br>\ne')
      ],
      '¶<pre>if (a) {\n  b()\n\n    c()\n}\nd\ne</pre>'
    ],
    [
      'with line numbers',
      [prose, '<ol style="font-family:Consolas"><li>a = 1;<li>b = 2;</ol>'],
      '¶<pre>a = 1;\nb = 2;</pre>'
    ],
    [
      'with the line numbers of Word',
      [
        prose,
        ...['a = 1;', 'end'].map((line, index) =>
          item(1, `${index + 1}.`, `<font face=Consolas>${line}</font>`)
        )
      ],
      '¶<pre>a = 1;\nend</pre>'
    ],
    ['in a frame', [prose, table([[mono('a') + mono('b')]])], '¶<pre>a\nb</pre>'],
    ['not a typewritten document', [mono(`&nbsp;&nbsp; ${sentence}`), mono(sentence)], '¶¶']
  ])
})

describe('contents', () => {
  const sections = `<h1><a name=a></a>Soil</h1>${prose}<h2>Clay 2</h2>${prose}`
  const expected =
    '<ul><li><a href="#a">Soil</a><ul><li><a href="#section-1">Clay 2</a></li></ul></li></ul><h1 id="a">Soil</h1>¶<h2 id="section-1">Clay 2</h2>¶'
  cases([
    [
      'by style',
      [
        '<p class=MsoToc1><a href=#a>Soil<span style="display:none">. 3</span></a><p class=MsoToc2>Clay 2 14</p>',
        sections
      ],
      expected
    ],
    [
      'by leaders',
      [
        p('<a href=#a>Soil&nbsp;&nbsp;&nbsp;3</a>'),
        p('Clay 2.......14', 'margin-left:18pt'),
        sections
      ],
      expected
    ],
    ['not a price list', [p('Tea....3'), p('Cake....4')], '<p>Tea....3</p><p>Cake....4</p>']
  ])
})

describe('typed lists', () => {
  cases([
    [
      'bullets under numbers',
      [p('1) Dig'), p('- deep'), p('- wide'), p('2) Sow')],
      '<ol><li>Dig<ul><li>deep</li><li>wide</li></ul></li><li>Sow</li></ol>'
    ],
    [
      'lines of one paragraph',
      p('Bring:<br>a. tea<br>b. cups<br>Thanks'),
      '<p>Bring:</p><ol type="a"><li>tea</li><li>cups</li></ol><p>Thanks</p>'
    ],
    [
      'around a picture',
      [p('1. Dig'), p('<img src=a.png alt=A>'), p('2. Sow')],
      '<ol><li><p>Dig</p><p><img src="a.png" alt="A"></p></li><li>Sow</li></ol>'
    ],
    ['without a space', [p('-Tea'), p('-Cups')], '<ul><li>Tea</li><li>Cups</li></ul>'],
    ['in Chinese', [p('1、翻土'), p('2、播种')], '<ol><li>翻土</li><li>播种</li></ol>'],
    ['not options', [p('-v loud'), p('-q quiet')], '<p>-v loud</p><p>-q quiet</p>'],
    ['not dialogue', [p('— Who?'), p('— Me.')], '<p>— Who?</p><p>— Me.</p>'],
    ['not a lone dash or number', [p('- Ann'), prose, p('3. May')], '<p>- Ann</p>¶<p>3. May</p>']
  ])
})

describe('figures and formatting', () => {
  const picture = '<img src="a.png" alt="A">'
  cases([
    [
      'a caption by its label',
      [p(picture), p('Figure 1: Kale')],
      `<figure>${picture}<figcaption>Figure 1: Kale</figcaption></figure>`
    ],
    [
      'not a sentence about a figure',
      [p(picture), p('Figure 1 shows kale.')],
      `<p>${picture}</p><p>Figure 1 shows kale.</p>`
    ],
    [
      'the caption of a table',
      ['<p class=MsoCaption>Crops</p>', table([['a', 'b']])],
      '<table><caption>Crops</caption><tbody><tr><td>a</td><td>b</td></tr></tbody></table>'
    ],
    [
      'a generated description',
      p('<img src=a.png alt="A&#10;&#10;AI-generated content may be incorrect.">'),
      `<p>${picture}</p>`
    ],
    ['capitals', p('the <span style="text-transform:uppercase">who</span>'), '<p>the WHO</p>']
  ])

  test('identifiers do not outweigh the language of the prose', () => {
    const html = page(
      'Microsoft Word',
      `<p lang=RU>Откройте этот файл <span lang=EN-US>garden-planner-settings.properties</span></p>`
    )
    expect(String(stock(html, rehypeOffice))).toContain('<html lang="ru">')
  })
})

describe('the end of a list', () => {
  const step = (marker, text) =>
    p(`${marker}&nbsp;&nbsp; ${text}`, 'margin-left:54pt;text-indent:-18pt')
  const steps = (last) => step('1.', 'Dig') + step('2.', last)
  const under = (text) => p(text, 'margin-left:54pt')
  cases([
    [
      'takes the text that is indented for it',
      [prose, steps('Sow'), under('Thinly.'), prose],
      '¶<ol><li>Dig</li><li><p>Sow</p><p>Thinly.</p></li></ol>¶'
    ],
    [
      'not where all text is indented so',
      [under(sentence), steps('Sow'), under(sentence)],
      '¶<ol><li>Dig</li><li>Sow</li></ol>¶'
    ],
    [
      'not after an empty line',
      [prose, steps('Sow'), p('&nbsp;'), under(sentence)],
      '¶<ol><li>Dig</li><li>Sow</li></ol>¶'
    ],
    [
      'takes a sentence that goes on between listings',
      [prose, steps('Change:'), mono('rows = 1'), p('to:'), mono('rows = 2'), prose],
      '¶<ol><li>Dig</li><li><p>Change:</p><pre>rows = 1</pre><p>to:</p><pre>rows = 2</pre></li></ol>¶'
    ]
  ])
})

describe('what the printed page tore apart', () => {
  const top =
    table([
      ['<b>No.</b>', '<b>Task</b>'],
      ['1', p('Dig the')]
    ]) + p('&nbsp;')
  const head = '<table><thead><tr><th>No.</th><th>Task</th></tr></thead><tbody>'
  const picture = (size) => `<img src="a.png" width="${size}" height="${size}">`
  cases([
    [
      'not two tables, though their numbers count on',
      [top, table([['2', 'Sow']])],
      `${head}<tr><td>1</td><td>Dig the</td></tr></tbody></table><table><tbody><tr><td>2</td><td>Sow</td></tr></tbody></table>`
    ]
  ])

  test('a picture keeps the size that its style gave it', () => {
    expect(clean(p('<img src=a.png style="width:200.4px;height:150pt">'))).toBe(
      `<p>${picture(200)}</p>`
    )
  })

  test('the link back from a note skips its empty last paragraph', () => {
    const note = `<div>${p('<a href="#_ftnref1">[1]</a> Later.')}${p('<span>&nbsp;</span>')}</div>`
    expect(clean(p('May<a href="#_ftn1">[1]</a>') + note)).toMatch(/Later\. ?<a /)
  })

  test('a header cell that is only partly bold stays so', () => {
    const html = `<table border=1><tr><th>No.<th>${p('<b>Task</b>')}${p('Daily')}<tr><td>1<td>Dig</table>`
    expect(clean(html)).toContain('<strong>Task</strong>')
  })

  test('a header cell of two paragraphs is no bolder than the others', () => {
    const rows = [
      ['<b>No.</b>', p('<b>Task</b>') + p('<b>(daily)</b>')],
      ['1', 'Dig']
    ]
    expect(clean(table(rows))).toContain('<th><p>Task</p><p>(daily)</p></th>')
  })
})

test('the contents are no section of the preface', () => {
  const line = (id, text) => `<p class=MsoToc1><a href="#${id}">${text}</a></p>`
  const chapter = (id, text) => `<h1 style='font-size:24pt'><a name=${id}></a>${text}</h1>${prose}`
  const html = [
    chapter('p', 'Preface'),
    big('Contents', 16),
    line('a', 'Soil'),
    line('b', 'Water'),
    chapter('a', 'Soil'),
    chapter('b', 'Water')
  ]
  expect(clean(html.join(''))).toContain('<h1>Contents</h1>')
})

describe('`infer`', () => {
  const html = [big('Soil'), prose, p('- a'), p('- b')].join('')
  test.each([
    [false, '<p><strong>Soil</strong></p>¶<p>- a</p><p>- b</p>'],
    [{headings: false}, '<p><strong>Soil</strong></p>¶<ul><li>a</li><li>b</li></ul>'],
    [{lists: false}, '<h1>Soil</h1>¶<p>- a</p><p>- b</p>']
  ])('%j', (infer, output) => expect(clean(html, {infer})).toBe(output))

  test('refuses an unknown kind', () => {
    expect(() => rehypeOffice({infer: {titles: false}} as never)).toThrow(/`headings`/)
  })
})

describe('pages that no office program wrote', () => {
  test.each([
    '<style>table td,table th{padding:0}</style><div class="a"><b>b</b></div>',
    '<div class="a"><p style="orphans:2;widows:2"><b>b</b></p></div>',
    '<div class="a"><font color="#000000">b</font></div>'
  ])('one weak sign: %s', (html) => expect(String(stock(html, rehypeOffice))).toBe(html))
})

import {describe, expect, test} from 'vitest'
import {big, cases, clean, item, mono, p, prose, sentence, table} from '../../support/office.js'

const picture = '<img src="a.png" alt="A">'

describe('sentences', () => {
  const long = `${sentence} ${sentence} Then the`
  cases([
    ['cut after several lines', [p(long), p('seeds go in.')], `<p>${long} seeds go in.</p>`],
    ['not a command below them', [p(long), p('make all')], `<p>${long}</p><p>make all</p>`],
    [
      'cut in a cell, but not the lines of a list there',
      table([[p('Turn over all the') + p('beds'), p('red clay') + p('sand')]]),
      '<table><tbody><tr><td>Turn over all the beds</td><td><p>red clay</p><p>sand</p></td></tr></tbody></table>'
    ]
  ])
})

describe('pictures', () => {
  cases([
    [
      'a long legend with a bold label',
      [p(picture), p(`<b>Figure 1.</b> ${sentence.repeat(6)}`)],
      `<figure>${picture}<figcaption><strong>Figure 1.</strong> ${sentence.repeat(6)}</figcaption></figure>`
    ],
    ['a frame that empty cells push into place goes', table([['', prose]]), '¶']
  ])
})

describe('code', () => {
  cases([
    [
      'a listing that starts in an item',
      [prose, item(1, '1.', '<span style="font-family:Consolas">dig {</span>'), mono('deep }')],
      '¶<ol><li><pre>dig {\ndeep }</pre></li></ol>'
    ],
    [
      'statements in the font of the text',
      [prose, p('if (dry) {'), p('water(beds);'), p('}'), prose],
      '¶<pre>if (dry) {\nwater(beds);\n}</pre>¶'
    ],
    ['a command in that font', [prose, p('pip install spade')], '¶<pre>pip install spade</pre>'],
    ['a prompt of Windows', [prose, p('C:\\&gt;dig')], '¶<pre>C:\\&gt;dig</pre>'],
    [
      'Python',
      [prose, p('import spade'), p('bed = spade.dig(2)')],
      '¶<pre>import spade\nbed = spade.dig(2)</pre>'
    ],
    [
      'without the marks that Google Docs puts around it',
      [
        '<body class="c1 doc-content">' + prose,
        mono('&#60419;dig();'),
        '<p><span>&#60418;</span></p>'
      ],
      '¶<pre>dig();</pre>'
    ],
    ['not one formula', [prose, p('f(x)')], '¶<p>f(x)</p>'],
    [
      'not clauses that end in semicolons',
      [p('a = the depth of the bed;'), p('b = the width of the bed;')],
      '<p>a = the depth of the bed;</p><p>b = the width of the bed;</p>'
    ]
  ])
})

describe('lists', () => {
  test('the text between two clauses draws nothing into an earlier list', () => {
    const clauses = [item(2, '1.1.', sentence), prose, item(2, '1.2.', sentence)]
    const html = ['<ul><li>Dig</ul><h1>Terms</h1>', ...clauses].join('')
    expect(clean(html)).toContain('<ul><li>Dig</li></ul><h1>Terms</h1>')
  })
  cases([
    [
      'unindented text between numbers that count on',
      [item(1, '1.', 'Dig'), prose, item(1, '2.', 'Sow')],
      '<ol><li><p>Dig</p>¶</li><li>Sow</li></ol>'
    ],
    [
      'not a label for the next item',
      [item(1, '1.', 'Dig'), p('In May'), item(1, '2.', 'Sow')],
      '<ol><li>Dig</li></ol><p>In May</p><ol start="2"><li>Sow</li></ol>'
    ],
    [
      'the last item has a picture like the others',
      [item(1, '1.', 'Dig'), p(picture), item(1, '2.', 'Sow'), p(picture), prose],
      `<ol><li><p>Dig</p><p>${picture}</p></li><li><p>Sow</p><p>${picture}</p></li></ol>¶`
    ],
    [
      'a table between them',
      [item(1, '1.', 'Dig'), table([['a', 'b']]), item(1, '2.', 'Sow')],
      '<ol><li><p>Dig</p><table><tbody><tr><td>a</td><td>b</td></tr></tbody></table></li><li>Sow</li></ol>'
    ],
    [
      'bullets between them',
      [prose, '<ol><li>Dig</ol><ul><li>deeply</ul><ol start=2><li>Sow</ol>'],
      '¶<ol><li>Dig<ul><li>deeply</li></ul></li><li>Sow</li></ol>'
    ],
    [
      'bullets that Google Docs wrote as two lists',
      [
        prose,
        '<ul class="lst-kix_a-0 start"><li>Dig</li></ul>',
        '<ul class="lst-kix_b-0 start"><li>Sow</li><li>Reap</li></ul>'
      ],
      '¶<ul><li>Dig</li><li>Sow</li><li>Reap</li></ul>'
    ],
    [
      'numbers in brackets below a colon',
      [p('Do this:'), p('(1) Dig'), p('(2) Sow')],
      '<p>Do this:</p><ol><li>Dig</li><li>Sow</li></ol>'
    ],
    [
      'an empty last item goes',
      [item(1, '1.', 'Dig'), item(1, '2.', '&nbsp;'), prose],
      '<ol><li>Dig</li></ol>¶'
    ],
    [
      'long dashes in the lines below a colon',
      p('Bring:<br>— tea<br>— cups'),
      '<p>Bring:</p><ul><li>tea</li><li>cups</li></ul>'
    ]
  ])
})

describe('headings', () => {
  cases([
    [
      'numbered ones that look like the text',
      ['1. Soil', '2. Water', '3. Tools'].map((text) => p(text) + prose),
      '<h1>1. Soil</h1>¶<h1>2. Water</h1>¶<h1>3. Tools</h1>¶'
    ],
    [
      'not steps above pictures',
      [1, 2, 3].map((step) => p(`Step ${step}: Dig`) + p(picture)),
      [1, 2, 3].map((step) => `<p>Step ${step}: Dig</p><p>${picture}</p>`).join('')
    ],
    [
      'not amounts',
      ['1 cup', '2 pots', '3 bags'].map((text) => p(text) + prose),
      '<p>1 cup</p>¶<p>2 pots</p>¶<p>3 bags</p>¶'
    ],
    [
      'bold numbered ones that end in a colon',
      ['a) What to do in the spring:', 'b) What to do in the autumn:'].map(
        (text) => p(`<b>${text}</b>`) + prose
      ),
      '<h1>a) What to do in the spring:</h1>¶<h1>b) What to do in the autumn:</h1>¶'
    ],
    [
      'a title above nothing but a table',
      [p('<b>Beds</b>', 'text-align:center'), p('As of May'), table([['a', 'b']])],
      '<h1>Beds</h1><p>As of May</p><table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>'
    ],
    [
      'italic ones',
      ['Soil', 'Water', 'Tools'].map((text) => p(`<i>${text}</i>`) + prose),
      '<h1>Soil</h1>¶<h1>Water</h1>¶<h1>Tools</h1>¶'
    ],
    [
      'not italic subtitles',
      ['A', 'B', 'C'].map((text) => `<h2>${text}</h2>${p('<i>In May</i>')}${prose}`),
      ['A', 'B', 'C'].map((text) => `<h2>${text}</h2><p><em>In May</em></p>¶`).join('')
    ],
    [
      'a date does not end the cover',
      [big('Ann Lee', 14), big('28.11.2017', 14), big('The garden', 28), prose],
      '<p><strong>Ann Lee</strong></p><p><strong>28.11.2017</strong></p><h1>The garden</h1>¶'
    ],
    [
      'a title in the enlarged style of its sections',
      ['<h2 style="font-size:24pt">The garden</h2><h2>Soil</h2>', prose, '<h2>Water</h2>', prose],
      '<h1>The garden</h1><h2>Soil</h2>¶<h2>Water</h2>¶'
    ]
  ])
})

describe('contents', () => {
  const line = (text) => `<p class=MsoToc1>${text}</p>`
  test('in one style nest by their numbers', () => {
    const html = [line('1 Soil'), line('1.1 Clay'), '<h1>1 Soil</h1><h2>1.1 Clay</h2>', prose]
    expect(clean(html.join(''))).toContain('1 Soil</a><ul><li>')
  })
  test('under the Title style do not take the place of the title', () => {
    const html = [big('The garden', 30), '<p class=MsoTitle>Contents</p>', line('Soil'), prose]
    expect(clean(html.join(''))).toContain('<h1>The garden</h1>')
  })
})

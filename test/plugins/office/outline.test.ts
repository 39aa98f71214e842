import {describe, expect, test} from 'vitest'
import {big, cases, clean, item, p, prose, sentence, table} from '../../support/office.js'

const bold = (text, style = '') => p(`<b>${text}</b>`, style)
const centered = (text) => bold(text, 'text-align:center')
const sections = (...headings) => headings.map((heading) => heading + prose)
const styled = (level, text, size = 12) =>
  `<h${level} style="font-size:${size}pt">${text}</h${level}>`

describe('levels', () => {
  test.each([
    [
      'capitals between two numbers are below them',
      ['1 Soil', 'KEY WORDS', '2 Water', 'FURTHER READING'].map((text) => bold(text)),
      '1211'
    ],
    [
      'a bold line does not outrank the numbered styles around it',
      [
        styled(1, '1 Soil'),
        styled(2, '1.1 Clay'),
        bold('Depth'),
        styled(2, '1.2 Sand'),
        bold('Grit')
      ],
      '12323'
    ],
    [
      'a series that starts right below a heading is inside it',
      [bold('Tools'), bold('Directions') + bold('Step 1: Dig'), bold('Step 2: Sow')],
      '1122'
    ],
    [
      'one heading a point larger stands beside the others',
      [big('Soil', 19), big('Seed', 20), big('Water', 19), big('Tools', 19)],
      '1111'
    ],
    [
      'numbered capitals stand beside other capitals',
      ['ABSTRACT', '1. THE SOIL', '2. THE SEED', 'APPENDIX'].map((text) => bold(text)),
      '1111'
    ],
    [
      'questions hold their answers',
      ['Q1. Why dig?', 'Answer', 'Q2. Why sow?', 'Answer'].map((text) => bold(text)),
      '1212'
    ],
    [
      'a typed heading takes the level of the style with its capitals',
      [styled(1, 'PLANTING', 14), styled(2, 'Soil', 14), big('Seed', 14)],
      '122'
    ],
    [
      'a look that is larger than every style is above them',
      [big('Spring', 24), styled(3, 'Soil'), big('Autumn', 24), styled(3, 'Seed')],
      '2323'
    ],
    [
      'the contents hold no section',
      [big('Garden', 30), `${big('Contents', 20)}<p class=MsoToc1>Soil</p>`, big('Soil', 14)],
      '122'
    ]
  ])('%s', (_, lines, levels) => {
    expect(
      clean(sections(...lines).join(''))
        .match(/(?<=<h)\d/g)
        ?.join('')
    ).toBe(levels)
  })
})

describe('headings', () => {
  const question = `1. ${sentence} ${sentence} Why?`
  cases([
    [
      'the first one below a title weighs as much as later ones',
      [big('Garden', 26), ...sections(bold('Abstract'), bold('1 Soil'), bold('2 Water'))],
      '<h1>Garden</h1><h2>Abstract</h2>¶<h2>1 Soil</h2>¶<h2>2 Water</h2>¶'
    ],
    [
      'two points larger than large text',
      [p(sentence, 'font-size:14pt'), p('Soil', 'font-size:16pt'), p(sentence, 'font-size:14pt')],
      '¶<h1>Soil</h1>¶'
    ],
    [
      'one whose last letter was not selected',
      sections(bold('Soil'), p('<b>Watering the bed</b>s')),
      '<h1>Soil</h1>¶<h1>Watering the beds</h1>¶'
    ],
    [
      'long numbered questions',
      [prose, ...sections(bold(question), bold('2. When?'))],
      `¶<h1>${question}</h1>¶<h1>2. When?</h1>¶`
    ],
    [
      'a large one that reads on into its text',
      sections(big('Soil:'), big('You can sow peas almost anywhere:')),
      '<h1>Soil:</h1>¶<h1>You can sow peas almost anywhere:</h1>¶'
    ],
    [
      'one above text in a colour',
      [
        ...sections(bold('Soil')),
        bold('Seed'),
        p('Kale, peas, beans, leeks, onions and chard', 'color:gray'),
        bold('Water'),
        p('Daily')
      ],
      '<h1>Soil</h1>¶<h1>Seed</h1><p>Kale, peas, beans, leeks, onions and chard</p><h1>Water</h1><p>Daily</p>'
    ],
    [
      'full-width numbers',
      sections(bold('１．土'), bold('深さ'), bold('２．水')),
      '<h1>１．土</h1>¶<h2>深さ</h2>¶<h1>２．水</h1>¶'
    ],
    [
      'a title in bold capitals',
      [bold('THE GARDEN'), bold('LEEDS COLLEGE'), prose],
      '<h1>THE GARDEN</h1><p><strong>LEEDS COLLEGE</strong></p>¶'
    ],
    [
      'a label above its name',
      sections(centered('Chapter 1') + centered('Soil'), centered('Chapter 2') + centered('Seed')),
      '<h1>Chapter 1<br>Soil</h1>¶<h1>Chapter 2<br>Seed</h1>¶'
    ],
    [
      'a title that goes on in lower case',
      [centered('Agreement'), centered('on the use of the garden'), prose],
      '<h1>Agreement<br>on the use of the garden</h1>¶'
    ]
  ])
})

test('a document that is all centred is not all cover', () => {
  const text = p(sentence.repeat(4), 'text-align:center')
  const html = [big('Garden', 26), text, centered('Soil'), text, centered('Seed'), text, prose]
  expect(clean(html.join(''))).toContain('<h2>Soil</h2>')
})

describe('lines in the look of headings that are none', () => {
  const start = sections(bold('Soil'), bold('Water'))
  test.each([
    ['the last of three names', ['Ann', 'Bob', 'Cy'].map((name) => bold(name))],
    ['keywords', [bold('Keywords: clay, sand, silt, loam')]],
    ['an address in a heading style', ['<h2 style="font:12pt serif">https://example.com/a</h2>']],
    ['an e-mail address', [bold('ann@example.com')]],
    ['the letters of a figure’s parts', [bold('(a) (b)')]],
    ['a byline', [bold('by Ann Lee'), bold('Tools')]]
  ])('%s', (_, lines) => {
    expect(clean([...start, ...lines, prose].join(''))).not.toMatch(
      /<h\d>(?:Cy|by|\(a|ann|Key|http)/
    )
  })
  test('a date and sentences with the outline level of the title', () => {
    const lines = [big('Garden', 30), big('In May', 14), bold(sentence)]
    const html = lines.map((line) => line.replace("style='", "style='mso-outline-level:1;"))
    expect(clean(html.join('') + prose + prose).match(/<h\d>/g)).toEqual(['<h1>'])
  })
  test('what a colon announces', () => {
    const output = (text) => p('This prints:') + bold(text) + prose
    expect(clean(prose + output('True') + output('False'))).not.toContain('<h')
  })
})

describe('other blocks', () => {
  test('a page that is set in one table loses it', () => {
    const across = `<tr><td colspan=2>${p(sentence.repeat(14))}`
    const html = table([['Garden', '2015']], 'border=0').replace('</table>', across)
    expect(clean(html)).not.toContain('<table')
  })
  cases([
    [
      'a list that counts on is no point of a typed item',
      [p('a) Dig'), p('b) Rake'), '<ol start=5><li>Sow</ol>'],
      '<ol type="a"><li>Dig</li><li>Rake</li></ol><ol start="5"><li>Sow</li></ol>'
    ],
    [
      'a picture in a frame with its caption',
      table([[p('<img src="a.png" alt="A">')], [p('Figure 1: Beds')]]),
      '<figure><img src="a.png" alt="A"><figcaption>Figure 1: Beds</figcaption></figure>'
    ],
    [
      'bullets that are a list each',
      [prose, '<ul><li>Dig</ul><ul><li>Sow</ul>'],
      '¶<ul><li>Dig</li><li>Sow</li></ul>'
    ],
    [
      'numbers that count on in another list',
      [item(1, '1.', 'Dig'), p('&nbsp;'), item(1, '2.', 'Sow').replace('l0', 'l1')],
      '<ol><li>Dig</li><li>Sow</li></ol>'
    ],
    ['Japanese bullets', [p('・土'), p('・水')], '<ul><li>土</li><li>水</li></ul>'],
    [
      'assignments in the font of the text',
      [prose, p('x, y = split(beds)'), p("kale = beds['kale']")],
      "¶<pre>x, y = split(beds)\nkale = beds['kale']</pre>"
    ],
    [
      'lines that are commented out',
      [prose, p('// if (dry) {'), p('// }')],
      '¶<pre>// if (dry) {\n// }</pre>'
    ]
  ])
})

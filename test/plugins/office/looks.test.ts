import {describe, expect, test} from 'vitest'
import {rehypeOffice, tidy} from '../../../index.js'
import {big, cases, clean, item, mono, p, page, prose, sentence} from '../../support/office.js'

const bold = (text, style = '') => p(`<b>${text}</b>`, style)
const centered = 'text-align:center'
const picture = '<img src="a.png" alt="A">'
const sections = (...headings) => headings.map((heading) => heading + prose)

describe('every line follows its look', () => {
  cases([
    [
      'one with a short section',
      [...sections(bold('Soil')), bold('Tools'), p('None.'), ...sections(bold('Water'))],
      '<h1>Soil</h1>¶<h1>Tools</h1><p>None.</p><h1>Water</h1>¶'
    ],
    [
      'one that is spelt differently, or ends in a sign',
      sections(bold('Soil'), p('<span style="font-weight:bold">It rains!</span>'), bold('Water')),
      '<h1>Soil</h1>¶<h1>It rains!</h1>¶<h1>Water</h1>¶'
    ],
    [
      'a parent right above its first child',
      [...sections(bold('Soil')), bold('Seasons'), ...sections(bold('Spring'), bold('Summer'))],
      '<h1>Soil</h1>¶<h1>Seasons</h1><h1>Spring</h1>¶<h1>Summer</h1>¶'
    ],
    [
      'in a `blockquote` that indents',
      [
        big('Soil'),
        prose,
        `<blockquote>${bold('Clay')}</blockquote><blockquote>${prose}</blockquote>`,
        big('Water'),
        prose
      ],
      '<h1>Soil</h1>¶<h2>Clay</h2>¶<h1>Water</h1>¶'
    ],
    [
      'capitals with a full stop',
      sections(bold('WATERING.'), bold('WEEDING.')),
      '<h1>WATERING.</h1>¶<h1>WEEDING.</h1>¶'
    ],
    [
      'one with a picture in it',
      sections(bold('Soil'), bold(`${picture}Water`)),
      `<h1>Soil</h1>¶<h1>${picture}Water</h1>¶`
    ],
    [
      'but not a sentence',
      [...sections(bold('Soil'), bold('Water')), bold(sentence), prose],
      `<h1>Soil</h1>¶<h1>Water</h1>¶<p><strong>${sentence}</strong></p>¶`
    ],
    [
      'nor the last line',
      [...sections(bold('Soil'), bold('Water')), bold('Ann Lee')],
      '<h1>Soil</h1>¶<h1>Water</h1>¶<p><strong>Ann Lee</strong></p>'
    ],
    [
      'nor a caption',
      [...sections(bold('Soil'), bold('Water')), p(picture), bold('Figure 1. Can'), prose],
      `<h1>Soil</h1>¶<h1>Water</h1>¶<figure>${picture}<figcaption><strong>Figure 1. Can</strong></figcaption></figure>¶`
    ],
    [
      'captions without a label',
      [prose, p(picture), p('<i>Kale</i>'), prose, p(picture), p('<i>Peas</i>')],
      ['Kale', 'Peas']
        .map((text) => `¶<figure>${picture}<figcaption><em>${text}</em></figcaption></figure>`)
        .join('')
    ],
    [
      'bold items that each have a list of their own',
      page(
        'LibreOffice',
        sections('<ol><li><p><b>Soil</b></ol>', '<ol start=2><li><p><b>Water</b></ol>').join('')
      ),
      '<h1>1. Soil</h1>¶<h1>2. Water</h1>¶'
    ],
    [
      'not one such item',
      page('LibreOffice', `${prose}<ol start=3><li><p><b>Soil</b></ol>${prose}`),
      '¶<ol start="3"><li><strong>Soil</strong></li></ol>¶'
    ]
  ])
})

describe('looks that are no headings', () => {
  const courier = (text) => `<h6 style='font:bold 10pt Courier'>${text}</h6>`
  cases([
    [
      'commands in a heading style',
      [prose, ...sections(courier('cd beds<br>make'), courier('make clean'), courier('ls'))],
      '¶<pre>cd beds\nmake</pre>¶<pre>make clean</pre>¶<pre>ls</pre>¶'
    ],
    [
      'but the name of a function in one',
      [prose, `<h2 style='font:bold 14pt Courier'>dig(depth)</h2>`, prose],
      '¶<h2>dig(depth)</h2>¶'
    ],
    [
      'keywords in a listing',
      [prose, mono('<b>begin</b>'), mono('dig'), mono('<b>end</b>'), prose],
      '¶<pre><strong>begin</strong>\ndig\n<strong>end</strong></pre>¶'
    ],
    [
      'keywords in a listing that is not monospaced',
      [prose, ...sections(p('&nbsp;&nbsp; <b>when</b>'), p('&nbsp;&nbsp; <b>then</b>'))],
      '¶<p><strong>when</strong></p>¶<p><strong>then</strong></p>¶'
    ],
    [
      'a byline',
      [big('Garden', 26), big('A. Lee', 14), prose, ...sections(bold('Soil'), bold('Water'))],
      '<h1>Garden</h1><p><strong>A. Lee</strong></p>¶<h2>Soil</h2>¶<h2>Water</h2>¶'
    ],
    [
      'the second line of a title',
      [big('Garden', 26), big('A guide', 26), prose],
      '<h1>Garden</h1><p><strong>A guide</strong></p>¶'
    ],
    [
      'a subtitle in the Title style',
      ['<p class=MsoTitle>Garden<p class=MsoTitle>A guide</p><h1>Soil</h1>', prose],
      '<h1>Garden</h1><p>A guide</p><h1>Soil</h1>¶'
    ],
    [
      'a subtitle as a smaller `h1`',
      ['<h1>Garden</h1><h1 style="font-size:14pt">A guide</h1>', prose],
      '<h1>Garden</h1><p>A guide</p>¶'
    ],
    [
      'a subtitle that LibreOffice centres',
      page(
        'LibreOffice',
        `<style>p{text-align:justify}</style><p align=center><b>Garden</b><p align=center><b>A guide</b>${prose}`
      ),
      '<h1>Garden</h1><p><strong>A guide</strong></p>¶'
    ],
    [
      'a signature',
      [prose, bold('Ann Lee', 'color:navy'), bold('Chair', 'color:gray;' + centered), prose],
      '¶<p><strong>Ann Lee</strong></p><p><strong>Chair</strong></p>¶'
    ],
    ['a rule in a heading', [prose, '<h2><hr></h2>', prose], '¶<hr>¶'],
    ['a picture in a heading', [prose, `<h2>${picture}</h2>`, prose], `¶<p>${picture}</p>¶`],
    [
      'centred labels inside a list',
      [
        prose,
        item(1, '1.', 'Dig'),
        bold('Spade', centered),
        item(1, '2.', 'Sow'),
        bold('Seed', centered),
        item(1, '3.', 'Reap')
      ],
      '¶<ol><li><p>Dig</p><p><strong>Spade</strong></p></li><li><p>Sow</p><p><strong>Seed</strong></p></li><li>Reap</li></ol>'
    ]
  ])
})

describe('levels', () => {
  const levelsOf = (lines) =>
    clean(sections(...lines).join(''))
      .match(/(?<=<h)\d/g)
      ?.join('')
  test.each([
    [['I. Soil', '1. Clay', '2. Sand', 'II. Water', '1. Rain'], '12212'],
    [['一、土壤', '1. 黏土', '（一）深度', '2. 沙土', '二、浇水'], '12321'],
    [['A. Soil', 'i. Clay', 'ii. Sand', 'B. Water'], '1221'],
    [['Chapter 1 Soil', '1.1 Clay', 'Chapter 2 Water', '2.1 Rain'], '1212'],
    [['Abstract', '1. Soil', '1.1 Clay', '2. Water', 'Sources'], '11211'],
    [['1. Soil', 'Clay', 'Sand', '2. Water', 'Rain'], '12212'],
    [['Soil', '1. Dig', '2. Rake', 'Water', '1. Fill'], '12212'],
    [['SOIL TYPES', 'Clay', 'WATERING', 'Rain'], '1212'],
    [['Soil', 'FAQ', 'Windows 10 apps', 'Water'], '1111']
  ])('of lines that weigh the same: %j', (texts, levels) => {
    expect(levelsOf(texts.map((text) => big(text, 14)))).toBe(levels)
  })

  test('numbers nest the headings of one style', () => {
    const texts = ['1. Soil', '2.1 Rain', 'Cans', '3. Seed']
    expect(levelsOf(texts.map((text) => `<h1>${text}</h1>`))).toBe('1231')
  })

  test('a number overrules a heading’s style', () => {
    expect(levelsOf(['<h1>2. Soil</h1>', '<h1>2.1 Clay</h1>', '<h3>2.2 Sand</h3>'])).toBe('122')
  })
})

describe('`looks`', () => {
  const slanted = (text) => p(`<i>${text}</i>`)
  const html = sections(big('Soil'), slanted('Clay'), slanted('Sand'), big('Water')).join('')
  const said = (office) =>
    tidy(html, {office})
      .messages.filter(({ruleId}) => ruleId?.startsWith('office-look'))
      .map(({reason}) => reason)

  test('each look has one message', () => {
    expect(said(true)).toEqual([
      'The look `18pt-bold` is `<h1>` in 2 of 2 paragraphs, such as `Soil`',
      `The look \`12pt\` is \`<p>\` in 4 of 4 paragraphs, such as \`${sentence}\``,
      'The look `12pt-italic` is `<p>` in 2 of 2 paragraphs, such as `Clay`'
    ])
  })

  test.each([
    ['h3', '<h3>Clay</h3>'],
    ['li', '<ul><li><em>Clay</em></li></ul>'],
    ['pre', '<pre><em>Clay</em></pre>'],
    ['blockquote', '<blockquote><p><em>Clay</em></p></blockquote>']
  ])('makes `%s` of a look', (tag, expected) => {
    const looks = {'12pt-italic': tag}
    expect(clean(html, {looks})).toContain(`<h1>Soil</h1>¶${expected}¶`)
    expect(clean(html, {looks, infer: false})).toContain(`</strong></p>¶${expected}¶`)
    expect(said({looks})[2]).toContain(`is \`<${tag}>\` in 2 of 2`)
  })

  test('makes a caption of a look', () => {
    const looks = {'12pt-bold': 'figcaption'}
    expect(clean(prose + p(picture) + bold('Kale'), {looks})).toContain('<figcaption>')
  })

  test('takes a guess back', () => {
    expect(clean(html, {looks: {'18pt-bold': 'p'}})).not.toContain('<h')
    expect(clean(prose + mono('dig'), {looks: {'mono-12pt': 'p'}})).toBe('¶<p><code>dig</code></p>')
    expect(clean(`<h2>Soil</h2>${prose}`, {looks: {'h2-18pt-bold': 'p'}})).toBe('<p>Soil</p>¶')
  })

  test('tells of a name that fits no look', () => {
    expect(said({looks: {'19pt': 'h2'}})[0]).toBe(
      '`looks` names `19pt`, but no paragraph has that look'
    )
  })

  test('refuses an element that holds no paragraph', () => {
    expect(() => rehypeOffice({looks: {'12pt': 'script'}})).toThrow(/`figcaption`/)
  })
})

import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {cases, clean, item, p, page, prose, table} from '../../support/office.js'

const deleted = (content) => `<span class=msoDel><del cite="mailto:A">${content}</del></span>`

describe('lists', () => {
  const at = (list, margin, marker, text) =>
    `<p style='margin-left:${margin}pt;text-indent:-18pt;mso-list:l${list} level1 lfo1'><![if !supportLists]>${marker}<![endif]>${text}</p>`
  const second = '<ul><li><p>Dig</p><p>Deeply.</p></li><li>Sow</li></ul>'
  cases([
    [
      'nested by their margins alone',
      [
        at(1, 36, '1.', 'Dig'),
        at(2, 72, '·', 'deep'),
        at(3, 108, '·', 'very'),
        at(1, 36, '2.', 'Sow')
      ],
      '<ol><li>Dig<ul><li>deep<ul><li>very</li></ul></li></ul></li><li>Sow</li></ol>'
    ],
    [
      'not by a slip of the margin',
      [at(1, 36, '·', 'Dig'), at(2, 40, '·', 'Sow')],
      '<ul><li>Dig</li><li>Sow</li></ul>'
    ],
    [
      'a second paragraph, set in by a margin',
      [at(1, 36, '·', 'Dig'), p('&nbsp;'), p('Deeply.', 'margin-left:36pt'), at(2, 36, '·', 'Sow')],
      second
    ],
    [
      'a second paragraph, set in by its first line',
      [at(1, 36, '·', 'Dig'), p('Deeply.', 'text-indent:36pt'), at(1, 36, '·', 'Sow')],
      second
    ],
    [
      'a second paragraph under the marker',
      [prose, at(1, 36, '·', 'Dig'), p('Deeply.', 'margin-left:18pt'), at(1, 36, '·', 'Sow')],
      `¶${second}`
    ],
    [
      'a second paragraph, where empty lines set off the items too',
      [prose, p('&nbsp;'), at(1, 36, '·', 'Dig'), p('&nbsp;'), p('Deeply.', 'margin-left:36pt')],
      '¶<ul><li><p>Dig</p><p>Deeply.</p></li></ul>'
    ],
    [
      'bullets that each have a list of their own',
      ['<ul class=lst-kix_a-0><li>Dig</ul>', '<p></p>', '<ul class=lst-kix_b-0><li>Sow</ul>'],
      '<ul><li>Dig</li><li>Sow</li></ul>'
    ],
    [
      'labels that are cited',
      [item(1, 'R1', 'Dig'), item(1, 'R2', 'Sow')],
      '<p>R1 Dig</p><p>R2 Sow</p>'
    ],
    [
      'other numerals',
      [item(1, '三、', '翻土'), item(1, '四、', '播种')],
      `<ol><li style="list-style-type: '三、 '">翻土</li><li style="list-style-type: '四、 '">播种</li></ol>`
    ],
    [
      'the numbers of references',
      [item(1, '[1]', 'Lee')],
      `<ol><li style="list-style-type: '[1] '">Lee</li></ol>`
    ]
  ])
})

describe('what is deleted', () => {
  const note = (name, back) => `<div>${p(`<a href="#${back}">[1]</a> ${name}`)}</div>`
  const commented =
    p(`May${deleted('June<a href="#_msocom_1">[A1]</a>')}`) + note('Why?', '_msoanchor_1')
  cases([
    ['a table', [prose, table([[p(deleted('a')), p(deleted('b'))]])], '¶'],
    [
      'a row',
      table([
        ['a', 'b'],
        [p(deleted('c')), p('&nbsp;')],
        ['', '']
      ]),
      '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td></td><td></td></tr></tbody></table>'
    ],
    ['an item', [item(1, '·', 'Dig'), item(1, '·', deleted('Sow'))], '<ul><li>Dig</li></ul>'],
    ['the comment on it', commented, '<p>May</p>'],
    [
      'its footnote',
      p(`May${deleted('<a href="#_ftn1">[1]</a>')}`) + note('Later.', '_ftnref1'),
      '<p>May</p>'
    ]
  ])

  test('a message has the text of the comment', () => {
    expect(tidy(commented, {office: true}).messages.join()).toContain('Why?')
  })

  test('keeps its comment where the change is rejected', () => {
    expect(clean(commented, {trackedChanges: 'reject'})).toContain('Why?')
  })
})

describe('boxes and sheets', () => {
  const chart = '<img src="chart.png" alt="A">'
  const sheet = (rows) => page('Microsoft Excel 15', table(rows))
  cases([
    [
      'the rule between two messages',
      [prose, `<div style='border:none;border-top:solid #E1E1E1 1pt'>${prose}</div>`],
      '¶<hr>¶'
    ],
    [
      'the same, as browsers rewrite it',
      [
        prose,
        `<div style='border-width:1pt medium medium;border-style:solid none none'>${prose}</div>`
      ],
      '¶<hr>¶'
    ],
    [
      'a row that names its table',
      '<table border=1 class=MsoTableGrid><tr><td colspan=2><b>Crops</b><tr><td><b>Name</b><td><b>Bed</b><tr><td>Kale<td>A</table>',
      '<table><caption><strong>Crops</strong></caption><thead><tr><th>Name</th><th>Bed</th></tr></thead><tbody><tr><td>Kale</td><td>A</td></tr></tbody></table>'
    ],
    [
      'Word’s page is no sheet for naming Excel',
      `<html xmlns:w="urn:schemas-microsoft-com:office:word" xmlns:x="urn:schemas-microsoft-com:office:excel">${table([[prose]])}`,
      '¶'
    ],
    ['not a frame', [prose, `<div style='border:solid 1pt'>${prose}</div>`], '¶¶'],
    [
      'a chart beside the data',
      sheet([
        ['Kale', 'May', '', chart],
        ['Peas', 'June', '', '']
      ]),
      `<table><tbody><tr><td>Kale</td><td>May</td></tr><tr><td>Peas</td><td>June</td></tr></tbody></table><p>${chart}</p>`
    ],
    [
      'not the picture of a row',
      sheet([['Kale', chart]]),
      `<table><tbody><tr><td>Kale</td><td>${chart}</td></tr></tbody></table>`
    ]
  ])

  test('the message on a running header names its picture', () => {
    const html = `<div style='mso-element:header'>${p(chart)}</div>${prose}`
    expect(tidy(html, {office: true}).messages.join()).toContain('footer `chart.png` is removed')
  })
})

test.each(['word2000', 'gdoc'])('`%s` forces the cleaning beside options of `office`', (name) => {
  const options = {[name]: true, office: {keep: ['colors']}, showBodyOnly: true}
  expect(String(tidy('<div class=a><b>Oats</b></div>', options)).trim()).toBe(
    '<p><strong>Oats</strong></p>'
  )
})

import rehypeKatex from 'rehype-katex'
import rehypeParse from 'rehype-parse'
import rehypeRemark from 'rehype-remark'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {rehypeOffice} from '../../index.js'
import {handlers} from '../../lib/markdown/index.js'
import {word} from '../support/office.js'
import {stock} from '../support/stock.js'

const processor = unified()
  .use(rehypeParse)
  .use(rehypeOffice)
  .use(rehypeRemark, {handlers})
  .use(remarkGfm, {tablePipeAlign: false})
  .use(remarkStringify)
const convert = (html) => String(processor.processSync(html)).trim()
const note = `<div>${word('<a href="#_ftnref1">[1]</a> Or <i>later</i>.')}</div>`

test.each([
  ['footnotes', word('In May<a href="#_ftn1">[1]</a>') + note, 'In May[^1]\n\n[^1]: Or *later*.'],
  [
    'links to headings, before and after them',
    '<p><a href="#b">x</a></p><h1 id=a>1. Soil &amp; <em>clay</em></h1><h2><a name=b></a>1. Soil &amp; clay</h2><p><a href="#a">y</a></p>',
    '[x](#1-soil--clay-1)\n\n# 1. Soil & *clay*\n\n## 1. Soil & clay\n\n[y](#1-soil--clay)'
  ],
  ['a link to a paragraph', '<p><a href="#a">x</a></p><p id=a>y</p>', '[x](#a)\n\n<a id="a"></a>y'],
  ['scripts', '<ul><li>10<sup>2</sup> H<sub>2</sub>O</ul>', '* 10<sup>2</sup> H<sub>2</sub>O'],
  ['hidden text', '<p>a<span hidden>b</span> c</p>', 'a<span hidden>b</span> c'],
  ['the direction of a block', '<p dir=rtl>אב</p>', '<div dir="rtl">\n\nאב\n\n</div>'],
  ['the direction of a page', '<body dir=rtl><h1>אב</h1>', '<div dir="rtl">\n\n# אב\n\n</div>'],
  ['the direction of a run', '<p>a <span dir=rtl>אב</span></p>', 'a <span dir="rtl">אב</span>'],
  ['the direction of an item', '<ul><li dir=rtl>אב</ul>', '* <div dir="rtl">\n\n  אב\n\n  </div>'],
  [
    'the direction of a cell',
    '<table><tr><th dir=rtl>אב</table>',
    '| <span dir="rtl">אב</span> |\n| - |'
  ],
  ['no direction that is none', '<p dir="a&quot;b">c</p>', 'c'],
  ['a list that counts', '<ol start=3><li>x<li>y</ol>', '3. x\n4. y'],
  ['a nested list', '<ul><li>a<ul><li>b<li>c</ul><li>d</ul>', '* a\n  * b\n  * c\n* d'],
  ['a nested list that starts late', '<ul><li>a<ol start=2><li>b</ol></ul>', '* a\n\n  2. b'],
  [
    'a heading of two lines',
    '<h1 id=a>Soil<br>A guide</h1><p><a href="#a">x</a></p>',
    '# Soil <br>A guide\n\n[x](#soil-a-guide)'
  ],
  ['a blank to fill in', '<p>Name:<u>&nbsp;&nbsp;&nbsp;&nbsp;</u></p>', String.raw`Name:\_\_\_\_`],
  ['letters', '<ol type=a start=2><li>x<li>y</ol>', 'b. x\n\nc. y'],
  ['a compound number', `<ol><li style="list-style-type: '2.1 '">x</ol>`, '2.1 x'],
  [
    'a simple table',
    '<table><caption>Crops</caption><tr><th>a<tr><td><p>b</p><p>c<br>d</p></table>',
    'Crops\n\n| a |\n| - |\n| b<br>c<br>d |'
  ],
  [
    'a table with a listing and a link',
    '<h1 id=a>A</h1><table><tr><td><pre>b\n\nc</pre><a href="#a">d</a></table>',
    '# <a id="a"></a>A\n\n<table><tbody>\n<tr><td><pre>b&#10;&#10;c</pre><a href="#a">d</a></td></tr></tbody>\n</table>'
  ]
])('%s', (_, html, markdown) => expect(convert(html)).toBe(markdown))

test('a note in a table that stays HTML is still referred to', () => {
  const html = `<table><tr><td colspan=2>a<a href="#_ftn1">[1]</a><tr><td>b<td>c</table>${note}`
  expect(convert(html)).toMatch(/<td colspan="2">[^]*<\/table>\n\n\[\^1\]\n\n\[\^1\]: Or/)
})

describe('equations', () => {
  const m = (name, ...content) => `<m:${name}>${content.join('')}</m:${name}>`
  const r = (text) => `<i><span>${m('r', text)}</span></i>`
  const set = (name, value) => `<m:${name} m:val="${value}"/>`
  const e = (text) => m('e', r(text))
  const inWord = (omml) =>
    word(
      `<!--[if gte msEquation 12]>${omml}<![endif]--><![if !msEquation]><![if !vml]><img src=a.png><![endif]><![endif]>`
    )

  test.each([
    [m('f', m('num', r('a-1')), m('den', r('2.5'))), 'mfrac', '\\frac{a-1}{2.5}'],
    [m('sSubSup', e('α'), m('sub', r('i')), m('sup', r('2'))), 'msubsup', '\\alpha_{i}^{2}'],
    [m('rad', m('radPr', set('degHide', 'on')), m('deg'), e('x')), 'msqrt', '\\sqrt{x}'],
    [m('rad', m('deg', r('3')), e('x')), 'mroot', '\\sqrt[3]{x}'],
    [
      m(
        'nary',
        m('naryPr', set('chr', '∑'), set('limLoc', 'undOvr')),
        m('sub', r('i=1')),
        m('sup', r('n')),
        e('i')
      ),
      'munderover',
      '\\sum_{i=1}^{n}i'
    ],
    [m('nary', m('sub', r('0')), m('sup'), e('x')), 'msub', '\\int_{0}x'],
    [
      m('d', m('dPr', set('begChr', '{'), set('endChr', '')), e('x')),
      'mrow',
      '\\left\\lbrace x\\right.'
    ],
    [
      m('d', m('e', m('m', m('mr', e('1'), e('0')), m('mr', e('0'), e('1'))))),
      'mtable',
      '\\left(\\begin{matrix}1 & 0 \\\\ 0 & 1\\end{matrix}\\right)'
    ],
    [m('acc', m('accPr', set('chr', '\u20D7')), e('v')), 'mover', '\\vec{v}'],
    [m('func', m('fName', m('r', m('rPr', set('sty', 'p')), 'sin')), e('x')), 'mi', '\\sin x'],
    [m('r', m('rPr', '<m:nor/>'), 'a &lt;b&gt;'), 'mtext', '\\text{a }\\lt \\text{b}\\gt']
  ])('structure %#', (omml, tagName, tex) => {
    const html = inWord(m('oMath', omml))
    const cleaned = String(stock(html, rehypeOffice))
    expect(cleaned).toContain(`<${tagName}`)
    expect(cleaned).not.toContain('<img')
    expect(convert(html)).toBe(`$${tex}$`)
    // KaTeX reports the TeX that it cannot read.
    const source = `<code class="language-math">${tex}</code>`
    expect(stock(source, rehypeKatex).messages).toEqual([])
  })

  test('words and neighbours stay apart', () => {
    expect(convert(word(m('oMath', r('if x = 1')) + m('oMath', r('y '))))).toBe('$if\\ x=1$ $y$')
  })

  test('on a line of its own', () => {
    expect(convert(inWord(m('oMathPara', m('oMath', r('x')))))).toBe('$$\nx\n$$')
  })

  test('outside a comment, with a tracked change', () => {
    const omml = m('oMath', r('x'), `<del cite="mailto:a">${r('+1')}</del>`)
    expect(convert(word(`So ${omml}.`))).toBe('So $x$.')
  })
})

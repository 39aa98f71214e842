// Markdown reads `<o:p>` as text, and `<st1:place>` as a link.
import {expect, test} from 'vitest'
import {rehypeStripNamespaces} from '../../index.js'
import {guarded} from '../support/markdown.js'
import {stock} from '../support/stock.js'

const strip = (text, options) => guarded(text, [rehypeStripNamespaces, options])
const inside = (file) =>
  String(file)
    .replace(/^<p>|<\/p>$/g, '')
    .replaceAll('&#x3C;', '<')

test.each([
  ['a<o:p></o:p> <W:Sdt id="1">b</W:Sdt><v:shape/>', 'a b'],
  ['<w10:wrap/><st1:City>a</st1:City><ns12:b>', 'a'],
  ['<a:b> <o:p> <ST1:PLACE>', '<a:b>  '],
  ['<std:vector><o:p>', '<a href="std:vector">std:vector</a>'],
  ['[<o:p>a](/b) [\\<st1:place>](/c)', '<a href="/b">a</a> <a href="/c"><st1:place></a>'],
  ['\\\\<o:p>a\\<o:p>', '\\a<o:p>'],
  ['<kbd><o:p></kbd><o:p>', '<kbd><o:p></kbd>'],
  ['&#60;o:p> &#x003C;o:p> &#060;o:p> &LT;o:p> <o:p>1 < 2', '<o:p> <o:p> <o:p> <o:p> 1 < 2'],
  // GFM's autolinks leave the text around them without positions.
  ['<o:p>a:www.b.org c</o:p>', 'a:<a href="http://www.b.org">www.b.org</a> c'],
  [
    '<o:p>a:www.b.org <w:r>\\<w:r>\\<v:c></o:p>',
    'a:<a href="http://www.b.org">www.b.org</a> <w:r><w:r><v:c>'
  ]
])('%s', (text, expected) => expect(inside(strip(text))).toBe(expected))

test('a prefix that is to be kept stays', () => {
  expect(inside(strip('<O:p><w:r><ST1:a>', {keep: ['o', 'st1']}))).toBe(
    '<O:p><a href="ST1:a">ST1:a</a>'
  )
})

test('each start tag has a message', () => {
  expect(strip('<o:p class="a">b</o:p><st1:place>').messages.map(({reason}) => reason)).toEqual([
    'The tag `<o:p>` is removed; its content stays',
    'The tag `<st1:place>` is removed; its content stays'
  ])
})

test('no empty text is left', () => {
  let children
  guarded(
    '<o:p></o:p>',
    rehypeStripNamespaces,
    () => (tree) => void ({children} = tree.children[0])
  )
  expect(children).toEqual([])
})

test('in HTML, such text was escaped on purpose', () => {
  expect(String(stock('&lt;o:p><o:p></o:p>', rehypeStripNamespaces))).toBe('&#x3C;o:p>')
})

import {expect, test} from 'vitest'
import {rehypeStripNamespaces, tidy} from '../../../index.js'
import {guarded} from '../../support/markdown.js'
import {stock} from '../../support/stock.js'

const strip = (html, options) =>
  String(stock(html, [rehypeStripNamespaces, options])).replaceAll('&#x3C;', '‹')

test.each([
  [
    '<h:div xmlns:h="http://www.w3.org/1999/xhtml"><h:p>a<h:img src="b"/>c</h:p></h:div>',
    '<div><p>a<img src="b">c</p></div>'
  ],
  [
    '<mml:math><mml:mfrac><mml:mn>1</mml:mn><mml:mn>2</mml:mn></mml:mfrac></mml:math>',
    '<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>'
  ],
  ['<h:p xmlns:h="http://java.sun.com/jsf/html">a</h:p>', 'a'],
  [
    '<xhtml:a href="javascript:go()" onclick="go()">a</xhtml:a><xhtml:script>go()</xhtml:script><xhtml:iframe src="b"></xhtml:iframe>',
    '<a>a</a>'
  ],
  ['<a:b><![CDATA[if (a > b) <div>c</p>]]></a:b><p>d</p>', 'if (a > b) ‹div>c‹/p><p>d</p>'],
  ['<p><![CDATA[a]]></p>', '<p><!--[CDATA[a]]--></p>']
])('%s', (html, expected) => expect(strip(html)).toBe(expected))

test('a prefix that is kept stays', () => {
  expect(strip('<xhtml:p>a</xhtml:p>', {keep: ['xhtml']})).toBe('<xhtml:p>a</xhtml:p>')
})

test('in XML, HTML stays in its namespace', () => {
  const xml = '<entry xmlns:x="http://www.w3.org/1999/xhtml"><x:div><x:p>a</x:p></x:div></entry>'
  expect(String(tidy(xml, {inputXml: true, stripNamespaces: true, format: false}))).toBe(
    '<entry><div xmlns="http://www.w3.org/1999/xhtml"><p>a</p></div></entry>'
  )
})

test('an Office tag that Markdown took for text is reported at its own place', () => {
  const {messages} = guarded('Word writes\n<o:p>a</o:p> and </o:p> too.', rehypeStripNamespaces)
  expect(messages.map(({name}) => name)).toEqual(['2:1-2:6', '2:18-2:24'])
})

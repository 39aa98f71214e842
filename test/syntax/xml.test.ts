import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'

const warningsOf = ({messages}) =>
  messages.filter(({fatal}) => typeof fatal === 'boolean').map(({ruleId}) => ruleId)

describe('well-formed XML', () => {
  test.each([
    '<f open="{{" close="}}"/>',
    '<a><![CDATA[<%]]><b/><![CDATA[%>]]></a>',
    '<a>{% if a > b %}x{% endif %}<b c=\'{{ f("d") }}\'/></a>',
    '<a xmlns:v="clr-namespace:Views;assembly=My Tools"><!-->-->x<v:b/></a>',
    '<a xmlns:xml="http://www.w3.org/XML/1998/namespace" xml:lang="en"/>',
    "<!DOCTYPE a PUBLIC '-//A//EN' 'a.dtd' [<?pi don't?>]>\n<a b=\"&amp;c; &c;\">&mdash;</a>",
    '<!DOCTYPE a [<!ENTITY % more SYSTEM "more.ent"> %more;]>\n<a>&name;</a>',
    '<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>\n<svg xmlns="&ns;"/>',
    '<?révision 3?>\n<𠮷田 a‿b="1">&#133;</𠮷田>',
    '<?xml version="1.1"?>\n<a>&#1;</a>',
    '<a run="one\n  two&#10;three"/>',
    '<a><b/>&#10;<b/></a>',
    '<a><!-- none --></a>',
    '<a>this &amp; that<b c="d" e="f &lt; g"/>plain</a>',
    '<para><emphasis>Re</emphasis><literal>load</literal></para>',
    '<text xmlns="http://www.w3.org/2000/svg"><tspan>a</tspan><tspan>b</tspan></text>',
    '<h:div xmlns:h="http://www.w3.org/1999/xhtml"><h:b>a</h:b><h:i>b</h:i></h:div>',
    '<!DOCTYPE a [<!ATTLIST a xml:space (preserve) #FIXED "preserve">]>\n<a><b/></a>'
  ])('%j stays as it is', (xml) => {
    const file = tidy(xml, {inputXml: true, indent: 'auto'})
    expect([String(file), warningsOf(file)]).toEqual([`${xml}\n`, []])
  })

  test('what stands beside text in one place is inline in all, and data is still indented', () => {
    const xml = '<poem><row>a <x>b</x></row><end><x>c</x><x>d</x></end><by><id>1</id></by></poem>'
    expect(String(tidy(xml, {inputXml: true, indent: 'auto'}))).toBe(
      '<poem>\n  <row>a <x>b</x></row>\n  <end><x>c</x><x>d</x></end>\n  <by>\n    <id>1</id>\n  </by>\n</poem>\n'
    )
  })

  test('a declaration before another root than `html` is enough, and its encoding is binding', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><rss><pubDate>\xC3\xA9</pubDate></rss>'
    expect(String(tidy(Buffer.from(xml, 'latin1'), {indent: 'auto'}))).toBe(
      '<?xml version="1.0" encoding="utf-8"?>\n<rss>\n  <pubDate>Ã©</pubDate>\n</rss>\n'
    )
  })
})

describe('well-formed XHTML', () => {
  const chapter = (body, subset = '<!ENTITY firm "Quay &amp; Co">') =>
    `<?xml version="1.0"?>\n<!DOCTYPE html [${subset}]>\n<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>One</title></head><body>${body}</body></html>`

  test.each([
    '<p>Bring:<ul><li>tea</li></ul>and cups.</p>',
    '<table><tr><td>a</td></tr></table>',
    '<pre>\nfirst</pre>',
    '<p title="&firm;">&firm;</p>',
    '<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 1 1" tabIndex="0"></s:svg>',
    '<note xmlns="urn:notes"><subNote>a</subNote></note>',
    '<script><!-- go() --></script>'
  ])('%j stays as it is', (body) => {
    const output = String(tidy(chapter(body), {format: false}))
    expect(output).toContain(`<body>${body}</body>`)
    expect(output).toContain('<!ENTITY firm')
    const indented = String(tidy(chapter(body), {indent: 'auto'}))
    expect(String(tidy(indented, {indent: 'auto'}))).toBe(indented)
  })

  test('its entities are written out in HTML, within a bound', () => {
    const html = String(tidy(chapter('<p title="&firm;">&firm;</p>'), {outputHtml: true}))
    expect(html).toContain('<p title="Quay &amp; Co">Quay &amp; Co</p>')
    const subset = `<!ENTITY a "${'&a;'.repeat(50)}">`
    expect(tidy(chapter('&a;', subset), {outputHtml: true}).value.length).toBeLessThan(3_000_000)
  })

  test('the allowlist sees it as HTML', () => {
    const output = String(tidy(chapter('&x;', '<!ENTITY x "<script/>">'), {allowlist: true}))
    expect(output).not.toContain('<script')
  })
})

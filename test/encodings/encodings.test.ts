import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {idsOf} from '../support/messages.js'

const bytes = (text) => Buffer.from(text, 'latin1')
const body = (input, options) => String(tidy(input, {showBodyOnly: true, ...options})).trim()
const page = (charset) =>
  `<!doctype html>\n<meta charset="${charset}">\n<title>t</title>\n<pre>\n\n“Café”\n€5</pre>\n`

describe('a page gives the same result as its UTF-8 twin', () => {
  const utf16 = Buffer.from(`\uFEFF${page('unicode')}`, 'utf16le')
  const windows = (charset) =>
    bytes(page(charset).replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'))
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${page('utf-8')}`)],
    ['a byte-order mark in a string', `\uFEFF${page('utf-8')}`],
    ['CRLF', Buffer.from(page('utf-8').replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(page('utf-8').replaceAll('\n', '\r'))],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['UTF-16 without a mark', utf16.subarray(2)],
    ['windows-1252', windows('windows-1252')],
    ['windows-1252 that claims to be UTF-8', windows('utf-8')],
    ['UTF-8 that claims to be windows-1252', Buffer.from(page('windows-1252'))],
    ['upper-case tags', page('utf-8').replace(/<\/?\w+/g, (tag) => tag.toUpperCase())]
  ])('with %s', (_, input) => {
    expect(tidy(input).value).toBe(tidy(page('utf-8')).value)
  })
})

describe("HTML Tidy's names", () => {
  test.each([
    ['latin0', '\xA4', '€'],
    ['latin1', '\xE9', 'é'],
    ['mac', '\x8E', 'é'],
    ['win1252', '\x80', '€'],
    ['ibm858', '\xD5', '€'],
    ['big5', '\xA4\xA4', '中'],
    ['shiftjis', '\x93\xFA', '日'],
    ['iso2022', '\x1B$BF|\x1B(B', '日'],
    ['koi8-r', '\xD1', 'я']
  ])('%s is read and written', (name, encoded, text) => {
    expect(body(bytes(`<p>${encoded}`), {inputEncoding: name})).toBe(`<p>${text}</p>`)
    const output = tidy(`<title>t</title><p>${text}😀`, {outputEncoding: name}).value
    expect(Buffer.from(output).toString('latin1')).toContain(`<p>${encoded}&#128512;</p>`)
    expect(body(output), 'found again by its declaration').toBe(`<p>${text}😀</p>`)
  })

  test('raw passes bytes through, and keeps the declaration', () => {
    const output = tidy(bytes('<meta charset="koi8-r"><p>\xD1&eacute;'), {
      charEncoding: 'raw'
    }).value
    expect(Buffer.from(output).toString('latin1')).toMatch(/koi8-r[^]*\xD1&eacute;/)
  })

  test('UTF-16 has a mark, and the XML declaration agrees', () => {
    const output = tidy('<?xml version="1.0" encoding="UTF-8"?><a>é</a>', {
      inputXml: true,
      outputEncoding: 'utf16be'
    }).value
    expect(Buffer.from(output).swap16().toString('utf16le')).toBe(
      '\uFEFF<?xml version="1.0" encoding="utf-16"?>\n<a>é</a>\n'
    )
  })

  test('XML in another encoding gains a declaration', () => {
    const output = tidy('<a>é<![CDATA[書]]></a>', {inputXml: true, outputEncoding: 'latin1'}).value
    expect(Buffer.from(output).toString('latin1')).toBe(
      '<?xml version="1.0" encoding="iso-8859-1"?>\n<a>é<![CDATA[]]>&#26360;<![CDATA[]]></a>\n'
    )
  })
})

test('a declaration after a long head is found', () => {
  expect(
    body(bytes(`<head><!--${'x'.repeat(3000)}--><meta charset=koi8-r></head><body>\xD1`))
  ).toBe('я')
})

test('bytes that cannot be decoded draw a warning that names the encoding and the option', () => {
  const [message] = tidy(bytes('<p>\n\xFF'), {inputEncoding: 'utf8', fragment: true}).messages
  expect(message).toMatchObject({ruleId: 'undecodable-bytes', fatal: false, line: 2})
  expect(message.reason).toMatch(/utf-8.*`inputEncoding`/)
})

test('a declaration that the bytes contradict draws a warning', () => {
  expect(idsOf(tidy(Buffer.from(page('windows-1252'))))).toContain('encoding-mismatch')
  expect(idsOf(tidy(Buffer.from('<meta charset="windows-1252">plain')))).not.toContain(
    'encoding-mismatch'
  )
})

test.each([
  ['PK\x03\x04\x14\0word/document.xml', /Word document/],
  ['%PDF-1.7\n', /PDF/],
  ['\x89PNG\r\n\x1A\n', /PNG/],
  ['\0\x01\x02\x03\x04\x05', /binary data/]
])('binary input is refused: %j', (start, what) => {
  expect(() => tidy(bytes(start))).toThrow(what)
})

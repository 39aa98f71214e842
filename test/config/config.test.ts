import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readConfig, tidy} from '../../index.js'
import {runs} from '../support/soup.js'

const text = `// Comment
# Another
Indent: auto
markup: True
quote-marks:1
word-2000: y
alt-text: "A: picture"
new-inline-tags: o:p, one,
  two
  v:shape
new-inline-tags: three
accessibility-check: 1 (Priority 1 Checks)
error-file:
allowlist-tags: p b
`

const expected = {
  indent: 'auto',
  markup: true,
  quoteMarks: true,
  word2000: true,
  altText: 'A: picture',
  newInlineTags: ['o:p', 'one', 'two', 'v:shape', 'three'],
  accessibilityCheck: 1,
  allowlist: {tags: ['p', 'b']}
}

test.each([
  ['text', text],
  ['CRLF with a byte-order mark', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['JSON', JSON.stringify(expected)]
])('a configuration as %s', (_, input) => {
  expect(readConfig(input)).toEqual({options: expected, notes: []})
})

test("JSON takes Tidy's names and spellings too", () => {
  expect(readConfig('{"show-body-only": "yes", "wrap": "0"}').options).toEqual({
    showBodyOnly: true,
    wrap: 0
  })
})

test('bad settings are noted with their line, and bad JSON throws', () => {
  expect(readConfig('wrap: wide\nnonsense\nsplit: yes\nquiet: yes')).toEqual({
    options: {quiet: true},
    notes: [
      {
        severity: 'warning',
        line: 1,
        reason: 'Unexpected value `wide` for option `wrap`, expected a whole number from 0'
      },
      {severity: 'warning', line: 2, reason: 'Unexpected `nonsense`, expected `name: value`'},
      {
        severity: 'info',
        line: 3,
        reason: 'The option `split` has no effect, since HTML Tidy has retired it'
      }
    ]
  })
  expect(() => readConfig('{"wrap": }')).toThrow(/starts like JSON/)
})

test('whatever a file holds, its options are ones that tidy() takes', {timeout: 3_600_000}, () => {
  const names =
    'wrap indent mute doctype clean allowlist allowlist-tags allowlist-schema office-keep severity language template-delimiters new-empty-tags char-encoding css-prefix alt-text __proto__ constructor'
  const values = fc.oneof(
    fc.constantFrom(
      'yes',
      'auto',
      '3',
      'blog',
      'a, b',
      'a=b',
      '{}',
      '{"tags": 1}',
      '{"tagNames": 1}',
      '"',
      'utf16',
      ''
    ),
    fc.string()
  )
  const line = fc.tuple(
    fc.constantFrom('', '', ' ', '#'),
    fc.constantFrom(...names.split(' ')),
    fc.constantFrom(':', ': ', ' '),
    values
  )
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const {options} = readConfig(lines.map((parts) => parts.join('')).join('\n'))
      expect(tidy('<p>a', options).value.length).toBeGreaterThan(0)
    }),
    runs
  )
})

test('a value whose encoding had to be guessed draws a warning, and a comment does not', () => {
  const {options, notes} = readConfig(Buffer.from('# Zoë\nwrap: 40\nalt-text: Café\n', 'latin1'))
  expect(options).toEqual({wrap: 40, altText: 'Café'})
  expect(notes).toEqual([
    {severity: 'warning', line: 3, reason: expect.stringContaining('windows-1252')}
  ])
})

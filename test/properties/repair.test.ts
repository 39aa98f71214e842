import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {textOf} from '../../lib/tree/nodes.js'
import {idsOf} from '../support/messages.js'
import {page} from '../support/page.js'
import {runs} from '../support/soup.js'

describe('on any markup', () => {
  const tags = 'p div span b i u li blockquote h2 a'.split(' ')
  const soup = fc
    .array(
      fc.constantFrom(
        ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag}></${tag}>`]),
        ...['<div class=a>', '<span class=a>', '<i port=a>', '<!-- -->', ' ', 'tide', 'ebb ']
      ),
      {maxLength: 14}
    )
    .map((pieces) => page(pieces.join('')))
  const choice = fc.constantFrom(false, true, 'auto')
  const options = fc.record(
    {
      coerceEndtags: fc.boolean(),
      decorateInferredUl: fc.boolean(),
      dropEmptyElements: choice,
      dropEmptyParas: choice,
      dropProprietaryAttributes: fc.boolean(),
      encloseBlockText: fc.boolean(),
      encloseText: fc.boolean(),
      format: fc.boolean(),
      mergeDivs: choice,
      mergeEmphasis: choice,
      mergeSpans: choice
    },
    {requiredKeys: []}
  )
  const inkOf = (html) => textOf(unified().use(rehypeParse).parse(html)).replace(/\s/g, '')

  test('text is kept, and a second run changes nothing', () => {
    fc.assert(
      fc.property(soup, options, (html, settings) => {
        const once = String(tidy(html, settings))
        expect(inkOf(once)).toBe(inkOf(html))
        expect(String(tidy(once, settings))).toBe(once)
      }),
      runs
    )
  }, 600_000)

  test.each([
    ['deep', '<div><i>'.repeat(10_000) + 'Tide'],
    ['wide', '<p id=a>Tide<b></b></p><p></p>'.repeat(20_000)],
    ['many attributes', `<p ${Array.from({length: 50_000}, (_, index) => `a${index}`).join(' ')}>`]
  ])(
    'a page that is %s is checked to its end',
    (_, body) => {
      const options = {format: false, mergeDivs: true, encloseText: true, accessibilityCheck: 3}
      expect(idsOf(tidy(page(`${body}<blink>`), options))).toContain('obsolete-element')
    },
    30_000
  )
})

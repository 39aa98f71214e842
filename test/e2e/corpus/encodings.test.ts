import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {corpusFiles, hasCorpus} from '../../support/corpus.js'

const bytes = (text) => Buffer.from(text, 'latin1')

describe.skipIf(!hasCorpus)("detection agrees with html5lib's tests", () => {
  // Their pages are mostly ASCII, which any encoding reads alike, so a byte is added that tells.
  const cases = corpusFiles('encoding', /\.dat$/).flatMap(([name, data]) =>
    [...data.toString('latin1').matchAll(/#data\n([^]*?)\n#encoding\n(.*)/g)].map(
      ([, page, encoding], index) => [`${name} ${index}`, page, encoding.toLowerCase()]
    )
  )
  const samples = {
    'utf-8': ['\xC4\x85', 'ą'],
    'euc-jp': ['\xC6\xFC', '日'],
    'iso-8859-2': ['\xB1', 'ą'],
    'windows-1252': ['\xB1', '±']
  }
  test.each(cases)('%s', (_, data, encoding) => {
    const [encoded, text] = samples[encoding]
    expect(String(tidy(bytes(`${data} probe${encoded}`)))).toContain(`probe${text}`)
  })
})

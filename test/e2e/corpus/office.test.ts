import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {corpusFiles, hasCorpus} from '../../support/corpus.js'

describe.skipIf(!hasCorpus)('the Office cleaner', () => {
  test.each(corpusFiles('office'))('changes nothing in a second run on %s', (_, bytes) => {
    const options = {office: {force: true}}
    const once = Buffer.from(tidy(bytes, options).value)
    expect(String(Buffer.from(tidy(once, options).value))).toBe(String(once))
  })

  const officeMarkup = /\bMso[A-Z]|mso-|<o:p|docs-internal-guid|Apple-/
  const pages = [...corpusFiles('web'), ...corpusFiles('sites')]
  test.each(pages.filter(([, bytes]) => !officeMarkup.test(String(bytes))))(
    'leaves the web page %s alone',
    (_, bytes) => expect(String(tidy(bytes, {office: true})) === String(tidy(bytes))).toBe(true)
  )
})

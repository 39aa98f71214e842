import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {corpusFiles, hasCorpus} from '../../support/corpus.js'
import {warningsOf} from '../../support/messages.js'
import {comparable, parse} from '../../support/parse.js'
import {xmlText} from '../../support/xml.js'

describe.skipIf(!hasCorpus)('on the corpus', () => {
  test.each(corpusFiles('web'))("the tree of %s equals rehype-parse's", (_, bytes) => {
    const html = String(bytes).replace(/^\uFEFF/, '')
    expect(comparable(parse(html, {inputXhtml: false}))).toBe(
      comparable(unified().use(rehypeParse).parse(html))
    )
  })

  const inputs = [
    ...corpusFiles('sgmlreader', /\.test$/).map(([name, bytes]) => [
      name,
      String(bytes).split(/^`/m)[0]
    ]),
    ...corpusFiles('tidy/xml-cases', /@/)
  ]
  test.each(inputs)('%s gives well-formed XML with its text', (_, input) => {
    const file = new VFile(input)
    const output = String(tidy(file, {inputXml: true, indent: 'auto'}))
    // Entities of the document's own doctype stay references, which this checker does not resolve.
    const text = xmlText(
      output.includes('<!DOCTYPE') ? output.replace(/&(?!amp|lt|gt|quot|#)[\w.-]+;/g, '') : output
    )
    const source = new VFile(input)
    parse(source, {inputXml: true})
    const words =
      String(source)
        .replace(
          /<!\[CDATA\[|<!--[^]*?(?:-->|$)|<!doctype[^[>]*(?:\[[^]*?\])?>|<\?[^]*?>|<(?:"[^"]*"|[^<>])*>|&#?\w+;?/gi,
          ' '
        )
        .match(/\p{L}{3,}/gu) ?? []
    expect(
      words.filter((word) => !text.includes(word)),
      warningsOf(file).join('\n')
    ).toEqual([])
  })
})

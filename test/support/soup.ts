import fc from 'fast-check'

/** RUNS=100000 makes a long run, with a new seed unless SEED gives one. */
export const runs = {
  numRuns: Number(process.env.RUNS ?? 300),
  seed: Number(process.env.SEED ?? (process.env.RUNS ? Date.now() : 1))
}

const tags =
  `p div span b i a font center table tr td th tbody caption ul ol li dl dt dd h1 h2 br hr img pre
  textarea select option form button script style title svg math mi noscript template o:p v:shape xml
  my-tag nobr big object iframe body head html blockquote code`.split(/\s+/)

const attributes = [
  '',
  '',
  '',
  ' id=a',
  ' class="x y"',
  ' align=center',
  ' size="+1"',
  " color='red'",
  ' href="#a"',
  ' href="javascript:alert(1)"',
  ' onclick=go()',
  ' style="display:inline"',
  ' style="white-space:pre"',
  ' title="a<b>&amp;\n"',
  ' o:x=1',
  ' checked',
  ' a=1 a=2',
  ' 1"b',
  ' cellpadding=3',
  ' xmlns:o="a b"',
  ' /'
]

const tag = fc.constantFrom(...tags)
const noise = fc.constantFrom(
  ' ',
  '\n',
  '\n\n',
  '  ',
  '&amp;',
  '&nbsp;',
  '&lt;',
  '&#10;',
  '&bogus;',
  '& ',
  '< ',
  '>',
  'é',
  '書',
  '😀',
  '\x01',
  '<!--c-->',
  '<!--a--b-->',
  '<![if x]>',
  '<!doctype html>',
  ']]>'
)
const word = fc.constantFrom('alpha', 'bravo', 'charlie', 'a long run of several words')

const markup = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(tag, fc.constantFrom(...attributes))
      .map(([name, rest]) => `<${name}${rest}>`)
  },
  {weight: 3, arbitrary: tag.map((name) => `</${name}>`)},
  {weight: 3, arbitrary: word},
  {weight: 3, arbitrary: noise}
)

const joined = (part) => fc.array(part, {maxLength: 30, size: 'max'}).map((parts) => parts.join(''))

export const tagSoup = joined(markup)

/** Pieces of syntax in any order, for tokenizers. */
export const characterSoup = joined(
  fc.constantFrom(
    ...'< > </ /> <! <!-- --> --!> - <? ?> <![CDATA[ ]]> = " \' & &amp &#x41; &not ; a B é / ` <a <b </a> <script> </script> <style> <title> </title> <svg> <pre> <table> <!doctype [ ]'.split(
      ' '
    ),
    ' ',
    '\n',
    '\r\n',
    '\0'
  )
)

export const templateCode = [
  '<?php if ($a > 1): ?>',
  '<?php endif ?>',
  '<?= f("x?>") ?>',
  '<%= a["b"] %>',
  '<% end %>',
  '{{ a | b("c") }}',
  '{% if a < b %}',
  '{% endif %}',
  '<# x #>'
]

export const templateSoup = joined(
  fc.oneof(
    {weight: 4, arbitrary: markup},
    fc.constantFrom(...templateCode),
    fc
      .tuple(tag, fc.constantFrom(...templateCode), fc.boolean())
      .map(([name, code, isValue]) =>
        isValue ? `<${name} title="a ${code}">` : `<${name} ${code}>`
      )
  )
)

export const layoutOptions = fc.record(
  {
    indent: fc.constantFrom(true, false, 'auto'),
    wrap: fc.constantFrom(0, 20, 80),
    clean: fc.boolean(),
    strictWhitespace: fc.boolean(),
    keepBlankLines: fc.boolean(),
    verticalSpace: fc.constantFrom(true, false, 'auto'),
    indentAttributes: fc.boolean(),
    uppercaseTags: fc.boolean(),
    outputEncoding: fc.constantFrom('utf8', 'ascii', 'utf16')
  },
  {requiredKeys: []}
)

import fc from 'fast-check'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {rehypeTidy, tidy} from '../../../index.js'
import {idsOf} from '../../support/messages.js'
import {characterSoup, runs, tagSoup, templateSoup} from '../../support/soup.js'
import {dialects, templatesIn} from '../../support/templates.js'

const run = (value, options?, path?) => tidy(new VFile({value, path}), {mode: 'source', ...options})
const format = (value, options?, path?) => String(run(value, options, path))

/** Each file is neat. A `»` marks a line that can be told to have slipped, wherever it goes. */
const neat = {
  'two.html': '<ul>\n  <li>\n    »<A HREF=a>b &copy;</A>\n  »</li>\n\n\n  <li>c<br/></li>\n</ul>',
  'four.html': '<div>\n    »<p>\n        a\n    </p>\n    <p>\n        »b\n    </p>\n</div>\n',
  'tabs.html': '<div>\n\t<p>\n\t\t»<b>a</b>\n\t»</p>\n\t<p>\n\t\tb\n\t</p>\n</div>\n',
  'crlf.html': '\uFEFF<div>\r\n  <p>\r\n    »a\r\n  </p>\r\n  <hr>\r\n  <hr>\r\n</div>\r\n',
  'flush-skeleton.html':
    '<!DOCTYPE html>\n<html>\n<head>\n  <title>a</title>\n</head>\n<body>\n<main>\n  »<p>b</p>\n  <hr>\n</main>\n</body>\n</html>\n',
  'indented-skeleton.html': '<html>\n  <body>\n    »<p>b</p>\n    <hr>\n  »</body>\n</html>\n',
  'flush-blocks.njk':
    '{% block a %}\n<ul>\n  {% for b in c %}\n  »<li>{{ b }}</li>\n  <li>d</li>\n  »{% endfor %}\n</ul>\n{% endblock %}\n',
  'indented-blocks.njk':
    '{% if a %}\n  <ul>\n    »<li>b</li>\n    <li>c</li>\n  </ul>\n»{% else %}\n  <p>d</p>\n{% endif %}\n',
  'outdented-blocks.njk':
    '<div>\n  <ul>\n  {% for a in b %}\n    »<li>a</li>\n    <li>b</li>\n  {% endfor %}\n  </ul>\n</div>\n',
  'switch.blade.php':
    '<p>\n    @switch($a)\n        @case(1)\n            »<b>a</b>\n            @break\n    @endswitch\n</p>\n',
  'unknown-block.vm': '<ul>\n  #foreach ($a in $b)\n    <li>$a</li>\n  #end\n</ul>\n',
  'attributes.vue':
    '<template>\n  <div>\n    »<input\n      a="b"\n      »c="d"\n      e="f"\n    />\n    »<img src="a"\n         alt="">\n  </div>\n</template>\n',
  'aligned-after-tabs.html': '<div>\n\t<p>\n\t\t<img src="a"\n\t\t     alt="">\n\t</p>\n</div>\n',
  'only-attributes.svelte': '<Editor\n\ta={{\n\t\tb: 1,\n\t\tc: 2,\n\t\td: 3\n\t}}\n\te={f}\n/>\n',
  'indented-part.php': '<?php\n// The menu\n?>\n\t\t<nav>\n\t\t\t»<hr>\n\t\t\t<hr>\n\t\t</nav>\n',
  'branches.njk':
    '<main>\n  {% if a %}\n    <div id="a">\n  {% else %}\n    <div>\n  {% endif %}\n    <p>\n      »b\n    </p>\n  </div>\n</main>\n',
  'header.php': '<html>\n  <body>\n    <div>\n      <nav>\n        »<b>a</b>\n      </nav>\n',
  'footer.php': '    </div>\n    <p>\n      »a\n    </p>\n  </body>\n</html>\n',
  'loop.php':
    '<?php\nwhile (more()) {\n\tnext();\n\t?>\n\t<p>\n\t\t»<b>a</b>\n\t</p>\n\t<?php\n}\n',
  'list.astro':
    "---\n// Tides\nconst a = 1 < 2\n---\n<ul>\n\t{tides.map((tide) => (\n\t\t»<li>\n\t\t\t»<b>it's {tide}</b>\n\t\t</li>\n\t))}\n</ul>\n",
  'prose.html': '<div>\n  <p>One two\n     three.</p>\n  <p>\n  Four\n  five.\n  </p>\n</div>\n',
  'rows.html': '<tr>\n  »<td>a\n  <td>b\n  <td>c\n</tr>\n',
  'template.html':
    '<template>\n  <svg>\n    »<path d="M0 0"/>\n    <g></g>\n  </svg>\n</template>\n',
  'script.html': '<div>\n  »<script>\n    go()\n  »</script>\n  <hr>\n</div>\n',
  'commented-out.html': '<div>\n  <p>\n<!--    <b>a</b>-->\n    b\n  </p>\n</div>\n',
  'data.xml': '<?xml version="1.0"?>\n<a>\n  »<b>\n    <c>d</c>\n  </b>\n  <e/>\n</a>\n'
}

describe.each(Object.entries(neat))('%s', (path, marked) => {
  const source = marked.replaceAll('»', '')

  test('stays as it is', () => {
    expect(format(source, {}, path)).toBe(source)
  })

  test('comes back when a line has slipped', () => {
    const pieces = marked.split('»')
    for (let index = 1; index < pieces.length; index++) {
      const [before, after] = [pieces.slice(0, index).join(''), pieces.slice(index).join('')]
      expect(format(`${before}   ${after}`, {}, path)).toBe(source)
    }
  })
})

describe('the habit', () => {
  test('the content of a new wrapper moves in, with the lines of its tags, scripts and code', () => {
    const content =
      '  <input a="b"\n         class="c\n           d">\n  <script>\n    go()\n  </script>\n  <!--\n    e\n  -->\n  {{ f(\n    1\n  ) }}\n'
    expect(format(`<main>\n  <div>\n${content}  </div>\n</main>\n`)).toBe(
      `<main>\n  <div>\n${content.replace(/^ /gm, '   ')}  </div>\n</main>\n`
    )
  })

  test('a short block follows the others, and a long one keeps its own way', () => {
    const usual = '{% if a %}\n  <p>b</p>\n{% endif %}\n'.repeat(8)
    const long = `{% if a %}\n${'<p>b</p>\n'.repeat(4)}{% endif %}\n`
    expect(format(`${usual}{% if c %}\n<hr>\n{% endif %}\n${long}`)).toBe(
      `${usual}{% if c %}\n  <hr>\n{% endif %}\n${long}`
    )
  })

  test('not to indent is a habit too, unless indenting is asked for', () => {
    const flat = `<body>\n${'<div>\n<hr>\n</div>\n'.repeat(4)}</body>\n`
    expect(format(flat)).toBe(flat)
    expect(format(flat, {indent: 'auto'})).toBe(
      `<body>\n${'  <div>\n    <hr>\n  </div>\n'.repeat(4)}</body>\n`
    )
    expect(format('<div>\n<hr>\n</div>')).toBe('<div>\n  <hr>\n</div>')
  })

  test('a stray line end and a stray unit follow the rest', () => {
    expect(format('<div>\r\n\t<hr>\n  <hr>\r\n\t<hr>\r\n</div>\r\n')).toBe(
      '<div>\r\n\t<hr>\r\n\t<hr>\r\n\t<hr>\r\n</div>\r\n'
    )
  })
})

describe('options win over the habit', () => {
  const source = '\uFEFF<p>\n  <img a="b"\n       c="d">\n  one two three four\n</p>\n'
  test.each([
    [{indentSpaces: 4}, source.replaceAll('\n  ', '\n    ')],
    [{indentWithTabs: true}, source.replaceAll('\n  ', '\n\t')],
    [{newline: 'CRLF'}, source.replaceAll('\n', '\r\n')],
    [{outputBom: false}, source.slice(1)],
    [{wrap: 16}, source.replace(' four', '\n  four')],
    [{format: false, indentSpaces: 4}, source]
  ])('%j', (options, expected) => {
    expect(format(source, options)).toBe(expected)
  })

  test('those that ask for more than whitespace are named, and not applied', () => {
    const file = run('<center>a</center>', {clean: true, uppercaseTags: true})
    expect(String(file)).toBe('<center>a</center>')
    expect(file.messages.map(String)).toEqual([expect.stringMatching(/clean, uppercaseTags$/)])
    expect(() => run('', {allowlist: true})).toThrow('changes only whitespace')
  })

  test('faults beyond those of syntax are reported with `repair`', () => {
    expect(idsOf(run('<p colour=a>b</p>'))).toEqual([])
    const file = run('<p colour=a>b</p>', {repair: true})
    expect([idsOf(file), String(file)]).toEqual([['unknown-attribute'], '<p colour=a>b</p>'])
  })
})

describe('whitespace that counts stays', () => {
  test.each([
    '<pre>\n a\n  </pre>',
    '<textarea>\n a\n  </textarea>',
    '<p style="white-space: pre">\n a\n  </p>',
    '<p class="whitespace-pre-line">\n {{ a }}\n  </p>',
    '<div class="mermaid">\n a\n  </div>',
    '<div markdown="1">\n- a\n  </div>',
    '<p title="a\n  b">c</p>',
    '<script type="text/markdown">\n  a\n  </script>',
    '<script>\n  a = `\n  b`</script>',
    '<script>\n  a = "{% blocktrans %}\n  b{% endblocktrans %}"</script>',
    '{% blocktrans %}\n  a\n  {% endblocktrans %}',
    '{% raw %}\n  a\n  {% endraw %}',
    "<?php echo 'a\n  b' ?>",
    '<?php echo <<<TEXT\n  a\nTEXT;\n  ?>',
    '<b><?= $price ?>\n%</b>',
    '<!-- tidy-ignore-start -->\n <p\n a>\nb\n</p>\n<hr>\n <!-- tidy-ignore-end -->',
    '{# prettier-ignore #}\n <p\n a>\nb\n</p>'
  ])('%j', (kept) => {
    const result = format(`<div>\n  <hr>\n  ${kept}\n  <hr>\n</div>\n`, {indentSpaces: 4})
    expect(result).toContain(kept)
    expect(result).toMatch(/^<div>\n {4}<hr>\n[^]*\n {4}<hr>\n<\/div>\n$/)
  })

  test('text outside every element, which may be Markdown', () => {
    const source = '{% block a %}\n- b\n   - c\n\n<hr>\n{% endblock %}\n'
    expect(format(source, {indentSpaces: 4})).toBe(source)
  })

  test('a script whose hash the page lists', () => {
    const script = '<script>\n    go()\n  </script>'
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-a'">`
    expect(format(`<head>\n  ${policy}\n  ${script}\n</head>`, {indentSpaces: 4})).toContain(script)
  })

  test.each(['<xsl:text>\n</xsl:text>', '<title>\n  a\n  </title>', '<b>a\n  <c/></b>'])(
    'in XML: %j',
    (kept) => {
      const options = {inputXml: true, indentSpaces: 4}
      expect(format(`<a>\n  ${kept}\n</a>`, options)).toBe(`<a>\n    ${kept}\n</a>`)
    }
  )
})

test('the plugin, which has only a tree, refuses the mode', () => {
  expect(() => rehypeTidy({mode: 'source'})).toThrow('use `tidy()`')
})

describe('bytes', () => {
  const [slipped, mended] = [' ', ''].map((more) => `<p>\n  <b>é</b>\n  <br>\n  ${more}<br>\n</p>`)
  test.each([
    ['latin1', ''],
    ['utf16le', '\uFEFF'],
    ['utf8', '\uFEFF']
  ])('keep their encoding: %s', (encoding, mark) => {
    const {value} = run(Buffer.from(mark + slipped, encoding))
    expect(Buffer.from(value)).toEqual(Buffer.from(mark + mended, encoding))
  })

  test('that cannot be written back keep the file as it is', () => {
    const input = Buffer.concat([Buffer.from(`\uFEFF${slipped}`), Buffer.of(0xff)])
    const file = run(input)
    expect(Buffer.from(file.value)).toEqual(input)
    expect(idsOf(file)).toContain('formatting-withheld')
  })
})

test('any input keeps all but its margins, and is stable', () => {
  const inLines = (soup) =>
    fc.array(fc.tuple(soup, fc.constantFrom('\n', '\n  ', '\n\t', '\n     ')), {maxLength: 8})
  const sources = fc.oneof(
    ...[tagSoup, templateSoup, characterSoup].map((soup) =>
      inLines(soup).map((lines) => lines.flat().join(''))
    ),
    ...Object.values(dialects).map(templatesIn)
  )
  const withoutMargins = (text) => text.replace(/\r\n?/g, '\n').replace(/^(\uFEFF?)[ \t]+/gm, '$1')
  fc.assert(
    fc.property(sources, fc.constantFrom({}, {indentWithTabs: true}), (source, options) => {
      const file = run(source, options)
      expect(idsOf(file)).not.toContain('formatting-withheld')
      expect(withoutMargins(String(file))).toBe(withoutMargins(source))
      expect(format(String(file), options)).toBe(String(file))
    }),
    runs
  )
})

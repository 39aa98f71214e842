import fc from 'fast-check'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {idsOf, warningsOf} from '../support/messages.js'
import {characterSoup, runs, tagSoup, templateSoup} from '../support/soup.js'
import {dialects, templatesIn} from '../support/templates.js'

const run = (value, options?, path?) => tidy(new VFile({value, path}), {indent: 'auto', ...options})
const format = (value, options?, path?) => String(run(value, options, path))
const flatten = (text) => text.replace(/^ +/gm, '')
const withoutSpace = (text) => text.replace(/\s/g, '')

describe('each language is known by its content, indented, and draws no warning', () => {
  test.each(
    Object.entries({
      Jinja: '{% for a in b %}\n  <p>{{ a }}</p>\n{% else %}\n  <p>None</p>\n{% endfor %}',
      Handlebars: '{{#each a}}\n  <p>{{this}}</p>\n{{else}}\n  <p>None</p>\n{{/each}}',
      Go: '{{ range .A }}\n  {{/* a }} note */}}\n  <p>{{ . }}</p>\n{{ end }}',
      ERB: '<% a.each do |b| %>\n  <p><%= b %></p>\n<% end %>',
      EJS: '<% a.forEach((b) => { %>\n  <p><%= b %></p>\n<% }) %>',
      PHP: '<?php if ($a): ?>\n  <p>A</p>\n<?php elseif ($b): ?>\n  <p>B</p>\n<?php else: ?>\n  <p>C</p>\n<?php endif ?>',
      'PHP with braces':
        '<?php if ($a) { ?>\n  <p>A</p>\n<?php } else { // } ?>\n  <p>B</p>\n<?php } ?>',
      Blade:
        '@forelse ($a as $b => $c)\n  <x-badge :tone="$c" @class([\'on\' => $c->on]) />\n@empty\n  <p>a@b.example</p>\n@endforelse',
      Razor:
        '@model List<Tea>\n@if (Model.Count < 2)\n{\n  // only one\n  var tea = Model[0];\n  <img src="@Url.Content("~/a.png")" alt="">\n}\nelse\n{\n  <p>@Model.Count</p>\n}',
      Smarty:
        '{if $a->b < 2}\n  {* a   note *}\n  <p>{$a.b|escape:"html"}</p>\n{else}\n  <p>None</p>\n{/if}',
      FreeMarker: '<#list a as b>\n  <#if (b > 1)>\n    <p>${b}</p>\n  </#if>\n</#list>',
      JSP: '<c:forEach items="${a}" var="b">\n  <a href="<c:url value="/b"/>">${b < 2}</a>\n</c:forEach>',
      Mako: '% for a in b:\n<p>${a}</p>\n% endfor\n## a   note\ntext',
      SSI: '<!--#if expr="$a" -->\n  <p>A</p>\n<!--#endif -->',
      'merge tags': '*|IF:NAME|*\n  <p>Dear *|NAME|*</p>\n*|END:IF|*',
      Angular:
        '@if (a < b) {\n  <app-tea [teaName]="a" (picked)="b()" />\n} @else {\n  <p *ngIf="c">None</p>\n}',
      Vue: '<template>\n  <Table v-if="a" @rowClick="b">\n    <template #row>\n      <Input :modelValue="c" />\n    </template>\n  </Table>\n</template>',
      Svelte:
        '{#each a as b}\n  <Button on:click={() => b > 1} {...c} />\n{:else}\n  <p>None</p>\n{/each}',
      Lightning: '<template>\n  <button onclick={pick}>Pick</button>\n</template>'
    })
  )('%s', (_, template) => {
    const file = run(`${flatten(template)}\n`)
    expect(String(file)).toBe(`${template}\n`)
    expect(warningsOf(file)).toEqual([])
  })
})

test.each([
  '{% blocktranslate %}a  <b>b</b>\nc{% endblocktranslate %}',
  '{% trans %}a  b{% endtrans %}',
  '{% raw %}{{ a  <p>\nb{% endraw %}',
  '{% capture a %}b  {% capture c %}d{% endcapture %}  e{% endcapture %}',
  '{% set a %}b  c{% endset %}',
  '{% filter upper %}a  b{% endfilter %}',
  '{# a  note on <script></script> that is longer than a line #}',
  '<%= javascript_tag do %>\n// a\n<% if b %>c  d<% end %>\ne  f\n<% end %>',
  '@php\n$a  = 1;\n@endphp',
  '{{ a({b: {c: 1}},  2) }}'
])('what is not HTML stays byte for byte: %j', (block) => {
  expect(format(`<div>\n{{ a }}\n${block}\n</div>`, {wrap: 10})).toContain(block)
})

describe('recognition', () => {
  test.each([
    '<p>Write @if or {a}, and mail a@if.example</p>',
    '<pre>\n@if ($a)\n@endif\n{/if} *|A|*</pre>',
    '<style>@media print{#a{color:red}}</style><p>a',
    '<!doctype html><body><p v-if="a">b</p></body>',
    '<!doctype html><body><script type="text/template"><% a %></script></body>'
  ])('%j is an ordinary page', (page) => {
    expect(format(page)).toContain('<head>')
  })

  test('an extension or the option names the language', () => {
    const template = '<p>{a  <  b}</p>\n'
    expect(format(template, {}, 'a.svelte')).toBe(template)
    expect(format(template, {templateLanguage: 'svelte'})).toBe(template)
    expect(format(template)).toContain('{a &lt; b}')
  })

  test("a stranger's text chooses no language, and hides nothing in a block", () => {
    const text = '{% raw %}<img src=x onerror=a()>{% endraw %}\n@php<script>a()</script>@endphp'
    expect(format(text, {allowlist: true})).not.toMatch(/<script|<img[^>]*onerror/)
  })
})

describe('whitespace', () => {
  test('tags in different branches cost the rest nothing', () => {
    const template =
      '<main>\n  {% if a %}\n    <div>\n  {% endif %}\n  <p>B</p>\n  {% if a %}\n    </div>\n  {% endif %}\n  <p>C</p>\n</main>\n'
    const file = run(flatten(template))
    expect(String(file)).toBe(template)
    expect(warningsOf(file)).toEqual([])
  })

  test('a `pre` that a branch opens keeps its content', () => {
    const template = '{% if a %}<pre>{% endif %}\nb  c\n{% if a %}</pre>{% endif %}\n'
    expect(format(template)).toContain('<pre>{% endif %}\nb  c\n{% if a %}</pre>')
  })

  test('a line break that PHP swallows gains and loses no space', () => {
    expect(format('<p>\n<?= $a ?>\n%\n</p>')).toContain('  <?= $a ?>\n%')
    expect(format('<p><?= $a ?>\n   kg</p>', {indent: false})).toContain('?>\n kg')
  })

  test('attributes on lines of their own are indented, and their values are not', () => {
    expect(format('<div>{{ a }}<p\nid=a\ntitle="b\nc"\n>d</p></div>')).toContain(
      '  <p\n    id=a\n    title="b\nc"\n  >d</p>'
    )
  })

  test('a template without tags may be plain text, and is left alone', () => {
    const mail = '{% if a %}\nDear {{ a }},\nyour   tea\n{% endif %}'
    expect(format(mail)).toBe(mail)
  })

  test('a byte-order mark stays, and neither it nor CRLF changes the rest', () => {
    const template = '---\na: b\n---\n{% if a %}\n<p\nid=b>&copy;\nc</p>\n{% endif %}\n'
    expect(format(`\uFEFF${template.replaceAll('\n', '\r\n')}`)).toBe(`\uFEFF${format(template)}`)
  })
})

describe('options', () => {
  test('those for printing apply, and a component stays closed', () => {
    expect(format('{% a %}<p b=1 a=2>&copy;<x-y /></p>', {sortAttributes: 'alpha'})).toBe(
      '{% a %}\n<p a="2" b="1">&copy;<x-y /></p>\n'
    )
  })

  test('a pass changes only the tags that it is about', () => {
    expect(format("{% a %}<P class='b'><I>c</I><br/></P>", {logicalEmphasis: true})).toContain(
      "<P class='b'><em>c</em><br/></P>"
    )
  })

  test('a repair that is held back says so', () => {
    expect(idsOf(run('{% a %}<p>b</p>', {encloseText: true}))).toContain('option-held-back')
  })

  test('front matter holds nothing back', () => {
    const page =
      '---\na: b\n---\n<html><body><p class=MsoNormal align=center>c<o:p></o:p><br>d</body></html>'
    const output = format(page, {office: true, clean: true, outputXhtml: true})
    expect(output).toMatch(/^---\na: b\n---\n<!DOCTYPE html>\n<html xmlns/)
    expect(output).toContain('<br />')
    expect(output).not.toMatch(/Mso|o:p|align=/)
  })
})

test('XML stays as written too', () => {
  const entry = `<Entry ID='a'><link>&#169; &own;<![CDATA[ <b> ]]></link><x></x></Entry>`
  const feed = `---\na: b\n---\n<?xml version='1.0'?>\n<feed>{% for a in b %}${entry}{% endfor %}</feed>\n`
  expect(format(feed)).toBe(feed)
  const doctype = '<!DOCTYPE Entry [<!ENTITY own "<b/>">]>'
  expect(format(doctype + entry, {inputXml: true, formatOnly: true})).toBe(
    `${doctype}\n<Entry ID='a'>\n  <link>&#169; &own;<![CDATA[ <b> ]]></link>\n  <x></x>\n</Entry>\n`
  )
  expect(format('<a><![CDATA[b]]><c/></a>', {inputXml: true, formatOnly: true})).toBe(
    '<a><![CDATA[b]]><c/></a>\n'
  )
  const page = `<?xml version='1.0'?>\n<html xmlns='http://www.w3.org/1999/xhtml'><body><p>&#169;<br/></p></body></html>`
  expect(format(page, {formatOnly: true})).toContain('\n    <p>&#169;<br/></p>\n')
})

test('a hydrated root comes out byte for byte', () => {
  const island = `<astro-island uid='a' client="load" ssr=""><p a="">it&#x27;s<!-- --> <br/>></p></astro-island>`
  expect(
    format(`<!doctype html><title>t</title><div>${island}</div><script>a()</script>`)
  ).toContain(island)
})

describe('only whitespace changes, without the check having to step in', () => {
  const layout = fc.record({
    indent: fc.constantFrom(true, false, 'auto'),
    wrap: fc.constantFrom(0, 20, 80)
  })
  const holds = (input, options) => {
    const file = run(input, options)
    expect(withoutSpace(String(file))).toBe(withoutSpace(input))
    expect(idsOf(file)).not.toContain('formatting-withheld')
    expect(format(String(file), options), 'a second run').toBe(String(file))
  }
  const timeout = 3_600_000

  test('in templates, and a second run changes nothing', {timeout}, () => {
    const template = fc.oneof(...Object.values(dialects).map((dialect) => templatesIn(dialect)))
    fc.assert(fc.property(template, layout, holds), runs)
  })

  test('in broken templates', {timeout}, () => {
    fc.assert(
      fc.property(fc.oneof(templateSoup, characterSoup), layout, (soup, options) =>
        holds(soup, {...options, templateLanguage: 'php'})
      ),
      runs
    )
  })
})

test('with `formatOnly`, only whitespace changes in any input', {timeout: 3_600_000}, () => {
  fc.assert(
    fc.property(fc.oneof(tagSoup, characterSoup), (soup) => {
      expect(withoutSpace(format(soup, {formatOnly: true}))).toBe(withoutSpace(soup))
    }),
    runs
  )
})

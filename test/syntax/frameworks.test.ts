import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {warningsOf} from '../support/messages.js'

const run = (value, path?, options?) => tidy(new VFile({value, path}), {indent: 'auto', ...options})
const format = (value, path?, options?) => String(run(value, path, options))

describe('a neat file comes back as it is, and draws no warning', () => {
  test.each([
    [
      'a.html',
      '@if (a) {\n  <div>\n    @if (b) {\n      <p [class]="{ on: c }">d</p>\n    } @else {\n      <p>e</p>\n    }\n  </div>\n}'
    ],
    ['a.html', `@let note = '${'The last ferry leaves at ten; '.repeat(3)}';\n<p>{{ note }}</p>\n`],
    ['a.html', '<page-header />\n<page-footer />'],
    ['a.html', '<p appHighlight>a</p>\n<button mat-button>b</button>'],
    [
      'a.html',
      '<table>\n  <th:block th:each="r : ${rows}">\n    <tr>\n      <td>[[${r.a < 1}]]</td>\n    </tr>\n  </th:block>\n</table>\n'
    ],
    [
      'a.vue',
      '<script setup>\nconst a = 1\n</script>\n<template>\n  <component is="p" ref="b" />\n</template>\n<style scoped>\n</style>'
    ],
    [
      'a.vue',
      '<template lang="pug">\nnav\n  h2 Piers\n</template>\n<route lang="yaml">\na:\n  b: c\n</route>\n<i18n>\na\n  b\n</i18n>'
    ],
    [
      'a.astro',
      "---\n// Tides\n---\n<ul>\n  {a.map((b) => { return <li>it's {b}</li> })}\n</ul>\n<Card c={{d: 1 > 0}} {...rest} />"
    ],
    [
      'a.html',
      '<mjml>\n  <mj-table>\n    <tr>\n      <td>Tea</td>\n    </tr>\n  </mj-table>\n</mjml>'
    ],
    ['a.html', '<p>Run:</p>\n{{< highlight sh >}}\nif a; then\n  ls\nfi\n{{< /highlight >}}']
  ])('%s %j', (path, source) => {
    const file = run(source, path)
    expect(String(file).trimEnd()).toBe(source.trimEnd())
    expect(warningsOf(file)).toEqual([])
  })
})

describe('the layout of a template', () => {
  test('a tag of several lines starts a line', () => {
    const source = '<div>\n  <input\n    v-model="a"\n  />\n</div>\n'
    expect(format(source)).toBe(source)
  })

  test('the end tag of a script lines up with its start tag', () => {
    expect(format('<div>{{ a }}\n<hr>\n<script>\ngo()\n</script>\n</div>')).toContain(
      '\n  <script>\ngo()\n  </script>\n'
    )
  })

  test('a short label is not broken where its line is too long anyway', () => {
    const link = `<a href="/${'a'.repeat(70)}/{{ b }}">Your mail</a>`
    expect(format(`<p>${link}</p>`)).toContain(link)
  })

  test('a class that keeps whitespace is believed, as the sheets are out of sight', () => {
    const kept = `<p class="whitespace-pre-wrap ${'wide '.repeat(12)}">{{ note }}</p>`
    expect(format(`<div>${kept}</div>`)).toContain(kept)
  })

  test('the attribute lines of XML move with their tag', () => {
    expect(format('<a><b\nc="d"/></a>', 'a.xml', {inputXml: true, formatOnly: true})).toBe(
      '<a>\n  <b\n    c="d"/>\n</a>\n'
    )
  })

  test('the space before a comment that Knockout fills stays', () => {
    const source = '<p>Total: <!-- ko text: sum --><!-- /ko --></p>\n'
    expect(format(source, 'a.html', {fragment: true})).toBe(source)
  })
})

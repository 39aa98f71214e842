import {compileSync} from '@mdx-js/mdx'
import ariaQuery from 'aria-query'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {rehypeAccessibility, tidy} from '../../../index.js'
import {accessibilityChecks} from '../../../lib/rules/accessibility/index.js'
import {ariaAttributes, requiredStates, roles} from '../../../lib/standard/aria/vocabulary.js'
import {idsOf} from '../../support/messages.js'
import {page} from '../../support/page.js'
import {stock} from '../../support/stock.js'

const advice = (html, accessibilityCheck = 3) =>
  idsOf(stock(html, [rehypeAccessibility, {accessibilityCheck}]))

test('each level adds its rules, and the page is not changed', () => {
  const html = '<img src="a.png"><h1></h1><a href="/">More</a>'
  const all = ['missing-text-alternative', 'unnamed-heading', 'vague-link-text']
  for (const level of [0, 1, 2, 3]) expect(advice(html, level)).toEqual(all.slice(0, level))
  expect(String(stock(html, rehypeAccessibility))).toBe(html)
})

test('every message names its criterion', () => {
  const rules = accessibilityChecks.flatMap(({rules = {}}) => Object.values(rules))
  for (const {text, fills} of rules) if (!fills) expect(text).toMatch(/\(WCAG [^)]+\)$/)
})

test.each([
  ['a fragment’s missing language, title and ids', '<h3 aria-describedby="elsewhere">Fares</h3>'],
  ['a mail address that ends like a sound file', '<a href="mailto:a@example.com.au">Write</a>'],
  ['a link that a custom element fills', '<a href="/"><site-logo></site-logo></a>'],
  ['a hidden duplicate of a link', '<a href="/" aria-hidden="true" tabindex="-1"><img></a>'],
  ['the content of a template', '<template><a href="/"></a></template>'],
  ['a role with a fallback', '<div role="carousel region" aria-label="Ports"></div>'],
  ['a hover that focus has too', '<a href="/" onmouseover="a()" onfocus="a()">Home</a>'],
  ['a colour without a background', '<p style="color: white">Tide</p>'],
  ['a table that lays out blocks', '<table><tr><td><ul></ul><td>b<tr><td>c<td>d</table>']
])('there is no advice on %s', (_, html) => {
  expect(advice(html)).toEqual([])
})

test('hidden text names nothing', () => {
  expect(advice('<button><span aria-hidden="true">×</span></button>')).toEqual(['unnamed-button'])
})

test('template code may render anything', () => {
  const html = '<a href="/"><?= $name ?></a><img <?= $attributes ?>><p role="{{ role }}">Tide</p>'
  expect(idsOf(tidy(html, {accessibilityCheck: 3}))).toEqual([])
})

test('Markdown gets advice on what the author wrote, at its place', () => {
  const file = new VFile('# Ferries\n\n### Fares\n\n![](buoy.png)\n\n- [ ] book[^1]\n\n[^1]: Soon')
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype)
    .use(rehypeAccessibility)
  processor.runSync(processor.parse(file), file)
  expect(file.messages.map(({line, ruleId}) => [line, ruleId])).toEqual([
    [3, 'skipped-heading-level'],
    [5, 'missing-text-alternative']
  ])
})

test('in MDX, components and expressions may render anything', () => {
  const source = '[<Logo />](/) <img alt={text} /> <Field><input /></Field>\n\n<button></button>'
  const file = compileSync(source, {rehypePlugins: [rehypeAccessibility]})
  expect(idsOf(file)).toEqual(['unnamed-button'])
})

test('our ARIA vocabulary has all that aria-query has', () => {
  for (const [name, {abstract}] of ariaQuery.roles.entries())
    expect(roles.has(name), name).toBe(!abstract)
  for (const [role, state] of requiredStates)
    expect(ariaQuery.roles.get(role).requiredProps).toHaveProperty(state)
  for (const [name, {values = []}] of ariaQuery.aria.entries()) {
    expect(ariaAttributes.has(name), name).toBe(true)
    expect(ariaAttributes.get(name).keywords ?? []).toEqual(
      expect.arrayContaining(values.map(String))
    )
  }
})

test.each([
  ['<label>Mute <button></button></label>', '<p>Mute <button></button></p>', 'unnamed-button'],
  [
    '<div aria-hidden="true"><fieldset disabled><input></fieldset></div>',
    '<div aria-hidden="true"><fieldset disabled></fieldset><input></div>',
    'hidden-but-focusable'
  ],
  [
    '<button><span><template shadowrootmode="open">Save</template></span></button>',
    '<button><span><template>Save</template></span></button>',
    'unnamed-button'
  ],
  [
    '<div role="dialog" aria-hidden="true"><button>Close</button></div>',
    '<div aria-hidden="true"><button>Close</button></div>',
    'hidden-but-focusable'
  ],
  [
    '<img style="visibility: collapse">',
    '<img style="display: none; display: block">',
    'missing-text-alternative'
  ],
  ['<input placeholder="Port">', '<input placeholder="">', 'unlabelled-control'],
  ['<a class="anchor" href="#tides"></a>', '<a class="logo" href="/"></a>', 'unnamed-link']
])('%s is no fault, unlike %s', (sound, faulty, id) => {
  expect(advice(sound)).toEqual([])
  expect(advice(faulty)).toEqual([id])
})

test.each([
  ['p {color: #bbb} p:hover {color: #000}', ['low-contrast']],
  ['p {color: #000} p:hover {color: #bbb}', []],
  ['p {color: #bbb} p:not(:hover) {color: #000}', []],
  [':root {--ink: #bbb} p {color: var(--ink)}', ['low-contrast']],
  [':root {--ink: #bbb} @media print {:root {--ink: #000}} p {color: var(--ink)}', []]
])('the contrast at rest under %s', (css, ids) => {
  const html = page('<p>Tide</p>', `<style>body {background: #fff} ${css}</style>`)
  expect(idsOf(tidy(html, {accessibilityCheck: 2}))).toEqual(ids)
})

import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {Cascade, viewOf} from '../lib/css/cascade.js'
import {PageCss} from '../lib/css/page-css.js'
import {StyleReach} from '../lib/css/reach.js'
import {findResources} from '../lib/html/resources.js'
import {joinUrls} from '../lib/html/urls.js'
import {walk} from '../lib/html/walk.js'
import {describeInBrowser} from './support/browser.js'
import {runs} from './support/soup.js'

const view = viewOf(/^display$/)
const page = (css, body) => `<!doctype html><style>${css}</style><body>${body}`
const cssOf = (tree, styleSheets = []) =>
  new PageCss(tree, findResources(tree), {styleSheets, read: () => undefined})

/** For each element in the body, the values that its `display` may have. `-` is the browser's own. */
function displays(html, styleSheets, fragment = false) {
  const tree = unified().use(rehypeParse, {fragment}).parse(html)
  const cascade = new Cascade(cssOf(tree, styleSheets), view)
  const found = []
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element' || /^(?:html|head|body|style)$/.test(node.tagName)) return
    const values = cascade.possibleValues(
      'display',
      cascade.applying(node, ancestors),
      node,
      ancestors
    )
    found.push({id: node.properties.id, values: [...new Set(values.map((value) => value ?? '-'))]})
  })
  return found
}

describe('the cascade', () => {
  const body =
    '<div class="a" lang="en-GB"><i></i><p class="b"><b id="z" class="c d" title="X y">t</b></p></div>'
  test.each([
    ['#z{display:grid} .c.d.c{display:flex}', 'grid'],
    ['.c{display:grid} b{display:flex}', 'grid'],
    ['.c.d{display:grid} [id$=z]{display:flex}', 'grid'],
    ['b{display:grid!important} #z{display:flex}', 'grid'],
    ['b{display:flex} b{display:grid}', 'grid'],
    ['div > b{display:flex}', '-'],
    ['div > p > b{display:flex}', 'flex'],
    ['i + p b{display:flex} p + i b, p ~ p b{display:grid}', 'flex'],
    [':is(#y, b){display:grid} .c{display:flex}', 'grid'],
    ['b{display:grid} :where(#z){display:flex}', 'grid'],
    ['b:not(.c){display:flex} b:not(.e){display:grid}', 'grid'],
    ['div:has(> i) b{display:grid} div:has(> b) b{display:flex}', 'grid'],
    ['p:nth-child(even) b{display:grid} p:first-child b, p:nth-of-type(2) b{display:flex}', 'grid'],
    ['[lang|=en] [title~=y][title^=X]{display:grid} [title*=""]{display:flex!important}', 'grid'],
    ['[title="x y"]{display:grid}', '- grid'],
    ['[title="x y" i]{display:grid}', 'grid'],
    ['.C{display:grid}', '- grid'],
    ['b:hover{display:grid}', '- grid'],
    ['b:hover{display:grid} #z{display:flex}', 'flex'],
    ['b, a:unknown{display:grid}', '- grid'],
    ['b::before{display:grid} @keyframes a{b{display:flex}}', '-'],
    ['.a{.b &{display:flex} & b{display:grid} > b{display:flex}}', 'grid'],
    ['b{&{display:flex} display:grid}', 'grid'],
    ['b{@media print{display:grid}}', '- grid'],
    ['@supports (a:b){b{display:grid}} @container (width>0){b{display:flex}}', '- grid flex'],
    ['@layer x,y; @layer y{b{display:grid}} @layer x{#z{display:flex}}', 'grid'],
    ['b{display:grid} @layer x{#z{display:flex}}', 'grid'],
    ['@layer x{b{display:grid!important}} #z{display:flex!important}', 'grid'],
    ['@layer x{b{display:grid} @layer y{#z{display:flex}}}', 'grid'],
    ['@scope (.a){b{display:grid}} @scope (.e){b{display:flex}}', '- grid'],
    ['.a{--D:grid} p{--d:flex} b{display:var(--D)}', 'grid'],
    ['b{display:var(--d, var(--e, grid))}', 'grid'],
    ['p:hover{--d:grid} b{display:var(--d)}', 'grid unset'],
    ['b{display:inline var(--d)}', '?']
  ])('%s', (css, expected) => {
    expect(
      displays(page(css, body))
        .find(({id}) => id === 'z')
        .values.join(' ')
    ).toBe(expected)
  })

  test('the `style` attribute beats all rules but important ones', () => {
    const values = (css) => displays(page(css, '<b id="z" style="display:grid"></b>'))[0].values
    expect([values('#z{display:flex}'), values('b{display:flex!important}')]).toEqual([
      ['grid'],
      ['flex']
    ])
  })

  test('a sheet for a fragment may ask for elements around it', () => {
    const found = displays(
      '<p><b></b></p>',
      ['.page b{display:grid} .page > b{display:flex}'],
      true
    )
    expect(found[1].values).toEqual(['-', 'grid'])
  })
})

test.each([
  ['font{}', undefined],
  ['div font{color:red}', 'div font'],
  ['nav font{color:red}', undefined],
  ['span b{color:red}', 'span b'],
  [':not([size]){color:red}', ':not([size])'],
  ['p:not([size]){color:red}', undefined],
  ['div{&:has(font){color:red}}', '&:has(font)']
])('what notices that a `font` becomes a `span`: %s', (css, expected) => {
  const tree = unified().use(rehypeParse).parse(page(css, '<div><font size="1"></font></div>'))
  const html = tree.children[1]
  const [div] = html.children[1].children
  const [font] = div.children
  const span = {...font, tagName: 'span', properties: {}}
  expect(
    new StyleReach(cssOf(tree)).selectorNoticing(font, span, [tree, html, html.children[1], div])
  ).toBe(expected)
})

test.each([
  ['css/a.css?v=1/2', '../b.css?c', 'b.css?c'],
  ['../a.css', '../b.css', '../../b.css'],
  ['/css/a.css', '../../b.css', '/b.css'],
  ['https://a.b', 'c.css', 'https://a.b/c.css'],
  ['https://a.b/c/', '/d.css', 'https://a.b/d.css'],
  ['css/a.css', '//b.c/d.css', '//b.c/d.css']
])('in %s, %s is %s', (base, url, expected) => expect(joinUrls(base, url)).toBe(expected))

describeInBrowser('against Chromium', (session) => {
  const body = `<x-a class="a"><x-b id="i" class="b" title="t"><x-a></x-a><x-b class="a b">t</x-b></x-b><x-a class="b" style="--v:table"><x-b></x-b></x-a></x-a><x-b class="a"></x-b>`
  const simple = fc.constantFrom(
    ...'x-a x-b .a .b #i [title] [id$=i] * x-a.b :first-child :nth-last-child(2n) x-b:only-of-type :empty .a:hover'.split(
      ' '
    )
  )
  const {selector} = fc.letrec((tie) => ({
    selector: fc.oneof(
      {maxDepth: 3},
      simple,
      fc
        .tuple(tie('selector'), fc.constantFrom(' ', ' > ', ' + ', ' ~ '), simple)
        .map((parts) => parts.join('')),
      fc
        .tuple(simple, fc.constantFrom('is', 'where', 'not'), tie('selector'), simple)
        .map(([host, name, one, two]) => `${host}:${name}(${one}, ${two})`),
      fc
        .tuple(simple, fc.constantFrom('', '> ', '+ ', '~ '), simple)
        .map(([host, lead, inner]) => `${host}:has(${lead}${inner})`)
    )
  }))
  const declaration = fc
    .tuple(
      fc.constantFrom(
        'display:block',
        'display:table',
        'display:list-item',
        'display:flow-root',
        'display:var(--v)',
        'display:var(--v, block)',
        '--v:flow-root'
      ),
      fc.constantFrom(';', ';', ';', '!important;')
    )
    .map((parts) => parts.join(''))
  const wrappers = [
    '@layer x',
    '@layer y',
    '@layer x.y',
    '@layer',
    '@media print',
    '@supports (color:red)',
    '@scope (.a)'
  ]
  const {rule} = fc.letrec((tie) => ({
    rule: fc.oneof(
      {maxDepth: 3},
      fc.tuple(selector, declaration).map(([list, text]) => `${list}{${text}}`),
      fc
        .tuple(selector, fc.constantFrom('', '& ', '> ', '.b & '), simple, declaration, declaration)
        .map(([list, lead, inner, one, two]) => `${list}{${lead}${inner}{${one}} ${two}}`),
      fc
        .tuple(fc.constantFrom(...wrappers), tie('rule'))
        .map(([prelude, inner]) => `${prelude}{${inner}}`)
    )
  }))

  test('its value is among ours, and mostly is the only one', {timeout: 3_600_000}, async () => {
    const counts = {all: 0, certain: 0}
    await session.page.setContent(page('', body))
    await fc.assert(
      fc.asyncProperty(fc.array(rule, {minLength: 2, maxLength: 6}), async (rules) => {
        const computed = await session.page.evaluate((css) => {
          document.querySelector('style').textContent = css
          return [...document.querySelectorAll('body *')].map(
            (element) => getComputedStyle(element).display
          )
        }, rules.join('\n'))
        for (const [index, {values}] of displays(page(rules.join('\n'), body)).entries()) {
          expect(values.map((value) => (/^(?:-|unset)$/.test(value) ? 'inline' : value))).toContain(
            computed[index]
          )
          counts.all++
          counts.certain += Number(values.length === 1)
        }
      }),
      runs
    )
    expect(counts.certain / counts.all).toBeGreaterThan(0.7)
  })
})

import {describe, expect, test} from 'vitest'
import {Cascade, viewOf} from '../../lib/css/cascade.js'
import {cssOf, displayOfZ, displays, elementsOf, page, parse} from '../support/css.js'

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
    expect(displayOfZ(page(css, body))).toBe(expected)
  })

  test('the `style` attribute beats all rules but important ones', () => {
    const values = (css) => displays(page(css, '<b id="z" style="display:grid"></b>'))[0].values
    expect([values('#z{display:flex}'), values('b{display:flex!important}')]).toEqual([
      ['grid'],
      ['flex']
    ])
  })

  test('a sheet for a fragment may ask for elements around it', () => {
    const found = displays('<p><b></b></p>', {
      styleSheets: ['.page b{display:grid} .page > b{display:flex}']
    })
    expect(found[1].values).toEqual(['-', 'grid'])
  })
})

const nested = '<div class="a"><b id="z" class="c" title="t"></b></div>'

describe('specificity', () => {
  const weighs = (first, second) =>
    displayOfZ(page(`${first}{display:grid} ${second}{display:flex}`, nested))

  test.each([
    ['#z', 'html body div.a b.c.c.c.c.c.c.c.c.c.c.c[title]'],
    ['#z', '[id=z]'],
    ['[title]', 'html body div b'],
    [':first-child', 'html body div b'],
    ['b', '*'],
    ['div b', 'b'],
    [':not(#y, i)', '.c.c'],
    ['div:has(#z) b', '.c.c'],
    ['b', ':where(#z)']
  ])('%s beats a later %s', (first, second) => expect(weighs(first, second)).toBe('grid'))

  test.each([
    ['.c', '[id=z]'],
    ['.c', ':only-child'],
    ['.c', ':is(.c, .c, b)'],
    ['b', '* b']
  ])('%s is as much as %s', (one, two) => {
    expect([weighs(one, two), weighs(two, one)]).toEqual(['flex', 'flex'])
  })

  test.each([
    ['#y, .a{b{display:grid}} .c.c{display:flex}', 'grid'],
    ['#y, .a{& b{display:grid}} .c.c{display:flex}', 'grid'],
    ['.a{& b{display:grid}} b.c{display:flex}', 'flex'],
    [':nth-child(1 of #z){display:grid} #z{display:flex}', 'flex grid'],
    [':nth-child(1){display:grid} #z{display:flex}', 'flex'],
    [':nth-child(1 of b){display:grid} :where(b){display:flex}', 'flex grid']
  ])('%s', (css, expected) => expect(displayOfZ(page(css, nested))).toBe(expected))
})

describe('importance, layers and conditions', () => {
  test.each([
    ['#z{display:flex} b{display:grid ! IMPORTANT}', 'grid'],
    ['b{display:grid!important; display:flex}', 'grid'],
    ['b{display:flex; display:grid}', 'grid'],
    ['#z{display:grid!important} b{display:flex!important}', 'grid'],
    ['b:hover{display:grid!important} #z{display:flex}', 'flex grid'],
    ['b{display:grid!important} #z:hover{display:flex}', 'grid'],
    ['@layer x{#z{display:flex}} @layer y{b{display:grid}}', 'grid'],
    ['@layer x{b{display:grid!important}} @layer y{#z{display:flex!important}}', 'grid'],
    [
      '@layer x,y; @layer y{#z{display:flex!important}} @layer x{b{display:grid!important}}',
      'grid'
    ],
    [
      '@layer y,x; @layer x{b{display:flex!important}} @layer y{b:hover{display:grid!important}}',
      'flex grid'
    ],
    ['@layer x{b{display:flex!important}} @layer y{#z:hover{display:grid!important}}', 'flex'],
    ['@layer x{b{display:grid}} @layer y{b{display:flex}} @layer z , x;', 'flex'],
    ['@layer y , x; @layer x{b{display:grid}} @layer y{b{display:flex}}', 'grid'],
    ['@layer{#z{display:flex}} @layer{b{display:grid}}', 'grid'],
    ['@layer x{#z{display:grid}} @LAYER x {b{display:flex}}', 'grid'],
    ['@layer x.y{#z{display:grid}} @layer x{@layer y{b{display:flex}}}', 'grid'],
    ['@layer x.a{} @layer y{b{display:grid}} @layer x.b{#z{display:flex}}', 'grid'],
    ['@media print{@layer y;} @layer x{b{display:grid}} @layer y{b{display:flex}}', '- grid flex'],
    [
      '@layer x,y; @media print{@layer y;} @layer x{b{display:flex}} @layer y{b{display:grid}}',
      'grid'
    ],
    ['@media screen{b{display:grid}}', 'grid'],
    ['@MEDIA  all{b{display:grid}}', 'grid'],
    ['@media screen and (color){b{display:grid}}', '- grid'],
    ['@media print{@media all{b{display:grid}}}', '- grid'],
    ['#z{display:grid} @media print{b{display:flex}} @supports (a:b){b{display:flex}}', 'grid'],
    ['#z{display:grid} @container (width>0){b{display:flex}}', 'grid'],
    ['#z{display:grid} @unknown{b{display:flex}}', 'grid flex'],
    ['#z{display:grid} @scope (.a) to (.b){b{display:flex}}', 'grid flex'],
    ['@scope (.e) to (.a){b{display:flex}} @scope{b{display:grid}}', '- grid'],
    ['@-webkit-keyframes a{b{display:flex}} @page{b{display:flex}} @font-face{display:flex}', '-'],
    ['b{.e{top:0} display:flex; .e{top:0} display:grid}', 'grid'],
    ['.e{@media all{display:flex}} b{@media all{@layer x{display:grid}}}', 'grid']
  ])('%s', (css, expected) => expect(displayOfZ(page(css, nested))).toBe(expected))

  test.each([
    ['#z{display:flex!important}', 'display:grid!important', 'grid'],
    ['@layer x{#z{display:flex!important}}', 'display:grid!important', 'grid'],
    ['@unknown{b{display:flex}}', 'display:grid', 'grid'],
    ['', 'display:flex; top:0; display:grid', 'grid'],
    ['', 'top:0', '-']
  ])('%s against the attribute %s', (css, style, expected) => {
    expect(displayOfZ(page(css, `<b id="z" style="${style}"></b>`))).toBe(expected)
  })

  test('a later sheet beats an earlier one, however long that is', () => {
    const sheets = '<style>i{top:0} i{top:0} b{display:flex}</style><style>b{display:grid}</style>'
    expect(displayOfZ(page('', sheets + nested))).toBe('grid')
  })

  test('the values that are sure to win leave out states and pseudo-elements', () => {
    const css = 'b{top:1!important} #z{top:2; left:3; color:4} b:hover{left:5} #z::after{left:6}'
    const tree = parse(page(css, nested))
    const values = new Cascade(cssOf(tree), viewOf(/top|left/)).cascade(...elementsOf(tree)[1])
    expect(Object.fromEntries(values)).toEqual({top: '1', left: '3'})
  })
})

describe('variables', () => {
  test.each([
    ['b{--d:grid} .a{--d:flex}', 'VAR( --d )', 'grid'],
    [':root{--d:grid}', 'var(--d, flex)', 'grid'],
    ['.a{--d:flex} b:hover{--d:grid}', 'var(--d)', 'grid flex'],
    ['.a{--d:var(--e); --e:grid} b{--e:flex}', 'var(--d)', 'grid'],
    ['body > .a{--d:grid} b{--e:flex; --f:flex}', 'var(--d)', 'grid'],
    ['b{--d:initial-letter}', 'var(--d)', 'initial-letter'],
    ['', 'var(--long , inline flex )', 'inline flex'],
    ['', 'var(--d,var(--e,grid) )', 'grid'],
    ['', 'var(--d)', 'unset'],
    // `?` is any value: these are not worked out.
    ['', 'var(--d) flex', '?'],
    ['b{--d:var(--e)}', 'var(--d, grid)', '?'],
    ['b{--d:var(--d)}', 'var(--d)', '?'],
    ['b{--d:INHERIT}', 'var(--d)', '?'],
    ['b{--d:revert-layer}', 'var(--d)', '?'],
    ['b{--d:}', 'var(--d)', '?'],
    ['@import "unread.css";', 'var(--d, grid)', '? grid']
  ])('%s with %s', (css, value, expected) => {
    expect(displayOfZ(page(`${css} b{display:${value}}`, nested))).toBe(expected)
  })

  test('the page around a fragment may set them', () => {
    expect(displayOfZ('<b id="z" style="display:var(--d, grid)"></b>')).toBe('? grid')
  })
})

describe('custom properties', () => {
  const chain = (length) =>
    Array.from({length}, (_, index) => `--v${index}:var(--v${index + 1})`).join(';')

  test('a chain is followed up to its bound', () => {
    const css = (length) => `b{${chain(length)};--v${length}:grid;display:var(--v0)}`
    expect(displayOfZ(page(css(16), nested))).toBe('grid')
    expect(displayOfZ(page(css(17), nested))).toBe('?')
  })

  test('rivals that refer to each other are worked out once for each element', () => {
    const rules = [0, 1, 2, 3].flatMap((level) =>
      [':hover', ':focus', ':active'].map(
        (state) => `div${state}{--v${level}:var(--v${level + 1}, block)}`
      )
    )
    const css = `${rules.join('')} :root{--v4:grid} #z{display:var(--v0, flex)}`
    expect(displayOfZ(page(css, `${'<div>'.repeat(32)}<b id="z"></b>`))).toBe('grid block flex')
  })

  test('`@property` gives one its first value', () => {
    const css =
      '@property --d{syntax:"*";inherits:false;initial-value:grid} b{display:var(--d, flex)}'
    expect(displayOfZ(page(css, nested)).split(' ')).toContain('grid')
  })
})

test('a property is known however it is escaped', () => {
  expect(displayOfZ(page(String.raw`b{displ\61y:grid}`, nested))).toBe('grid')
})

test('of many scoped rules, an element is tried against its own', () => {
  const rules = Array.from({length: 50}, (_, index) => `b[data-v-${index}]{display:v${index}}`)
  expect(displayOfZ(page(rules.join(''), '<b id="z" data-v-7></b>'))).toBe('v7')
})

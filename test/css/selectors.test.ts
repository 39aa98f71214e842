import {describe, expect, test} from 'vitest'
import {displays, page} from '../support/css.js'

/** The ids of the elements that a selector matches, with `?` where it only may. */
function matched(html, sources) {
  return displays(html, sources)
    .filter(({id, values}) => id && values.includes('grid'))
    .map(({id, values}) => (values.length > 1 ? `${id}?` : id))
    .join(' ')
}
const holdsIn = (body) => (selector, expected) =>
  expect(matched(page(`${selector}{display:grid}`, body))).toBe(expected)

const family =
  '<div id="a" class="x"><i id="b"></i> <p id="c" class="y"><b id="d">t</b></p><!-- --><i id="e"> </i><b id="f"><!-- --></b></div><p id="g" class="y"></p>'

describe('combinators', () => {
  test.each([
    ['div b', 'd f'],
    ['div > b', 'f'],
    ['div > * > b', 'd'],
    ['body > .y', 'g'],
    ['.x > .y b', 'd'],
    ['* > html b', ''],
    ['i + *', 'c f'],
    ['#b + i', ''],
    ['#b ~ i', 'e'],
    ['.y ~ *', 'e f'],
    ['.x + .y', 'g'],
    ['.x > i + p > b', 'd'],
    ['div:hover b', 'd? f?'],
    ['div b:hover', 'd? f?'],
    [':is(p:hover, div) b', 'd f'],
    [':is(i:hover, p) ~ b', 'f'],
    ['i + b:hover', 'f?']
  ])('%s', holdsIn(family))
})

describe('pseudo-classes', () => {
  test.each([
    [':root > body > p', 'g'],
    [':scope > body > p', 'g'],
    ['& > body > p', 'g'],
    ['p:root', ''],
    [':empty', 'b e? f g'],
    ['div :first-child', 'b d'],
    ['div :last-child', 'd f'],
    [':only-child', 'd'],
    ['div > :first-of-type', 'b c f'],
    ['div > :last-of-type', 'c e f'],
    ['div > :only-of-type', 'c f'],
    ['i:nth-last-of-type(2)', 'b'],
    ['div > :nth-child(ODD)', 'b e'],
    ['div > :nth-child(3)', 'e'],
    ['div > :nth-child(n + 3)', 'e f'],
    ['div > :nth-child(-n+2)', 'b c'],
    ['div > :nth-child(+3n - 2)', 'b f'],
    ['div > :nth-child(11n-10)', 'b'],
    ['div > :nth-child(2n)', 'c f'],
    ['div > :nth-last-child(2)', 'e'],
    ['div > :not(i, p)', 'f'],
    ['b:not(:hover)', 'd? f?'],
    [':is(.x .y)', 'c'],
    [':is(i, .y)', 'b c e g'],
    [':is(.x, .y) > b', 'd f'],
    [':has(b)', 'a c'],
    [':has(> p > b)', 'a'],
    [':has(div b)', ''],
    [':has(+ p)', 'a b'],
    [':has(~ b, > b)', 'a b c e'],
    [':has(+ p b)', 'b'],
    ['p:has(:hover)', 'c?'],
    ['.x:has(i) b', 'd f'],
    [':has(> :has(> b):first-child)', ''],
    // Browsers drop a rule with one `:has()` in another.
    [':has(> :has(> b))', 'a?']
  ])('%s', holdsIn(family))
})

describe('a selector that a browser may not know makes its whole list doubtful', () => {
  test.each([
    ['#a, p:hover, p::before', 'a c? g?'],
    ['#a, p::-x-thing', 'a?'],
    ['#a, p:-x-thing', 'a? c? g?'],
    ['#a, p:nth-child(x)', 'a? c? g?'],
    ['#a, p:nth-child()', 'a? c? g?'],
    ['#a, p:nth-child(x2)', 'a? c? g?'],
    ['#a, p:x-first-child', 'a? c? g?'],
    ['#a, p:first-child-x', 'a? c? g?'],
    ['#a, p:matches(b)', 'a? c? g?'],
    ['#a, n|p', 'a? c? g?'],
    ['#a, p[n|title]', 'a? c? g?'],
    ['#a, p[id!=c]', 'a? c? g?'],
    ['#a, .1', 'a?'],
    ['#a, #-1', 'a?'],
    ['#a, > u', 'a?'],
    ['u > , #a', 'a?'],
    ['#a, u +', 'a?'],
    [String.raw`#a, [title="a@b.1"], [title='<\'!'], .a\/b`, 'a'],
    ['#a, [title', ''],
    ['#a, , p', '']
  ])('%s', (selector, expected) => {
    expect(matched(page(`${selector}{display:grid}`, family))).toBe(expected)
  })

  test('`:is()` forgives a malformed argument', () => {
    holdsIn('<b id="a"></b>')(':is(b, %)', 'a?')
  })
})

describe('names and attributes', () => {
  const body =
    '<b id="a" title="en-GB x" class="Up"></b><b id="b" title="en"></b><b id="c" title=""></b><b id="D" title="&amp;"></b><svg><clipPath id="e"/></svg>'
  test.each([
    ['B', 'a b c D'],
    ['clipPath', 'e'],
    ['.Up', 'a'],
    ['#D', 'D'],
    ['b.a, b#Up', ''],
    // In quirks mode these match.
    ['.uP, #d', 'a? D?'],
    ['[TITLE]', 'a b c D'],
    ['[lang]', ''],
    ['[title=en]', 'b'],
    ['[title=""]', 'c'],
    ['[title="&"]', 'D'],
    ['[title^=en]', 'a b'],
    ['[title^=x], [title$=GB]', ''],
    ['[title$=x]', 'a'],
    ['[title*=GB]', 'a'],
    ['[title~=en]', 'b'],
    ['[title~=x]', 'a'],
    ['[title|=en]', 'a b'],
    ['[title|=e]', ''],
    ['[title^=""], [title$=""], [title*=""], [title~=""]', ''],
    ['[title=EN i]', 'b']
  ])('%s', holdsIn(body))
})

describe('nested rules', () => {
  test.each([
    ['.x', 'b', 'd f'],
    ['.x', '> b', 'f'],
    ['.x', '+ p', 'g'],
    ['.y', 'div &', 'c'],
    ['i', '& ~ &', 'e'],
    ['.y', 'div &, b', 'c d'],
    ['.y', '&#g, b', 'd g'],
    ['i', '~ &', 'e'],
    ['.y', ':not(&) > b', 'f']
  ])('%s { %s }', (outer, inner, expected) => {
    expect(matched(page(`${outer}{${inner}{display:grid}}`, family))).toBe(expected)
  })
})

describe('what is not in the tree may be anything', () => {
  test.each([
    ['.page b', 'a? b?'],
    ['.page > b', 'a?'],
    ['i + b', 'a?'],
    ['b:first-child', 'a? b'],
    [':has(.page b)', ''],
    ['.page p:has(b)', 'c?']
  ])('around a fragment: %s', (selector, expected) => {
    const styleSheets = [`${selector}{display:grid}`]
    expect(matched('<b id="a"></b><p id="c"><b id="b"></b></p>', {styleSheets})).toBe(expected)
  })

  test("but not for the fragment's own sheet", () => {
    expect(matched('<style>.page b{display:grid}</style><b id="a"></b>')).toBe('')
  })

  test.each([
    ['.inner b', 'b?'],
    ['u + b', 'c?'],
    ['b:last-child', 'b c? d'],
    ['div:has(u)', 'a?'],
    ['p:empty', 'e?']
  ])(
    'in a component: %s',
    holdsIn(
      '<div id="a"><x-component><b id="b"></b></x-component><b id="c"></b></div><p><b id="d"></b></p><p id="e"><x-component></x-component></p>'
    )
  )

  test('the content of a template is not in the page', () => {
    holdsIn('<p id="a"><template><b></b></template></p>')('p:has(b)', '')
  })
})

describe('a search that would take too long ends in doubt', () => {
  const wide = `<p id="a"><u></u>${'<i></i>'.repeat(2100)}<b id="b"></b></p>`
  test.each([
    ['u ~ b', 'b?'],
    ['b:first-of-type', 'b?'],
    ['b:last-child', 'b'],
    ['p:has(b)', 'a?'],
    ['p:has(u)', 'a']
  ])('%s', holdsIn(wide))
})

describe('nesting that would take too long ends in doubt', () => {
  test('of elements', () => {
    const deep = `<u>${'<i>'.repeat(510)}<b id="a"></b>`
    expect(matched(page('u b{display:grid}', deep))).toBe('a?')
  })

  test.each([
    ['of arguments', `${':is('.repeat(30)}b${')'.repeat(30)}{display:grid}`],
    ['of rules', `b{${'&{'.repeat(60)}display:grid`]
  ])('%s', (_, css) => expect(matched(page(css, '<b id="a"></b>'))).toBe('a?'))

  test('but not a long list', () => {
    expect(matched(page(`${'i, '.repeat(30)}b{display:grid}`, '<b id="a"></b>'))).toBe('a')
  })
})

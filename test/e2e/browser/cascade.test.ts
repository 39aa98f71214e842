import fc from 'fast-check'
import {expect, test} from 'vitest'
import {describeInBrowser} from '../../support/browser.js'
import {displays, page} from '../../support/css.js'
import {runs} from '../../support/soup.js'

describeInBrowser('the cascade against Chromium', (session) => {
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

  const doubtful =
    `[a=1] [href=#] [a=b c] [a==b] .1a #1 #- a..b a:hover() :nth-child :nth-child(n2) :not() :has(:has(a))
    :not(::before) ::before.a ::before(a) [a]b .a* a<b a:::after :is(>a)b a>`.split(/\s+(?![c])/)

  test.each(doubtful)('a list with %s is not relied on where Chromium drops it', async (other) => {
    const html = page(`x-a, ${other} {display: table}`, '<x-a></x-a>')
    await session.page.setContent(html)
    const computed = await session.page.evaluate(
      () => getComputedStyle(document.querySelector('x-a')).display
    )
    expect(computed).toBe('inline')
    expect(displays(html)[0].values).toContain('-')
  })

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

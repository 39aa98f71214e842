// The list in docs/security.md: which raw HTML in Markdown is left as elements.
import {describe, expect, test} from 'vitest'
import {rehypePresentationalToCss, rehypeStripNamespaces} from '../../../index.js'
import {guarded} from '../../support/markdown.js'

const staysLive = (html) => !String(guarded(html, rehypeStripNamespaces)).includes('&#x3C;')
const cases = (live, escaped) => [
  ...live.map((value) => [value, true]),
  ...escaped.map((value) => [value, false])
]

describe('is harmless', () => {
  test.each(
    cases(
      'b blockquote center details div font h1 ol pre ruby span table'.split(' '),
      `audio base button canvas dialog embed form iframe input label link marquee math meta noscript
      object script select style svg template textarea video x-a`.split(/\s+/)
    )
  )('the tag %s: %s', (tag, expected) => expect(staysLive(`<${tag}></${tag}>`)).toBe(expected))

  test.each(
    cases(
      [
        'title="javascript:a" lang="en" hidden',
        'href="a/b:c"',
        'href="HTTPS://a.b/"',
        'href="tel:1"',
        'src="http://a.b/"',
        'cite="https://a.b/"',
        'class="language-c language-f#"',
        'rel="nofollow  NoOpener"',
        'target="_self"',
        'hspace="48"'
      ],
      [
        'href="javascript:go()"',
        'href="data:text/html,a"',
        'src="javascript:go()"',
        'src="mailto:a"',
        'cite="javascript:go()"',
        'srcset="a.png"',
        'name="a"',
        'data-a="b"',
        'title="a" id="b"',
        'class="language-c a"',
        'class="a-language-c"',
        'class="language-c:fixed"',
        'rel="opener"',
        'rel="nofollow opener"',
        'target="a_blank"',
        'target="_blanket"',
        'hspace="49"',
        'hspace="100%"'
      ]
    )
  )('%s: %s', (attributes, expected) => expect(staysLive(`<a ${attributes}></a>`)).toBe(expected))

  test.each(
    cases(
      [
        `font-family: 'Größe 2', serif !important`,
        'color: #ABCDEF; background-color: rgba(0, 0, 0, 0.5); border-color: hsl(90 50% 50% / 1)',
        'border: 1px solid #999999; border-top-color: rgb(255, 255, 255)',
        'margin: 0 48px 36pt 3EM; padding: 3rem 6ex .5in 1.2cm; margin-left: 12mm',
        'border-top-width: 1px; border-width: 2px; border-spacing: 3px; vertical-align: top',
        'font-size: 300%',
        'font-size: 3em',
        'width: 900px'
      ],
      [
        'margin: 49px',
        'margin: 0 37pt',
        'margin: 3.1em',
        'margin: -1px',
        'margin: 1%',
        'margin: 1vh',
        'margin: 1e3px',
        'margin: calc(40px * 40)',
        'margin: var(--a)',
        'font-size: 301%',
        'font-size: 4em',
        'text-decoration: underline 900px',
        'scroll-margin: 1px',
        'border-image-outset: 1px',
        'top: 1px',
        'height: 1px',
        'color: red; position: fixed',
        'color: url(a)',
        'color: rgb(url(a))',
        'color: red/**/',
        String.raw`color: \72 ed`
      ]
    )
  )('the style %s: %s', (css, expected) =>
    expect(staysLive(`<b style="${css}"></b>`)).toBe(expected)
  )

  test.each([
    ['height: 900px', true],
    ['position: fixed', false]
  ])('on a picture, the style %s: %s', (css, expected) => {
    expect(staysLive(`<img style="${css}">`)).toBe(expected)
  })

  test.each(
    cases(
      ['', ' why? [a] #b', 'a design', 'a#b', '!a'],
      ['a > b', '[if IE]', ' \n[endif]', '#include file="a"', '?php a ?', 'ESI a']
    )
  )('the comment %j: %s', (text, expected) => expect(staysLive(`<!--${text}-->`)).toBe(expected))
})

describe('the font size that results counts, and not each step', () => {
  const liveCount = (html, pattern, plugin = rehypeStripNamespaces) =>
    String(guarded(html, plugin)).match(pattern)?.length ?? 0

  test.each([
    ['<big>', /<big/g, 6],
    ['<span style="font-size: 290%">', /<span/g, 1],
    ['<span style="font-size: 1.5em">', /<span/g, 2],
    ['<span style="font-size: LARGER">', /<span/g, 6],
    ['<font size=7><big>', /<big/g, 0],
    ['<div><h1>', /<h1/g, 1]
  ])('twenty times %s', (tag, pattern, expected) => {
    expect(liveCount(`${tag.repeat(20)}<a href="/a">a</a>`, pattern)).toBe(expected)
  })

  test('a length in `em` grows with it', () => {
    const link = '<a href="/a" style="padding: 3em">a</a>'
    expect(liveCount(link, /<a /g)).toBe(1)
    expect(liveCount(`<big>${link}</big>`, /<a /g)).toBe(0)
    expect(liveCount(`# ${link}`, /<a /g)).toBe(0)
  })

  test.each(['inline', 'classes'])('also as the CSS of `output: %s`', (output) => {
    const plugin = [rehypePresentationalToCss, {output}]
    expect(liveCount(`${'<big>'.repeat(20)}a`, /<span/g, plugin)).toBe(6)
  })
})

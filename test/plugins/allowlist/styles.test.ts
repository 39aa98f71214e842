import {expect, test} from 'vitest'
import {filter, reasonsOf} from '../../support/allowlist.js'

/** What is left of a `style` attribute. */
function left(css, options = {cssProperties: '*'}) {
  const html = filter(`<b style="${css.replaceAll('"', '&#x22;')}">a</b>`, options)
  return /style="(.*)"/s.exec(html)?.[1].replaceAll('&#x22;', '"').replaceAll('&#x27;', "'")
}

test.each([
  'color:red;top:0;',
  'color:red; ; top : 0 ',
  'COLOR:RGB(1,2,3)!important',
  'color:rgba(0,0,0,0);color:hsl(0 0% 0%);color:hsla(0,0%,0%,0);color:hwb(0 0% 0%)',
  'color:lab(0 0 0);color:oklch(0 0 0);color:color(srgb 0 0 0)',
  'color:color-mix(in srgb,red,blue);color:light-dark(red,blue)',
  'width:calc((1px + 2px)*min(1,max(2,clamp(1,2,3))));--a:var(--b)',
  'grid-template-columns:repeat(2,minmax(0,1fr))',
  'background:linear-gradient(red,blue),repeating-conic-gradient(red,blue)',
  'transform:translateX(1px) scale(2) matrix(1,0,0,1,0,0)',
  'background:url(a.png),url(https://a.b/c.png)',
  `background:url("https://a.b/c.png"),url( 'a.png' )`,
  `content:"javascript:a" 'b:c' ""`,
  'background:url("a.png") "b:c"'
])('%s stays as it is written', (css) => expect(left(css)).toBe(css))

test.each([
  // An escape can spell anything.
  String.raw`background:url(javascript\3a go)`,
  String.raw`background:url("javascript\3a go")`,
  String.raw`font-family:\61`,
  String.raw`b\65havior:url(a.htc)`,
  // Code
  'behavior:url(a.htc)',
  '-ms-behavior:url(a.htc)',
  '-moz-binding:url(a.xml)',
  'width:expression(go())',
  'width:calc(expression(go()))',
  'width:x-calc(1px)',
  'background:image-set("javascript:go" 1x)',
  'content:attr(title)',
  // Protocols
  'background:url(javascript:go)',
  'background:URL("javascript:go")',
  `background:url(  'javascript:go')`,
  'background:url(data:image/png,a)',
  'background:url(mailto:a)',
  'background:url("mailto:a")',
  'background:url(javascript:go),url(a.png)',
  'background:url("javascript:go"),url("a.png")',
  // What could swallow or end the text around it
  'background:url(a.png',
  'background:url(a b)',
  'content:"a',
  'content:"',
  `content:"a'`,
  'content:"a\n""',
  'width:calc(1px',
  'width:(1px',
  'width:1px)',
  'content:"</style>"',
  'content:"{"',
  'content:"/*"',
  'color:@a',
  '*zoom:1',
  'a b:c'
])('%s goes', (css) => expect(left(`top:0;${css}`)).toBe('top: 0'))

test.each([
  ['color:red/* a */', 'color: red'],
  ['color:red;nonsense', 'color: red'],
  ['color:red;@import "a.css"', 'color: red'],
  ['color:red;a{top:0}', 'color: red'],
  ['color:red!important;width:go()', 'color: red !important'],
  ['nonsense', undefined],
  ['width:go()', undefined]
])('%s is written anew, as %s', (css, expected) => expect(left(css)).toBe(expected))

test.each([
  [{}, undefined],
  [{cssProperties: ['color']}, 'color: red'],
  [{cssProperties: ['MARGIN*']}, 'margin-top: 0'],
  [{attributes: ['style']}, 'color:red;margin-top:0']
])('%j leaves %s', (options, expected) => {
  expect(left('color:red;margin-top:0', options)).toBe(expected)
})

test('the message names the declaration', () => {
  expect(reasonsOf('<b style="color:red;top:0">a</b>', {cssProperties: 'color'})).toEqual([
    'The style `top: 0` is not allowed'
  ])
})

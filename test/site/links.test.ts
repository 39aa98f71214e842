import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {builtSite, page} from '../support/site.js'

const links = (...addresses) => addresses.map((address) => `<a href="${address}">a</a>`).join('')
const targets = {
  'index.html': page('<p id="home">a</p>'),
  'about.html': page(
    '<h1 id="crew">a</h1><a name="old">b</a><p id="thé">c</p><template><p id="later"></p></template>'
  ),
  'guide/index.html': page('<p id="start">a</p>'),
  'moved.html': page('a', '<meta http-equiv="refresh" content="0; url=guide/">'),
  'loop.html': page('a', '<meta http-equiv="refresh" content="0; url=loop.html">'),
  'app.html': page('<noscript>Needs scripts</noscript><div></div><script>start()</script>'),
  'a b#c%.txt': '',
  'thé.pdf': '',
  'pictures/rye.png': '',
  '.well-known/security.txt': ''
}
const siteWith = (body, head) => builtSite({...targets, 'guide/page.html': page(body, head)})

test('these lead somewhere, or where we cannot look', async () => {
  const alive = [
    ...['/', '..', './', '', '?page=2', '/about', '/about.html?a=/b#crew', '../about#old'],
    ...['/guide', '/guide#start', '/guide/#start', '//site.example/gone', '/guide//index.html'],
    ...['/a%20b%23c%25.txt', '/thé.pdf#page=2', '/th%C3%A9.pdf', '/about#th%C3%A9', '/about#thé'],
    ...['#', '#top', '#TOP', '#/route', '#!route', '#:~:text=a', '/about#crew:~:text=a', '#here'],
    ...['https://site.example/gone', 'mailto:a@site.example', 'javascript:void 0', ' /about '],
    ...[
      '/moved#start',
      '/loop#any',
      '/app#any',
      '/.well-known/security.txt',
      '..\\about.html',
      '/${path}'
    ]
  ]
  const body = `<p id="here">${links(...alive)}</p><template>${links('/gone')}</template>`
  expect(await siteWith(body).deadLinks()).toEqual([])
})

test('these are dead, and are named as they were written', async () => {
  const dead = [
    ...['gone.html', '/About.html', '/Guide/', '/about/', '/pictures/', '/pictures', '/100%'],
    ...['#nowhere', '/about#Crew', '/about#later', '/guide#crew', '/moved#crew', '?a#nowhere'],
    `/${'long/'.repeat(40)}?a=1`
  ]
  expect(await siteWith(links(...dead)).deadLinks()).toEqual(dead)
})

test('pictures, scripts, sheets and media count too', async () => {
  const body = `<img src="a.png" alt="" srcset="/pictures/rye.png 1x, b,c.png 2x">
    <video src="d.mp4" poster="e.jpg"><source src="f.webm"><track src="g.vtt"></video>
    <iframe src="h.html"></iframe><object data="i.pdf"></object><noscript><img src="j.png" alt=""></noscript>
    <svg><use href="k.svg#l"/><use href="#added-by-script"/></svg><form action="/post"></form><script src="m.js"></script>`
  expect((await siteWith(body, '<link rel="stylesheet" href="n.css">').deadLinks()).join(' ')).toBe(
    'n.css a.png b,c.png d.mp4 e.jpg f.webm g.vtt h.html i.pdf j.png k.svg#l m.js'
  )
})

test('`base` applies to fragments too', async () => {
  const body = `<p id="here">${links('about', '#home', '#here', 'page.html')}</p>`
  expect(await siteWith(body, '<base href="/">').deadLinks()).toEqual(['#here', 'page.html'])
  expect(await siteWith(body, '<base href="https://site.example/">').deadLinks()).toEqual([])
})

test.each([
  ['/abuot.html', '/about.html'],
  ['/About', '/about.html'],
  ['/about/', '/about.html'],
  ['/about.md', '/about.html'],
  ['about.html', '/about.html'],
  ['/giude/', '/guide/'],
  ['/pictures/rye.jpg', '/pictures/rye.png'],
  ['/about#crow', '#crew'],
  ['/pictures/oat.png', undefined]
])('for %s it suggests %s', async (address, expected) => {
  const [reason] = await siteWith(links(address)).linkMessages()
  expect(/did you mean `(.*)`/.exec(reason)?.[1]).toBe(expected)
})

describe('a base path', () => {
  const body = links(
    '/team/docs/',
    '/team/docs/about',
    '/team/docs/guide/#start',
    '/team/docs/gone'
  )

  test.each(['https://site.example/team/docs/', '/team/docs'])(
    'is given by %s',
    async (siteUrl) => {
      expect(
        await siteWith(body + links('/blog/', '/', '/team/docs')).deadLinks({siteUrl})
      ).toEqual(['/team/docs/gone'])
    }
  )

  test('is named once if it is not given, and its links are dead', async () => {
    const reasons = await builtSite({
      ...targets,
      'a.html': page(body),
      'b.html': page(body)
    }).linkMessages()
    expect(reasons.filter((reason) => reason.includes('--site-url'))).toEqual([
      expect.stringContaining('`--site-url /team/docs/`')
    ])
    expect(reasons).toHaveLength(9)
  })

  test('is not guessed from a stray link', async () => {
    expect(await siteWith(links('/', '/about', '/old/about')).deadLinks()).toEqual(['/old/about'])
  })

  test('that a link has lost is suggested', async () => {
    expect(await siteWith(links('/about')).linkMessages({siteUrl: '/docs/'})).toEqual([
      expect.stringContaining('did you mean `/docs/about`')
    ])
  })

  test('may have a folder of its name', async () => {
    const site = builtSite({'docs/index.html': page(links('/docs/', '/docs/gone'))})
    expect(await site.deadLinks({siteUrl: '/docs/'})).toEqual(['/docs/gone'])
  })

  test("makes the site's full addresses its own", async () => {
    const full = links(
      'http://site.example/docs/gone',
      'https://site.example/docs/about',
      'https://site.example/about'
    )
    expect(await siteWith(full).deadLinks({siteUrl: 'https://site.example/docs/'})).toEqual([
      'http://site.example/docs/gone'
    ])
  })
})

test.each([
  ['/api/**', '/api ../api/v1/a?b'],
  ['/api/', '/api ../api/v1/a?b'],
  ['*.{pdf,zip}, #tab-*', 'files/a.pdf /about#tab-2'],
  [['/about#*'], '/about#tab-2']
])('`ignoreLinks` %j leaves out %s', async (ignoreLinks, ignored) => {
  const all = ['/api', '../api/v1/a?b', 'files/a.pdf', '/about#tab-2', '/gone']
  const left = await siteWith(links(...all)).deadLinks({ignoreLinks})
  expect(all.filter((address) => !left.includes(address)).join(' ')).toBe(ignored)
})

test('comments and options mute them', async () => {
  const site = siteWith(`<!-- tidy-mute-next broken-link -->${links('/a', '/b', '#c')}`)
  expect(await site.deadLinks()).toEqual(['/b', '#c'])
  expect(await site.deadLinks({mute: ['broken-anchor']})).toEqual(['/b'])
  expect(await site.deadLinks({checkLinks: false})).toEqual([])
})

test('a page that the run leaves out is still a target', async () => {
  const site = siteWith(links('/about#crew', '/about#gone'))
  expect(await site.deadLinks({exclude: 'about.html'})).toEqual(['/about#gone'])
  expect(await site.deadLinks({}, [site.at('dist/guide/page.html')])).toEqual(['/about#gone'])
})

test("a partial's relative links depend on the page that shows it", async () => {
  const site = builtSite({'parts/menu.html': links('#main', 'next.html', '/gone')})
  expect(await site.deadLinks()).toEqual(['/gone'])
})

test('symbolic links are followed, also in a loop', async () => {
  const site = siteWith(links('again/again/page.html', 'again/#start', 'again/#gone', '/dangling'))
  fs.symlinkSync('.', site.at('dist/guide/again'))
  fs.symlinkSync('nothing', site.at('dist/dangling'))
  expect(await site.deadLinks()).toEqual(['again/#gone', '/dangling'])
})

test('a cached page is told that its targets have gone', async () => {
  const site = siteWith(links('/th%C3%A9.pdf', '/about#crew'))
  const options = {checkOnly: false, cache: true, cacheLocation: site.at('cache')}
  expect(await site.deadLinks(options)).toEqual([])
  fs.rmSync(site.at('dist/thé.pdf'))
  fs.writeFileSync(site.at('dist/about.html'), page('a'))
  expect(await site.deadLinks(options)).toEqual(['/th%C3%A9.pdf', '/about#crew'])
})

test.each([
  [
    'shows template code',
    (body) => page(`<pre>{% if a %}{{ b }}{% endif %} <?php c() ?></pre>${body}`)
  ],
  [
    'is XHTML',
    (body) =>
      `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title>t</title></head><body>${body}</body></html>`
  ],
  ['is in upper case', (body) => page(body.replace(/<\/?\w+|\w+=/g, (name) => name.toUpperCase()))],
  [
    'is in windows-1252',
    (body) => Buffer.from(page(body).replace('utf-8', 'windows-1252'), 'latin1')
  ],
  ['is in UTF-16', (body) => Buffer.from(`\uFEFF${page(body)}`, 'utf16le')]
])('a page that %s has the same links and ids', async (_, save) => {
  const body = `<p id="007">${links('/thé.pdf', '#007', '/gone?a&amp;b', '#8')}</p>`
  const site = builtSite({'thé.pdf': '', 'a.html': save(body)})
  expect(await site.deadLinks()).toEqual(['/gone?a&b', '#8'])
})

test('the page for errors may call itself `/404/`', async () => {
  const body = links('/404/')
  expect(await builtSite({'404.html': page(body)}).deadLinks()).toEqual([])
  expect(await builtSite({'404.html': page('a'), 'a.html': page(body)}).deadLinks()).toEqual([
    '/404/'
  ])
})

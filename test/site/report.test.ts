import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {builtSite, page} from '../support/site.js'

const stray = '<p>a</p></b>'
const pages = (count, bodyOf) =>
  Object.fromEntries(
    Array.from({length: count}, (_, index) => [
      `${'a/'.repeat(index % 3)}${index}.html`,
      page(bodyOf(index))
    ])
  )

describe('the log', () => {
  test("tells a layout's faults once, worst first", async () => {
    const site = builtSite(
      pages(
        200,
        (index) =>
          `${stray}<a href="${'../'.repeat(index % 3)}gone.html">b</a><a href="#main">c</a>`
      )
    )
    const {status, log} = await site.check()
    expect(status).toBe(0)
    expect(log.trimEnd().split('\n')).toEqual([
      expect.stringMatching(
        /^0\.html:1:\d+: warning: `gone.html` .* \[broken-link\] \(200 times, on 200 pages\)$/
      ),
      expect.stringMatching(/`#main` .* \[broken-anchor\] \(200 times/),
      expect.stringMatching(/\[stray-end-tag\] \(200 times/),
      expect.stringMatching(/^ {2}\| <\/b><a href/),
      'Checked 200 pages: 600 warnings, 0 errors'
    ])
    const files = JSON.parse((await site.check({report: 'json', showInfo: false})).log)
    expect(files.map(({messages}) => messages.length)).toEqual(Array(200).fill(3))
  })

  const varied = () =>
    builtSite(
      pages(
        60,
        (index) =>
          `${stray}<p id="a${index}">b</p><p id="a${index}">c</p><a href="/${index}.pdf">d</a>`
      )
    )

  test('counts what it has no room for, and puts errors first', async () => {
    const {log} = await varied().check({severity: {'stray-end-tag': 'error'}})
    expect(log).toMatch(/^0\.html:1:\d+: error: /)
    expect(log).toContain('and 107 more (50 broken-link, 57 duplicate-id)')
  })

  test("spends GitHub's ten annotations on different faults", async () => {
    const annotations = (await varied().check({report: 'github'})).log.match(/^::.*/gm)
    expect(new Set(annotations.map((line) => line.split('::')[2])).size).toBe(10)
    expect(annotations).toHaveLength(10)
    expect(annotations.filter((line) => /stray-end-tag.*60 times/.test(line))).toHaveLength(1)
  })
})

test.each([
  [{}, 0],
  [{failOn: 'error'}, 0],
  [{failOn: 'warning'}, 2],
  [{maxWarnings: 2}, 0],
  [{maxWarnings: 1}, 1],
  [{mode: 'page'}, 1],
  [{mode: 'page', maxWarnings: 2}, 0],
  [{checkOnly: false, check: true}, 1]
])('two warnings with %j give the status %i', async (options, status) => {
  expect(await builtSite(pages(2, () => stray)).check(options)).toMatchObject({status})
})

describe('a baseline', () => {
  const known = `${stray}<a href="/gone">b</a>`
  async function siteWithBaseline() {
    const site = builtSite({'b.html': page(known), 'a.html': page(stray), 'c.html': page('c')})
    const baseline = site.at('known.json')
    expect(await site.check({baseline, updateBaseline: true, failOn: 'warning'})).toMatchObject({
      status: 0
    })
    const rewrite = (name, body) => fs.writeFileSync(site.at(`dist/${name}`), page(body))
    return {...site, baseline, rewrite}
  }

  test('is sorted, and has a version', async () => {
    const {version, pages} = JSON.parse((await siteWithBaseline()).read('known.json'))
    expect([version, Object.keys(pages)]).toEqual([1, ['a.html', 'b.html']])
    expect(Object.entries(pages['b.html'])).toEqual([
      ['broken-link: /gone', 1],
      [expect.stringMatching(/^stray-end-tag: /), 1]
    ])
  })

  test('survives lines that shift', async () => {
    const {check, baseline, rewrite} = await siteWithBaseline()
    rewrite('b.html', `\n\n<p>New</p>\n${known}`)
    expect(await check({baseline, failOn: 'warning'})).toEqual({
      status: 0,
      log: expect.stringMatching(/^3 known faults are in .*\nChecked 3 pages\n$/)
    })
    expect((await check({baseline, report: 'json'})).log.match(/"isKnown": true/g)).toHaveLength(3)
  })

  test.each([
    ['a.html', stray + stray],
    ['c.html', stray],
    ['b.html', known.replace('gone', 'lost')]
  ])('lets a new fault in %s fail', async (name, body) => {
    const {check, baseline, rewrite} = await siteWithBaseline()
    rewrite(name, body)
    const {status, log} = await check({baseline})
    expect([status, log.match(/^\S+(?=:1:\d+: warning)/gm)]).toEqual([1, [name]])
    expect(await check({baseline, failOn: 'warning'})).toMatchObject({status: 2})
    expect(await check({baseline, maxWarnings: 1})).toMatchObject({status: 0})
  })

  test('keeps the pages that an update does not see, while they are there', async () => {
    const {check, baseline, read, at} = await siteWithBaseline()
    fs.rmSync(at('dist/a.html'))
    await check({baseline, updateBaseline: true, exclude: 'b.html'})
    expect(Object.keys(JSON.parse(read('known.json')).pages)).toEqual(['b.html'])
  })

  test('that is missing, or is some other file, stops the run', async () => {
    const {check, at} = builtSite({'a.html': page('a'), 'package.json': '{"version": "1.0.0"}'})
    await expect(check({baseline: at('none.json')})).rejects.toThrow(
      '`--update-baseline` writes it'
    )
    await expect(check({baseline: at('dist/package.json'), updateBaseline: true})).rejects.toThrow(
      'not a baseline'
    )
    await expect(check({updateBaseline: true})).rejects.toThrow('needs `--baseline`')
  })
})

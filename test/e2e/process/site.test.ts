import fs from 'node:fs'
import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {sandbox} from '../../support/command.js'
import {builtSite, page} from '../../support/site.js'

const messy = page('<div><p>a</b></div>')
const tidied = expect.stringContaining('\n    <div>\n      <p>a</p>\n')
const row = '<tr><TD>Rye &amp; oats</TD><td>4</tr>'
const squeeze = (text) => text.replace(/\s+/g, '')

test('`--site` tidies the pages in place, and nothing else', () => {
  const others = {
    'proof.html': 'site-verification: 1a2b3c',
    'empty.html': '',
    'feed.xml': '<rss><channel><title>a</title></channel></rss>',
    'feed/index.html': '<?xml version="1.0"?><rss><![CDATA[<html><body>a]]></rss>',
    'atom.html': '\uFEFF<feed><entry><title>a</title></entry></feed>',
    'search.html': '[{"text":  "<p>a"}]',
    'app.js': 'write("<html>")',
    'x.css/a.txt': ''
  }
  for (const name of ['dist', 'dist/**']) {
    const {run, read} = builtSite({
      ...others,
      'index.html': messy,
      'UPPER.HTML': Buffer.from(`\uFEFF${messy.toUpperCase()}`, 'utf16le'),
      'row.html': `<!-- for <body> -->${row}`
    })
    expect(run(['--site', name])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('Tidied 3 of')
    })
    expect(read('dist/index.html')).toEqual(tidied)
    expect(squeeze(read('dist/row.html'))).toBe(squeeze(`<!-- for <body> -->${row}`))
    for (const [other, content] of Object.entries(others))
      expect(read(`dist/${other}`)).toBe(content)
    expect(run('--site --check dist').status).toBe(0)
  }
})

test('the library knows the mode too', () => {
  expect(String(tidy(messy, {mode: 'site'}))).toEqual(tidied)
  expect(squeeze(String(tidy(row, {mode: 'site'})))).toBe(squeeze(row))
  expect(String(tidy('proof', {mode: 'site'}))).toBe('proof')
})

test('without `--site` too, a folder run keeps the rows of a partial', () => {
  const {run, read} = builtSite({'row.html': row, 'page.html': '<p>a<table><tr><td>b</table>'})
  run('-i -m dist')
  expect(squeeze(read('dist/row.html'))).toBe(squeeze(row))
  expect(read('dist/page.html')).toContain('<body>')
})

test.each([
  ['--check-only dist', 0],
  ['--check dist', 1],
  ['--output-dir out dist', 0, 'out/index.html'],
  ['-o out.html dist/index.html', 0, 'out.html']
])('`--site %s` leaves the input', (args, status, result) => {
  const {run, read} = builtSite({'index.html': messy})
  expect([run(`--site ${args}`).status, read('dist/index.html')]).toEqual([status, messy])
  if (result) expect(read(result)).toEqual(tidied)
})

test("an option wins over the mode's default, wherever it stands", () => {
  const {run} = sandbox({'site.conf': 'indent: no\nmode: site'})
  expect(run('--site', messy).stdout).toEqual(tidied)
  for (const args of ['--indent no --site', '-config site.conf'])
    expect(run(args, messy).stdout).toContain('\n<p>a')
})

test('`--site` without a folder says so', () => {
  expect(sandbox().shell('$TIDY --site < /dev/null')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--site dist')
  })
})

test('`--exclude` may be repeated', () => {
  const names = ['a.html', 'drafts/b.html', 'c.amp.html', 'd/e.html', 'd/f.html']
  const {run, read} = builtSite(Object.fromEntries(names.map((name) => [name, messy])))
  run('--site --exclude drafts --exclude **/*.amp.html --exclude dist/d/{e,g}.html dist')
  expect(names.filter((name) => read(`dist/${name}`) !== messy)).toEqual(['a.html', 'd/f.html'])
})

test('threads give the same report', () => {
  const {run} = builtSite({
    'a.html': page('<a href="b#c">a</a>'),
    'b.html': page('<a href="d">a</a></b>')
  })
  const {stderr} = run('--site --check-only --jobs 2 dist')
  expect(stderr).toContain('3 warnings')
  expect(run('--site --check-only --jobs 1 dist').stderr).toBe(stderr)
})

test("sheets are read by the site's full address, and below a base path of many parts", () => {
  const head = ['https://site.example/a/b/c/d/e/one.css', '/a/b/c/d/e/two.css']
    .map((href) => `<link rel="stylesheet" href="${href}">`)
    .join('')
  const {run} = builtSite({'index.html': page('a', head), 'one.css': '', 'two.css': ''})
  expect(run('--site --site-url https://site.example/a/b/c/d/e/ dist').stderr).toBe(
    'Tidied 1 of 1 page\n'
  )
})

test("a theme's script is read, also for the cache, and a library is not", () => {
  const built = page('<ul><li>a</li></ul><script src="/a.js"></script>')
  const {run, read, at} = builtSite({'index.html': built})
  const kept = [
    'list.hidden = true',
    'list.firstChild.remove()',
    'if (list.firstChild.nodeType) skip()'
  ].map((code) => {
    fs.writeFileSync(at('dist/index.html'), built)
    fs.writeFileSync(at('dist/a.js'), code)
    run('--site --cache dist')
    return read('dist/index.html').includes('<ul><li>')
  })
  expect(kept).toEqual([false, true, false])
})

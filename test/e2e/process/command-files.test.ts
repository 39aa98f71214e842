import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {bin, sandbox} from '../../support/command.js'

const messy = (text) => `<!doctype html><title>t</title><p>${text}`
const tidied = (text) =>
  `<!DOCTYPE html>\n<html>\n<head>\n<title>t</title>\n</head>\n<body>\n<p>${text}</p>\n</body>\n</html>\n`
const many = (count) =>
  Object.fromEntries(
    Array.from({length: count}, (_, index) => [`site/${index}.html`, messy(`${index}</b>`)])
  )

test('a folder goes into an output folder, and the extension chooses the syntax', () => {
  const {run, read, at} = sandbox({
    'site/a/b.HTM': messy('a'),
    'site/feed.xml': '<Feed><Item/></Feed>',
    'site/c.xhtml': '<html><head><title>t</title></head><body><a id="a"/>b</body></html>',
    'site/d.txt': 'not a page'
  })
  expect(run('--output-dir site/out site').stderr).toMatch(/^3 files: /m)
  expect(read('site/out/a/b.HTM')).toBe(tidied('a'))
  expect(read('site/out/feed.xml')).toBe('<Feed>\n<Item/>\n</Feed>\n')
  expect(read('site/out/c.xhtml')).toMatch(/xmlns=[^]*<a id="a"><\/a>b/)
  run('--output-dir site/out site')
  expect(fs.readdirSync(at('site/out')).sort()).toEqual(['a', 'c.xhtml', 'feed.xml'])
})

test('a glob is expanded, and one that finds nothing is an error', () => {
  const {run, read} = sandbox({'a/b/c.html': messy('c'), 'a/d.htm': messy('d')})
  expect(run('-m a/**/*.html').status).toBe(0)
  expect([read('a/b/c.html'), read('a/d.htm')]).toEqual([tidied('c'), messy('d')])
  expect(run('z/*.html')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file')
  })
})

test('results that would replace each other are refused', () => {
  const {run} = sandbox({'a/x.html': '', 'b/x.html': ''})
  expect(run('--output-dir out a b').stderr).toContain('would both be written to `x.html`')
  expect(run('-o out.html a b').stderr).toContain('use `--output-dir`')
})

test('--check and --diff write nothing', () => {
  const {run, read} = sandbox({'a.html': tidied('a').replace('<p>', '<P>'), 'b.html': tidied('b')})
  expect(run('--check b.html')).toEqual({status: 0, stdout: '', stderr: ''})
  expect(run('--check -m .')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/would change \[a\.html\]\n2 files, 1 not tidy/)
  })
  expect(run('--diff -m .').stdout).toMatch(
    /^--- a\.html\n\+\+\+ a\.html\n@@[^]*\n-<P>a<\/p>\n\+<p>a<\/p>\n/
  )
  expect(read('a.html')).toContain('<P>')
})

test('writing in place keeps the mode and links, can keep the time and a backup, and skips what is tidy', () => {
  const {run, read, at} = sandbox({'real/a.html': messy('a'), 'b.html': tidied('b')})
  fs.symlinkSync('real/a.html', at('link.html'))
  fs.chmodSync(at('real/a.html'), 0o640)
  fs.utimesSync(at('real/a.html'), 1000, 2000)
  const untouched = fs.statSync(at('b.html'))

  expect(run('-m --keep-time yes --backup link.html b.html').status).toBe(0)
  expect(fs.lstatSync(at('link.html')).isSymbolicLink()).toBe(true)
  expect([read('real/a.html'), read('real/a.html.bak')]).toEqual([tidied('a'), messy('a')])
  expect(fs.statSync(at('real/a.html'))).toMatchObject({mode: 0o100640, mtimeMs: 2_000_000})
  expect(fs.statSync(at('b.html'))).toMatchObject({ino: untouched.ino, mtimeMs: untouched.mtimeMs})
})

test('a file that cannot be used is reported and left, and the rest go on', () => {
  const files = {
    'binary.html': '%PDF-1.4',
    'large.html': messy('a'.repeat(500)),
    'broken.html': Buffer.from(messy('ééééé~')).fill(0xff, 44),
    'z.html': messy('z')
  }
  const {run, read, at} = sandbox(files)
  const {status, stderr} = run('-m --max-size 400 missing.html .')
  expect(status).toBe(2)
  for (const part of [
    /no such file.*\[missing/,
    /PDF.*\[binary/,
    /maxSize.*\[large/,
    /would be lost.*\[broken/
  ])
    expect(stderr).toMatch(part)
  for (const name of ['binary.html', 'large.html', 'broken.html'])
    expect(fs.readFileSync(at(name))).toEqual(Buffer.from(files[name]))
  expect(read('z.html')).toBe(tidied('z'))
})

test('a result that cannot be written is reported, and the rest go on', () => {
  const {run, read} = sandbox({
    'site/a/a.html': messy('a'),
    'site/b.html': messy('b'),
    'out/a': 'a file in the way'
  })
  expect(run('--output-dir out site')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write `out/a/a.html`')
  })
  expect(read('out/b.html')).toBe(tidied('b'))
})

test('threads give the same output and messages in the same order', () => {
  const {run} = sandbox(many(200))
  const alone = run('--jobs 1 site')
  expect(alone.stderr).toContain('200 files')
  expect(run('--jobs 3 site')).toEqual(alone)
})

test('a run that is killed leaves every file old or new', async () => {
  const {settings, read} = sandbox(many(2000))
  const child = spawn(process.execPath, [bin, '-mq', 'site'], {...settings, stdio: 'ignore'})
  const ended = once(child, 'exit')
  while (read('site/0.html') !== tidied('0') && child.exitCode === null) await sleep(1)
  child.kill('SIGKILL')
  await ended
  for (let index = 0; index < 2000; index++)
    expect([messy(`${index}</b>`), tidied(index)]).toContain(read(`site/${index}.html`))
})

test('a closed pipe ends the run quietly', () => {
  const {settings} = sandbox({'a.html': messy('word '.repeat(200_000))})
  const {stdout, stderr} = spawnSync(
    'sh',
    ['-c', `"${process.execPath}" "${bin}" a.html | head -1`],
    settings
  )
  expect([String(stdout), String(stderr)]).toEqual(['<!DOCTYPE html>\n', ''])
})

test('a file that uses up the heap is reported and left, and the rest go on', () => {
  const large = messy('<b>a</b>'.repeat(400_000))
  const {run, read} = sandbox({'a.html': large, 'b.html': messy('b')})
  expect(run('-m a.html b.html', '', {NODE_OPTIONS: '--max-old-space-size=64'})).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/more memory.*a\.html/)
  })
  expect([read('a.html') === large, read('b.html')]).toEqual([true, tidied('b')])
})

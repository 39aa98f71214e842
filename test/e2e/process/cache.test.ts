import fs from 'node:fs'
import {expect, test} from 'vitest'
import {sandbox} from '../../support/command.js'

const page =
  '<!DOCTYPE html><title>t</title><link rel=stylesheet href=a.css><p id=a>one</p><p id=a>two</p>'
const files = {'site/a.html': page, 'site/a.css': 'p{color:red}'}

const cacheFiles = (box) =>
  fs
    .readdirSync(box.at('.rehype-tidy-cache'), {recursive: true})
    .map((name) => box.at(`.rehype-tidy-cache/${name}`))
    .filter((file) => fs.statSync(file).isFile() && !file.endsWith('stamps'))

/** A run that has worked nothing out leaves the index as it is. */
function runCached(box, args) {
  for (const file of cacheFiles(box)) fs.utimesSync(file, 0, 0)
  const result = box.run(`--cache ${args}`)
  return {result, isSkipped: cacheFiles(box).every((file) => fs.statSync(file).mtimeMs === 0)}
}

test.each(['-i site', '-i --check site', '-i --diff site', '-i -m site', '-e site'])(
  'a second run of `%s` is skipped, and says the same',
  (args) => {
    const box = sandbox(files)
    box.run(`--cache ${args}`)
    expect(runCached(box, args)).toEqual({result: box.run(args), isSkipped: true})
  }
)

test('a page that is built again is written from the cache', () => {
  const box = sandbox(files)
  box.run('--cache -i -m site')
  const tidied = box.read('site/a.html')
  fs.writeFileSync(box.at('site/a.html'), page)
  expect(runCached(box, '-i -m site').isSkipped).toBe(true)
  expect(box.read('site/a.html')).toBe(tidied)
})

test.each([
  ['the page', (box) => fs.writeFileSync(box.at('site/a.html'), `${page}<p>three`), ''],
  ['a sheet', (box) => fs.writeFileSync(box.at('site/a.css'), 'p{display:inline}'), ''],
  ['a sheet that has gone', (box) => fs.rmSync(box.at('site/a.css')), ''],
  ['an option', () => undefined, '-upper'],
  [
    'a damaged index',
    (box) =>
      fs.truncateSync(
        cacheFiles(box).find((file) => file.endsWith('index')),
        60
      ),
    ''
  ],
  [
    'a damaged result',
    (box) =>
      fs.writeFileSync(
        cacheFiles(box).find((file) => !file.endsWith('index')),
        'x'
      ),
    ''
  ]
])('%s makes it do the work again', (_, change, flag) => {
  const box = sandbox(files)
  box.run('--cache -i site')
  change(box)
  expect(runCached(box, `-i ${flag} site`)).toEqual({
    result: box.run(`-i ${flag} site`),
    isSkipped: false
  })
})

test('a change that keeps the size and the time of a page is seen', async () => {
  const box = sandbox(files)
  fs.utimesSync(box.at('site/a.html'), 1000, 1000)
  // Only a page that has lain for a moment is known by its stamp.
  await new Promise((resolve) => setTimeout(resolve, 50))
  box.run('--cache -i site')
  fs.writeFileSync(box.at('site/a.html'), page.replace('two', 'six'))
  fs.utimesSync(box.at('site/a.html'), 1000, 1000)
  await new Promise((resolve) => setTimeout(resolve, 50))
  expect(box.run('--cache -i site').stdout).toContain('six')
})

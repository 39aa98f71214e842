// What the builder entries log. `npm run check:examples` runs them in the builders themselves.
import {EventEmitter} from 'node:events'
import fs from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import tidyAstro from '../../lib/builders/astro.js'
import {createSiteTidier} from '../../lib/builders/built-site.js'
import tidyEleventy from '../../lib/builders/eleventy.js'
import tidyVite from '../../lib/builders/vite.js'
import {sandbox} from '../support/command.js'

const page = '<!doctype html><html lang="en"><title>a</title><p>b'

test.each([
  [{}, 'Tidied 1 of 1 page', true],
  [{checkOnly: true}, 'Checked 1 page', false],
  [{check: true}, 'Checked 1 page: 1 warning, 0 errors', false]
])('with %j the log says "%s"', async (options, summary, isWritten) => {
  const box = sandbox({'a.html': page})
  const said = []
  const logger = {info: (line) => said.push(line), warn: () => undefined}
  await createSiteTidier(options)({folder: box.at('.')}, logger)
  expect(said).toEqual([summary])
  expect(box.read('a.html') !== page).toBe(isWritten)
})

function recorder() {
  const said = []
  const note = (line) => said.push(line)
  return {logger: {info: note, warn: note}, log: () => said.join('\n')}
}

test('a dead link is shown, but stops the build only with `checkLinks`', async () => {
  const folder = sandbox({'a.html': `${page}<a href="/gone">c</a>`}).at('.')
  const {logger, log} = recorder()
  await createSiteTidier({failOn: 'warning'})({folder}, logger)
  expect(log()).toContain('[broken-link]')
  for (const options of [{failOn: 'warning', checkLinks: true}, {maxWarnings: 0}])
    await expect(createSiteTidier(options)({folder}, logger)).rejects.toThrow('stops the build')
})

test('a build without pages passes in silence', async () => {
  const {logger, log} = recorder()
  for (const pages of [undefined, []])
    await createSiteTidier({})({folder: sandbox({'a.js': ''}).at('.'), pages}, logger)
  expect(log()).toBe('')
})

const linking = (sheet, ...addresses) =>
  `<!doctype html><html lang="en"><title>a</title><link rel="stylesheet" href="${sheet}">${addresses.map((address) => `<a href="${address}">b</a>`).join('')}`
const faultsIn = (log) =>
  [...log.matchAll(/: (?:info|warning): .*?`(.*?)`/g)].map(([, address]) => address)

test.each([
  ['https://cdn.example/v1', 'https://cdn.example/v1/_astro/a.css'],
  [
    {css: 'https://css.example', fallback: 'https://cdn.example'},
    'https://css.example/_astro/a.css'
  ],
  ['/static', '/static/_astro/a.css'],
  [undefined, '/a/b/c/d/e/_astro/a.css']
])('Astro: its base, its routes, and the `assetsPrefix` %j', async (assetsPrefix, sheet) => {
  const base = '/a/b/c/d/e'
  const {at} = sandbox({
    'index.html': linking(sheet, base, `${base}/shop/rye`, `${base}/gone`),
    '_astro/a.css': ''
  })
  const {hooks} = tidyAstro()
  const {logger, log} = recorder()
  hooks['astro:config:done']({config: {base, build: {assetsPrefix}}})
  hooks['astro:routes:resolved']({
    routes: [
      {patternRegex: /^\/shop\/([^/]+?)\/?$/, isPrerendered: false, type: 'page'},
      {patternRegex: /^\/([^/]+?)\/?$/, isPrerendered: true, type: 'page'}
    ]
  })
  await hooks['astro:build:done']({dir: pathToFileURL(at('.')), logger})
  expect(faultsIn(log())).toEqual([`${base}/gone`])
})

test.each([
  ['./', './assets/a.css'],
  ['/a/b/c/d/e/', '/a/b/c/d/e/assets/a.css'],
  ['https://cdn.example/v1/', 'https://cdn.example/v1/assets/a.css'],
  ['/', 'https://cdn.example/v2/assets/a.css?v=1', (name) => `https://cdn.example/v2/${name}?v=1`]
])('Vite: with the base %s, the sheet %s is read', async (base, sheet, renderBuiltUrl) => {
  const {at} = sandbox({'index.html': linking(sheet, 'gone'), 'assets/a.css': ''})
  const plugin = tidyVite()
  const {logger, log} = recorder()
  plugin.configResolved({base, logger, experimental: {renderBuiltUrl}})
  await plugin.writeBundle.handler({dir: at('.')}, {'index.html': {}, 'assets/a.css': {}})
  expect(faultsIn(log())).toEqual(['gone'])
})

test('Eleventy: after other plugins, on the pages that it wrote, with files that it does not copy', async () => {
  const {at, read} = sandbox({
    '_site/index.html': linking(
      '/a/b/css/a%20b.css',
      '/a/b/late.json',
      '/a/b/old#here',
      '/a/b/old#gone'
    ),
    '_site/old.html': `${page}<p id="here">c`,
    'src/styles/a b.css': ''
  })
  const {logger, log} = recorder()
  const events = new EventEmitter()
  let mode = 'parallel'
  async function emit(name, given) {
    const running = []
    for (const listener of events.listeners(name))
      running.push(mode === 'sequential' ? await listener(given) : listener(given))
    await Promise.all(running)
  }
  tidyEleventy({
    events,
    on: (name, listener) => events.on(name, listener),
    setEventEmitterMode: (given) => (mode = given),
    logger: {logWithOptions: ({message}) => logger.info(message)}
  })
  let seenByOther
  events.on('eleventy.after', async () => {
    await sleep(300)
    seenByOther = log()
    fs.writeFileSync(at('_site/late.json'), '')
  })

  await emit('eleventy.config', {getPathPrefix: () => 'a/b'})
  await emit('eleventy.before')
  await emit('eleventy.passthrough', {map: {'/css': at('src/styles')}})
  const results = [{outputPath: at('_site/index.html')}, {outputPath: false}]
  await emit('eleventy.after', {
    directories: {output: at('_site')},
    outputMode: 'fs',
    runMode: 'serve',
    results
  })
  expect([seenByOther, faultsIn(log())]).toEqual(['', ['/a/b/old#gone']])
  expect(read('_site/old.html')).toBe(`${page}<p id="here">c`)
})

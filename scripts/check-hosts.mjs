// node scripts/check-hosts.mjs [HOST…]: builds a small site with each configuration that the manual
// marks `host`, on today's version of that host. Run it with a Node that they all support.
import assert from 'node:assert/strict'
import {execSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {samplesIn} from './doc-samples.mjs'

const root = path.join(import.meta.dirname, '..')
const markdown = '# Notes\n\nA <font color="red">hot</font> day.\n'
const cleaned = /<span style="?color: ?red;?"?>hot<\/span>/
const page = '<!doctype html><title>Notes</title><ul><li>Tea<li>Cake</ul>'
const indented = /<ul>\n +<li>Tea<\/li>\n +<li>Cake<\/li>/
const react = 'react@19.3.1 react-dom@19.3.1 @mdx-js/react@3.1.1'
const astro = {config: 'astro.config.mjs', build: 'astro build', result: 'dist/index.html'}

const hosts = {
  astro: {
    ...astro,
    packages: 'astro@7.5.1 @astrojs/markdown-remark@7',
    files: {'src/pages/index.md': markdown},
    expected: cleaned
  },
  'astro-site': {
    ...astro,
    packages: 'astro@7.5.1',
    files: {'src/pages/index.html': page},
    expected: indented
  },
  vite: {
    packages: 'vite@8.4.5',
    config: 'vite.config.mjs',
    files: {'index.html': page},
    build: 'vite build',
    result: 'dist/index.html',
    expected: indented
  },
  eleventy: {
    packages: '@11ty/eleventy@3.1.8',
    config: 'eleventy.config.mjs',
    files: {'index.html': page},
    build: 'eleventy',
    result: '_site/index.html',
    expected: indented
  },
  next: {
    packages: `next@16.5.3 @next/mdx@16.5.2 @mdx-js/loader@3.1.1 ${react}`,
    config: 'next.config.mjs',
    files: {
      'app/page.mdx': markdown,
      'app/layout.js': 'export default ({children}) => <html><body>{children}</body></html>',
      'mdx-components.js': 'export const useMDXComponents = () => ({})'
    },
    build: 'next build',
    result: '.next/server/app/index.html',
    expected: cleaned
  },
  docusaurus: {
    packages: `@docusaurus/core@3.10.2 @docusaurus/preset-classic@3.10.2 ${react}`,
    config: 'docusaurus.config.mjs',
    files: {'src/pages/index.md': markdown, 'docs/notes.md': markdown},
    build: 'docusaurus build',
    result: 'build/docs/notes/index.html',
    expected: cleaned
  }
}

const configs = new Map(
  ['hosts.md', 'site-builders.md']
    .flatMap((name) => samplesIn(fs.readFileSync(path.join(root, 'docs', name), 'utf8')))
    .filter(({role}) => role === 'host')
    .map(({rest, code}) => [rest, code])
)
assert.deepEqual([...configs.keys()].sort(), Object.keys(hosts).sort(), 'Each sample needs a host')

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rehype-tidy-hosts-'))
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}))
const env = {...process.env, ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1'}
const run = (cwd, command) => execSync(command, {cwd, env, encoding: 'utf8', stdio: 'pipe'})
run(root, `npm pack --pack-destination "${scratch}"`)
const [tarball] = fs.readdirSync(scratch)

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(hosts)) {
  const {packages, config, files, build, result, expected} = hosts[name]
  const folder = path.join(scratch, name)
  const all = {...files, [config]: configs.get(name), 'package.json': '{"private": true}'}
  for (const [file, text] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), {recursive: true})
    fs.writeFileSync(path.join(folder, file), text)
  }
  try {
    run(
      folder,
      `npm install --loglevel=error --prefer-offline --no-audit --no-fund ../${tarball} ${packages}`
    )
    run(folder, `npx ${build}`)
    assert.match(fs.readFileSync(path.join(folder, result), 'utf8'), expected)
    console.log(`ok      ${name}, on Node ${process.versions.node}`)
  } catch ({message, stdout = ''}) {
    console.log(`FAILED  ${name}\n${message}\n${stdout}`)
    process.exitCode = 1
  }
}

// node bench/minifiers.mjs SITES: size, look and speed of each minifier. SITES has a folder for each
// built site. The peers are installed into a temporary folder.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {brotliCompressSync} from 'node:zlib'
import {tidy} from '../dist/index.js'
import {race} from './measure.mjs'
import {openComparer} from './same-look.mjs'

const [folder] = process.argv.slice(2)
if (!folder) {
  console.error('usage: node bench/minifiers.mjs SITES')
  process.exit(2)
}
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rehype-tidy-minifiers-'))
process.on('exit', () => fs.rmSync(scratch, {recursive: true}))

async function installPeers() {
  const packages = {
    minifyHtml: '@minify-html/node',
    terser: 'html-minifier-terser',
    rehype: 'rehype',
    preset: 'rehype-preset-minify',
    swc: '@swc/html'
  }
  execFileSync('npm', ['install', '--silent', '--prefix', scratch, ...Object.values(packages)])
  const entry = path.join(scratch, 'peers.mjs')
  const exports = Object.entries(packages).map(([key, name]) => `export * as ${key} from '${name}'`)
  fs.writeFileSync(entry, exports.join('\n'))
  console.log(String(execFileSync('npm', ['list', '--prefix', scratch])))
  return import(entry)
}

const {minifyHtml, terser, rehype, preset, swc} = await installPeers()
const presetProcessor = rehype.rehype().use(preset.default)
const minifiers = {
  'rehype-tidy': ({bytes}) => tidy(bytes, {mode: 'site', minify: true}).value,
  'minify-html': ({bytes}) => minifyHtml.default.minify(bytes, {}),
  'html-minifier-terser': ({bytes}) =>
    terser.minify(String(bytes), {
      collapseWhitespace: true,
      removeComments: true,
      removeOptionalTags: true,
      removeRedundantAttributes: true,
      removeScriptTypeAttributes: true,
      useShortDoctype: true,
      minifyCSS: true,
      minifyJS: true,
      continueOnParseError: true
    }),
  'rehype-preset-minify': ({bytes}) => presetProcessor.processSync(bytes).value,
  swc: ({bytes}) => swc.minifySync(bytes, {minifyJs: false, minifyCss: false}).code
}

const roots = fs.readdirSync(folder).map((name) => path.resolve(folder, name))
const pages = roots.flatMap((root) =>
  fs
    .readdirSync(root, {recursive: true})
    .filter((name) => name.endsWith('.html'))
    .map((name) => path.join(root, name))
    .map((file) => ({path: file, root, bytes: fs.readFileSync(file)}))
)

// Our own pages come from the command, which reads the linked sheets.
const copyOf = (file) => path.join(scratch, 'sites', path.relative(folder, file))
const {bin} = JSON.parse(fs.readFileSync('package.json', 'utf8'))
for (const root of roots) {
  const flags = ['-q', '--site', '--minify', '--output-dir', copyOf(root), root]
  execFileSync(process.execPath, [bin['rehype-tidy'], ...flags], {stdio: 'ignore'})
}
const outputs = {...minifiers, 'rehype-tidy': (page) => fs.readFileSync(copyOf(page.path))}

const contestants = Object.entries(minifiers).map(([name, minify]) => [
  name,
  {run: () => Promise.all(pages.map(minify))}
])
const time = await race(Object.fromEntries(contestants), 8)

const total = (list) => list.reduce((sum, bytes) => sum + bytes.length, 0)
const compressed = (list) => list.map((bytes) => brotliCompressSync(bytes))
const saving = (before, after) => `${(100 - (100 * total(after)) / total(before)).toFixed(1)}%`
const originals = pages.map(({bytes}) => bytes)
const compressedOriginals = compressed(originals)
const comparer = await openComparer()
const table = {}
for (const [name, minify] of Object.entries(outputs)) {
  const results = (await Promise.all(pages.map(minify))).map((page) => Buffer.from(page))
  let same = 0
  for (const [index, page] of pages.entries())
    if (!(await comparer.difference(page, page.bytes, results[index]))) same++
  table[name] = {
    'look the same': `${same} of ${pages.length}`,
    'smaller by': saving(originals, results),
    'after Brotli': saving(compressedOriginals, compressed(results)),
    'speed against ours': (time['rehype-tidy'] / time[name]).toFixed(2)
  }
}
await comparer.close()
console.table(table)

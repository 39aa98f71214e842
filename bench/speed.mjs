// npm run bench -- DIR [PART…]: speed and memory on a folder of pages, as ratios to peers in the
// same run. The parts are pipeline, formatters, plugins, memory, command and site; all by default.
// Biome is installed into a temporary folder.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import beautify from 'js-beautify'
import prettier from 'prettier'
import rehypeFormat from 'rehype-format'
import rehypeParse from 'rehype-parse'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {rehypeAllowlist, rehypeIndent, tidy} from 'rehype-tidy'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {command, isInstalled, race, row, times} from './measure.mjs'

const [folder, ...asked] = process.argv.slice(2)
if (!folder) {
  console.error(
    'usage: npm run bench -- DIR [pipeline] [formatters] [plugins] [memory] [command] [site]'
  )
  process.exit(2)
}
const paths = fs
  .readdirSync(folder, {recursive: true})
  .filter((name) => /\.html?$/.test(name))
  .map((name) => path.join(folder, name))
const pages = paths.map((file) => fs.readFileSync(file))
const texts = pages.map(String)
const megabytes = pages.reduce((sum, page) => sum + page.length, 0) / 1e6
const options = {indent: 'auto', wrap: 80}
const ours = {run: () => pages.forEach((page) => tidy(page, options))}
const cli = path.join(
  import.meta.dirname,
  '..',
  JSON.parse(fs.readFileSync('package.json', 'utf8')).bin['rehype-tidy']
)
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rehype-tidy-bench-'))

const parts = {
  async pipeline() {
    const stock = unified().use(rehypeParse).use(rehypeFormat).use(rehypeStringify)
    const contestants = {
      ours,
      'the stock pipeline': {run: () => texts.forEach((text) => stock.processSync(text))}
    }
    if (isInstalled('tidy'))
      contestants['HTML Tidy'] = {
        run: () => command('tidy', ['-i', '-w', '80', '--force-output', 'yes', ...paths])
      }
    compare(await race(contestants, 6))
  },

  async formatters() {
    // Prettier refuses pages with faults; the time up to its refusal counts in its favour.
    const format = (text) => prettier.format(text, {parser: 'html'}).catch(() => text)
    compare(
      await race(
        {
          ours,
          'js-beautify': {run: () => texts.forEach((text) => beautify.html(text))},
          Prettier: {once: true, run: () => Promise.all(texts.map(format))}
        },
        3
      )
    )
  },

  async plugins() {
    const parser = unified().use(rehypeParse)
    const transforms = Object.entries({
      indent: rehypeIndent({wrap: 80}),
      format: rehypeFormat(),
      allowlist: rehypeAllowlist({preset: 'github'}),
      silent: rehypeAllowlist({preset: 'github', showInfo: false, showWarnings: false}),
      sanitize: rehypeSanitize()
    })
    const best = Object.fromEntries(transforms.map(([name]) => [name, 0]))
    // As in a processor, each plugin gets a tree that was parsed just before.
    for (const text of texts) {
      const contestants = transforms.map(([name, transform]) => [
        name,
        {prepare: () => parser.parse(text), run: (tree) => transform(tree, new VFile(text))}
      ])
      const onPage = await race(Object.fromEntries(contestants), 3)
      for (const name in best) best[name] += onPage[name]
    }
    row('rehypeIndent, speed against rehype-format', times(best.format / best.indent))
    row('rehypeAllowlist, speed against rehype-sanitize', times(best.sanitize / best.allowlist))
    row('The same without messages', times(best.sanitize / best.silent))
  },

  memory() {
    const bodies = texts
      .map((text) => String(tidy(text, {showBodyOnly: true, format: false, templates: false})))
      .join('\n')
    const page = path.join(scratch, 'large.html')
    fs.writeFileSync(
      page,
      `<!doctype html><title>t</title>${bodies.repeat(Math.ceil(20e6 / bodies.length)).slice(0, 20e6)}`
    )
    const peak = (subject) =>
      Number(
        command(process.execPath, [
          path.join(import.meta.dirname, 'peak-memory.mjs'),
          subject,
          page
        ])
      )
    const [own, stock] = [peak('ours'), peak('stock')]
    row(
      'Peak memory on a 20 MB page, against the stock pipeline',
      `${times(own / stock)} (${own} MB, ${stock} MB)`
    )
  },

  async command() {
    const small = path.join(scratch, 'small.html')
    fs.writeFileSync(small, '<!doctype html><title>t</title><p>One <b>small</b> page')
    const node = (...args) => ({run: () => command(process.execPath, args)})
    const start = await race({ours: node(cli, '-i', small), bare: node('-e', '')}, 15)
    row("The command on a small page, time against node -e ''", times(start.ours / start.bare))

    const onCores = (cores) => ({
      prepare: () => fs.rmSync(path.join(scratch, 'site'), {recursive: true, force: true}),
      run: () =>
        command('taskset', [
          '-c',
          cores,
          process.execPath,
          cli,
          '-i',
          '-w',
          '80',
          '--output-dir',
          path.join(scratch, 'site'),
          folder
        ])
    })
    if (!isInstalled('taskset')) return
    const best = await race({one: onCores('0'), two: onCores('0,1')}, 4)
    row(
      'The command on the folder, two cores against one',
      `${times(best.one / best.two)} (${(best.two / 1000).toFixed(1)} s)`
    )
  },

  async site() {
    if (!isInstalled('tidy')) return
    const copy = path.join(scratch, 'in-place')
    const flags = ['-q', '-i', '-w', '80', '--force-output', 'yes', '-m']
    const cache = ['--cache', '--cache-location', path.join(scratch, 'cache')]
    const restore = () => fs.cpSync(folder, copy, {recursive: true, dereference: true})
    const run = (...more) => command(process.execPath, [cli, ...flags, ...more, copy])
    const copies = paths.map((file) => path.join(copy, path.relative(folder, file)))
    command('npm', ['install', '--prefix', scratch, '--silent', '@biomejs/biome@2.6'])
    const biome = path.join(scratch, 'node_modules', '.bin', 'biome')
    const format = [
      'format',
      '--write',
      '--html-formatter-enabled=true',
      '--files-max-size=20000000'
    ]
    const best = await race(
      {
        biome: {prepare: restore, run: () => command(biome, [...format, ...copies])},
        peer: {prepare: restore, run: () => command('tidy', [...flags, ...copies])},
        ours: {prepare: restore, run: () => run()},
        cached: {prepare: () => run(...cache), run: () => run(...cache)}
      },
      5
    )
    row('The command on the folder in place, speed against HTML Tidy', times(best.peer / best.ours))
    row('The same, speed against Biome', times(best.biome / best.ours))
    row('A second run with --cache, speed against HTML Tidy', times(best.peer / best.cached))
  }
}

function compare({ours: own, ...peers}) {
  row('tidy()', `${(megabytes / (own / 1000)).toFixed(1)} MB/s`)
  for (const [name, time] of Object.entries(peers))
    row(`tidy(), speed against ${name}`, times(time / own))
}

console.log(`${pages.length} pages, ${megabytes.toFixed(1)} MB`)
try {
  for (const [name, part] of Object.entries(parts))
    if (asked.length === 0 || asked.includes(name)) await part()
} finally {
  fs.rmSync(scratch, {recursive: true})
}

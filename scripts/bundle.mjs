// Bundles the command and the library for Node, where loading several hundred modules one by one
// would take most of the start-up time. Bundlers get the modules themselves, and shake them.
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {optionDescriptions} from './option-descriptions.mjs'
import {slimSvgTable} from './slim-svg-table.mjs'

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const {version, exports} = readJson('package.json')

/** Each export whose `node` condition points into a folder, with the module that it is made from. */
function entriesIn(outdir) {
  const targets = Object.values(exports).filter(({node}) => node?.startsWith(`./${outdir}/`))
  return Object.fromEntries(
    targets.map((target) => [path.basename(target.node, '.js'), target.default])
  )
}

async function bundle(outdir, entryPoints, settings) {
  fs.rmSync(outdir, {recursive: true, force: true})
  const {metafile} = await build({
    entryPoints: {...entriesIn(outdir), ...entryPoints},
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    minifyWhitespace: true,
    metafile: true,
    banner: {
      js: "import {createRequire as createOwnRequire} from 'node:module';const require=createOwnRequire(import.meta.url);"
    },
    ...settings
  })
  fs.writeFileSync(`${outdir}/LICENSES.txt`, licencesOf(Object.keys(metafile.inputs)))
}

function licencesOf(files) {
  const folders = new Set(
    files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
  )
  const licences = [...folders].sort().map((folder) => {
    const {name, version, license} = readJson(path.join(folder, 'package.json'))
    const file = fs.readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry))
    return `${name} ${version}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : license}`
  })
  return licences.join('\n\n')
}

// Files and messages have to be of the same classes as the user's.
await bundle('dist/node', {}, {external: ['vfile', 'vfile-message'], banner: {}})

// Each plugin is an entry of its own here, so that it gets a file that bundlers can leave out.
await bundle(
  'dist/lite',
  Object.fromEntries([
    ['index', 'dist/lib/plugins/lite.js'],
    ['presets', 'dist/lib/plugins/allowlist/preset-options.js'],
    ...['allowlist', 'indent', 'presentational-to-css', 'strip-namespaces'].map((name) => [
      name,
      `dist/lib/plugins/${name}/lite.js`
    ])
  ]),
  {
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['vfile', 'vfile-message'],
    banner: {},
    plugins: [slimSvgTable]
  }
)

// Bundlers warn of an import that names nothing, as the package says that it has no side effects.
for (const file of fs.readdirSync('dist/lite').map((name) => path.join('dist/lite', name)))
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/\bimport"\.\/chunk-\w+\.js";/g, ''))

// The externals are loaded on demand, from the package's own dependencies.
await bundle(
  'dist/command',
  {main: 'dist/lib/cli/main.js', worker: 'dist/lib/site/worker.js'},
  {
    // The tables of the Asian encodings stay a file of their own, which few runs need.
    loader: {'.json': 'copy'},
    external: ['diff', 'editorconfig', 'ignore', 'picomatch', 'tinyglobby', 'vfile-reporter']
  }
)
fs.writeFileSync(
  'dist/command/about.json',
  JSON.stringify({version, descriptions: await optionDescriptions()})
)

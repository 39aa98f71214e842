// Bundles the command: loading its several hundred modules one by one would triple its start-up.
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {optionDescriptions} from './option-descriptions.mjs'

const outdir = 'dist/command'
fs.rmSync(outdir, {recursive: true, force: true})

const {metafile} = await build({
  entryPoints: {main: 'dist/lib/cli/main.js', worker: 'dist/lib/site/worker.js'},
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  minifyWhitespace: true,
  metafile: true,
  // These are loaded on demand, from the package's own dependencies.
  external: ['diff', 'tinyglobby', 'vfile-reporter'],
  banner: {
    js: "import {createRequire as createOwnRequire} from 'node:module';const require=createOwnRequire(import.meta.url);"
  }
})

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
fs.writeFileSync(
  `${outdir}/about.json`,
  JSON.stringify({
    version: readJson('package.json').version,
    descriptions: await optionDescriptions()
  })
)

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []
  )
)
const licences = [...bundled].sort().map((folder) => {
  const {name, version, license} = readJson(path.join(folder, 'package.json'))
  const file = fs.readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry))
  return `${name} ${version}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : license}`
})
fs.writeFileSync(`${outdir}/LICENSES.txt`, licences.join('\n\n'))

// Prints what each entry of the built package weighs in a browser bundle, and its heaviest parts.
import fs from 'node:fs'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

const root = new URL('..', import.meta.url)
const {name, exports} = JSON.parse(fs.readFileSync(new URL('package.json', root), 'utf8'))
const subpaths = Object.keys(exports).filter((key) => !/^\.$|\.json$|astro|vite|eleventy/.test(key))

const entries = [
  ...subpaths.map((key) => [name + key.slice(1), `export * from '${name}${key.slice(1)}'`]),
  ...['rehypeTidy', 'tidy'].map((member) => [member, `export {${member}} from '${name}'`])
]

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`

function heaviestPackages(inputs) {
  const sizes = new Map()
  for (const [path, {bytesInOutput}] of Object.entries(inputs)) {
    const owner = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? name
    sizes.set(owner, (sizes.get(owner) ?? 0) + bytesInOutput)
  }
  return [...sizes]
    .sort(([, left], [, right]) => right - left)
    .slice(0, 4)
    .map(([owner, bytes]) => `${owner} ${kilobytes(bytes)}`)
}

console.log(
  '| Import | Minified | Gzipped | Heaviest parts, minified |\n| --- | ---: | ---: | --- |'
)
for (const [label, contents] of entries) {
  const {outputFiles, metafile} = await build({
    stdin: {contents, resolveDir: fileURLToPath(root)},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true
  })
  const code = outputFiles[0].contents
  const parts = heaviestPackages(Object.values(metafile.outputs)[0].inputs).join(', ')
  console.log(
    `| \`${label}\` | ${kilobytes(code.length)} | ${kilobytes(gzipSync(code).length)} | ${parts} |`
  )
}

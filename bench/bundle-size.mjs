// Prints what each entry of the built package weighs in a browser bundle, and its heaviest parts.
import fs from 'node:fs'
import {fileURLToPath} from 'node:url'
import {liteBudgets, weigh} from '../scripts/browser-bundle.mjs'

const root = new URL('..', import.meta.url)
const {name, exports} = JSON.parse(fs.readFileSync(new URL('package.json', root), 'utf8'))
const subpaths = Object.keys(exports).filter(
  (key) => !/^\.$|\.json$|astro|vite|eleventy|lite/.test(key)
)

const entries = [
  ...Object.keys(liteBudgets).map((member) => [
    `${name}/lite: ${member}`,
    `export {${member}} from '${name}/lite'`
  ]),
  ...subpaths.map((key) => [name + key.slice(1), `export * from '${name}${key.slice(1)}'`]),
  ...['rehypeTidy', 'tidy'].map((member) => [member, `export {${member}} from '${name}'`])
]

const kilobytes = (size) => `${size.toFixed(1)} kB`

function heaviestPackages(inputs) {
  const sizes = new Map()
  for (const [path, {bytesInOutput}] of Object.entries(inputs)) {
    const owner = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? name
    sizes.set(owner, (sizes.get(owner) ?? 0) + bytesInOutput)
  }
  return [...sizes]
    .sort(([, left], [, right]) => right - left)
    .slice(0, 4)
    .map(([owner, bytes]) => `${owner} ${kilobytes(bytes / 1000)}`)
}

console.log(
  '| Import | Minified | Gzipped | Heaviest parts, minified |\n| --- | ---: | ---: | --- |'
)
for (const [label, contents] of entries) {
  const {minified, gzipped, inputs} = await weigh(contents, fileURLToPath(root))
  const parts = heaviestPackages(inputs).join(', ')
  console.log(`| \`${label}\` | ${kilobytes(minified)} | ${kilobytes(gzipped)} | ${parts} |`)
}

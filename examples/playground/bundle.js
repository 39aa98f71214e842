import {existsSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const sources = {
  'rehype-tidy': here('../../index.ts'),
  'rehype-tidy/markdown': here('../../lib/markdown/index.ts')
}

/** The options for esbuild. */
export const bundle = {
  entryPoints: ['src/index.html', 'src/style.css', 'src/main.js', 'src/worker.js'].map(here),
  outdir: here('dist'),
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  // One of remark's dependencies would otherwise use `document`, which a worker lacks.
  conditions: ['worker'],
  loader: {'.html': 'copy', '.txt': 'text'},
  // In the repository it runs without an install of its own, on the library's source.
  alias: existsSync(here('node_modules/rehype-tidy')) ? {} : sources
}

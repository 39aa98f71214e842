import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

/** The most that each plugin of `rehype-tidy/lite` may weigh, gzipped, in kB. */
export const liteBudgets = {
  rehypeStripNamespaces: 20,
  rehypeAllowlist: 30,
  rehypePresentationalToCss: 40,
  rehypeIndent: 40
}

/** Bundles a module's text for a browser. Sizes are in kB, and `inputs` says what each file adds. */
export async function weigh(contents, resolveDir) {
  const {outputFiles, metafile} = await build({
    stdin: {contents, resolveDir},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true
  })
  const code = outputFiles[0].contents
  const {inputs} = Object.values(metafile.outputs)[0]
  return {minified: code.length / 1000, gzipped: gzipSync(code).length / 1000, inputs}
}

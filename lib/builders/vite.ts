import path from 'node:path'
import type {Options} from '../options/table.js'
import {createSiteTidier, originOf} from './built-site.js'
import type {Logger} from './report.js'

/** The part of Vite's `Plugin` that is used, so that these types need no Vite. */
export interface Plugin {
  name: string
  apply: 'build'
  enforce: 'post'
  configResolved: (config: {base: string; logger: Logger}) => void
  writeBundle: {
    order: 'post'
    sequential: true
    handler: (output: {dir?: string}, bundle: object) => Promise<void>
  }
}

/**
 * A Vite plugin that tidies the built pages, with the site's built CSS.
 *
 * @param options
 *   The options of `tidy()` and of the command.
 * @example
 *   export default defineConfig({plugins: [tidy()]})
 */
export default function tidyVite(options?: Options | null): Plugin {
  const tidySite = createSiteTidier(options)
  let config: {base: string; logger: Logger} = {base: '/', logger: console}
  return {
    name: 'rehype-tidy',
    apply: 'build',
    enforce: 'post',
    configResolved: (resolved) => void (config = resolved),
    // By this hook the sheets are on the disk, under their final names.
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({dir: folder}, bundle) {
        const pages = Object.keys(bundle).filter((name) => name.endsWith('.html'))
        if (!folder || pages.length === 0) return
        const {base, logger} = config
        await tidySite(
          {
            folder,
            pages: pages.map((name) => path.join(folder, name)),
            assetOrigin: originOf(base)
          },
          {
            info: (line) => logger.info(`[rehype-tidy] ${line}`),
            warn: (line) => logger.warn(`[rehype-tidy] ${line}`)
          }
        )
      }
    }
  }
}

export type {Options}

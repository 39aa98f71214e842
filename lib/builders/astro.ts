import {fileURLToPath} from 'node:url'
import type {Options} from '../options/table.js'
import {createSiteTidier, originOf} from './built-site.js'
import type {Logger} from './report.js'

/** The part of Astro's `AstroIntegration` that is used, so that these types need no Astro. */
export interface Integration {
  name: string
  hooks: {
    'astro:config:done': (given: {config: {build: {assetsPrefix?: unknown}}}) => void
    'astro:build:done': (given: {dir: URL; logger: Logger}) => Promise<void>
  }
}

/**
 * An Astro integration that tidies the built pages, with the site's built CSS.
 *
 * @param options
 *   The options of `tidy()` and of the command.
 * @example
 *   export default defineConfig({integrations: [tidy()]})
 */
export default function tidyAstro(options?: Options | null): Integration {
  const tidySite = createSiteTidier(options)
  let assetOrigin: string | undefined
  return {
    name: 'rehype-tidy',
    hooks: {
      'astro:config:done': ({config}) => void (assetOrigin = originOf(config.build.assetsPrefix)),
      'astro:build:done': ({dir, logger}) =>
        tidySite({folder: fileURLToPath(dir), assetOrigin}, logger)
    }
  }
}

export type {Options}

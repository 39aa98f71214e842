import {fileURLToPath} from 'node:url'
import type {Options} from '../options/table.js'
import {createSiteTidier, type Logger} from './built-site.js'

interface Config {
  site?: string
  base?: string
  /** One prefix, or one for each extension and a `fallback`. */
  build: {assetsPrefix?: string | Record<string, string>}
}

interface Route {
  patternRegex: RegExp
  isPrerendered: boolean
  type: string
}

/** The part of Astro's `AstroIntegration` that is used, so that these types need no Astro. */
export interface Integration {
  name: string
  hooks: {
    'astro:config:done': (given: {config: Config}) => void
    'astro:routes:resolved': (given: {routes: Route[]}) => void
    'astro:build:done': (given: {dir: URL; logger: Logger}) => Promise<void>
  }
}

/**
 * An Astro integration that tidies the built pages, with the site's built CSS, and finds dead links.
 *
 * @param options
 *   The options of `tidy()` and of the command.
 * @example
 *   export default defineConfig({integrations: [tidy()]})
 */
export default function tidyAstro(options?: Options | null): Integration {
  const tidySite = createSiteTidier(options)
  let siteUrl: string | undefined
  let prefixes: string[] = []
  let routes: RegExp[] = []
  return {
    name: 'rehype-tidy',
    hooks: {
      'astro:config:done'({config: {site, base = '/', build}}) {
        siteUrl = (site ? new URL(site).origin : '') + base.replace(/^\/*/, '/')
        const {assetsPrefix = {}} = build
        prefixes = typeof assetsPrefix === 'string' ? [assetsPrefix] : Object.values(assetsPrefix)
      },
      'astro:routes:resolved'(given) {
        // These have no file: a server renders them, or the host redirects them.
        const served = given.routes.filter(
          ({isPrerendered, type}) => !isPrerendered || type === 'redirect'
        )
        routes = served.map(({patternRegex}) => patternRegex)
      },
      'astro:build:done': ({dir, logger}) =>
        tidySite({folder: fileURLToPath(dir), siteUrl, layout: {prefixes, routes}}, logger)
    }
  }
}

export type {Options}

import path from 'node:path'
import type {Options} from '../options/table.js'
import {toPosix} from '../site/paths.js'
import {createSiteTidier, type Logger} from './built-site.js'

type RenderBuiltUrl = (
  file: string,
  where: {type: 'asset' | 'public'; hostId: string; hostType: 'html'; ssr: boolean}
) => unknown

interface Config {
  base: string
  logger: Logger
  experimental?: {renderBuiltUrl?: RenderBuiltUrl}
}

/** The part of Vite's `Plugin` that is used, so that these types need no Vite. */
export interface Plugin {
  name: string
  apply: 'build'
  enforce: 'post'
  configResolved: (config: Config) => void
  writeBundle: {
    order: 'post'
    sequential: true
    handler: (output: {dir?: string}, bundle: object) => Promise<void>
  }
}

/**
 * A Vite plugin that tidies the built pages, with the site's built CSS, and finds dead links.
 *
 * @param options
 *   The options of `tidy()` and of the command.
 * @example
 *   export default defineConfig({plugins: [tidy()]})
 */
export default function tidyVite(options?: Options | null): Plugin {
  const tidySite = createSiteTidier(options)
  let config: Config = {base: '/', logger: console}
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
        if (!folder || !pages[0]) return
        const {base, logger, experimental} = config
        const render = experimental?.renderBuiltUrl
        const rendered = render ? await prefixesFrom(render, folder, bundle, pages[0]) : []
        await tidySite(
          {
            folder,
            pages: pages.map((name) => path.join(folder, name)),
            // A base on another host is where the assets are, and tells nothing of the pages.
            siteUrl: /^\/(?!\/)/.test(base) ? base : undefined,
            layout: {
              prefixes: [base, ...rendered].filter((prefix) => /^(?:https?:)?\//i.test(prefix))
            }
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

/** What `renderBuiltUrl` puts before the names of the built files. */
async function prefixesFrom(
  render: RenderBuiltUrl,
  folder: string,
  bundle: object,
  hostId: string
): Promise<Set<string>> {
  const {findFiles} = await import('../site/globs.js')
  const prefixes = new Set<string>()
  for (const file of await findFiles(folder)) {
    const name = toPosix(path.relative(folder, file))
    if (name.endsWith('.html')) continue
    let address: unknown
    try {
      address = render(name, {
        type: name in bundle ? 'asset' : 'public',
        hostId,
        hostType: 'html',
        ssr: false
      })
    } catch {
      // It need not have an answer for a file that no page links.
    }
    const plain = typeof address === 'string' ? address.replace(/[?#].*/s, '') : ''
    if (plain.endsWith(`/${name}`)) prefixes.add(plain.slice(0, -name.length))
  }
  return prefixes
}

export type {Options}

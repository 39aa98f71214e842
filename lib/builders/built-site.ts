import path from 'node:path'
import {linkRules} from '../messages/catalogue/command.js'
import {phrase, spell} from '../messages/command-text.js'
import {resolveSettings, type Options} from '../options/table.js'
import {findInputs} from '../site/inputs.js'
import {pageExtension} from '../syntax/file-names.js'
import type {Layout} from '../site/layout.js'
import {statOf} from '../site/paths.js'
import type {Logger} from '../site/report/output.js'
import {run} from '../site/run.js'

/** What a builder knows of the site that it has written. */
export interface BuiltSite {
  folder: string
  /** The files that were built. By default, all in the folder. */
  pages?: string[]
  /** The builder's own value for `siteUrl`. */
  siteUrl?: string
  layout?: Layout
}

export type {Logger}

/** Checks the options at once, so that a bad one stops the build before it starts. */
export function createSiteTidier(
  given: Options | null | undefined
): (site: BuiltSite, logger: Logger) => Promise<void> {
  const own: Options = {...given, mode: 'site', writeBack: true}
  resolveSettings(own)
  // A build that has `failOn` for its markup is stopped by dead links only if it asks for that.
  const spared = own.checkLinks ? [] : Object.keys(linkRules)

  return async ({folder, pages, siteUrl, layout}, logger) => {
    const options = {...own, siteRoot: own.siteRoot ?? folder, siteUrl: own.siteUrl ?? siteUrl}
    const settings = resolveSettings(options)
    const names = (pages?.filter((file) => pageExtension.test(file)).sort() ?? [folder]).map(
      (file) => path.relative('.', file) || '.'
    )
    // A build may have no pages, and another plugin may have moved one.
    const found = names.length > 0 ? await findInputs(names, settings) : []
    const inputs = found.filter((input) => statOf(input.path ?? '')?.isFile())
    if (inputs.length === 0) return

    const {failure} = await run(inputs, options, {host: {logger, spared}, layout})
    if (!failure) return
    const messages = phrase('message-count', {count: failure.count})
    throw new Error(spell(phrase('build-stopped', {cause: failure.cause, messages}), settings))
  }
}

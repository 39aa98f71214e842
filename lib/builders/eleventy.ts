import path from 'node:path'
import type {Options} from '../options/table.js'
import {decodePath} from '../site/layout.js'
import {createSiteTidier} from './built-site.js'

interface Build {
  directories: {output: string}
  outputMode: string
  runMode: string
  results: {outputPath?: string | false}[]
}

interface Events {
  'eleventy.config': {getPathPrefix(): string | undefined}
  /** The source of each copied file or folder, by its encoded path in the site. */
  'eleventy.passthrough': {map: Record<string, string>}
  'eleventy.before': unknown
  'eleventy.after': Build
}

/** The part of Eleventy's configuration object that is used, so that these types need no Eleventy. */
export interface EleventyConfig {
  on<Name extends keyof Events>(event: Name, listener: (given: Events[Name]) => unknown): unknown
  events?: {off(event: 'eleventy.after', listener: (build: Build) => unknown): unknown}
  setEventEmitterMode?(mode: 'sequential'): void
  logger: {
    logWithOptions(entry: {message: string; prefix: string; type: string; force: boolean}): void
  }
}

/**
 * An Eleventy plugin that tidies the built pages, with the site's built CSS, and finds dead links.
 *
 * @param eleventyConfig
 *   Given by Eleventy.
 * @param options
 *   The options of `tidy()` and of the command.
 * @example
 *   eleventyConfig.addPlugin(tidy)
 */
export default function tidyEleventy(
  eleventyConfig: EleventyConfig,
  options?: Options | null
): void {
  const tidySite = createSiteTidier(options)
  const logAs = (type: string) => (message: string) =>
    eleventyConfig.logger.logWithOptions({
      message,
      type,
      prefix: '[rehype-tidy]',
      force: type === 'warn'
    })
  let siteUrl: string | undefined
  const copied: Record<string, string> = {}

  async function afterBuild({directories, outputMode, runMode, results}: Build): Promise<void> {
    if (outputMode !== 'fs') return
    // In an incremental build, these are only the pages that were written again.
    const pages = results.flatMap(({outputPath}) => outputPath || [])
    // The development server may serve copied files from where they are.
    const layout = runMode === 'serve' ? {sources: copied} : {}
    const logger = {info: logAs('log'), warn: logAs('warn')}
    await tidySite({folder: directories.output, pages, siteUrl, layout}, logger)
  }

  eleventyConfig.on('eleventy.config', (config) => {
    siteUrl = path.posix.join('/', config.getPathPrefix() ?? '')
  })
  eleventyConfig.on('eleventy.passthrough', ({map}) => {
    for (const [address, source] of Object.entries(map))
      copied[path.posix.resolve('/', decodePath(address))] = source
  })
  // A transform would run before the sheets are written or copied.
  eleventyConfig.on('eleventy.after', afterBuild)
  // Other plugins write sheets and pages after the build too, and by default all at once. We go last.
  eleventyConfig.on('eleventy.before', () => {
    if (!eleventyConfig.events) return
    eleventyConfig.setEventEmitterMode?.('sequential')
    eleventyConfig.events.off('eleventy.after', afterBuild)
    eleventyConfig.on('eleventy.after', afterBuild)
  })
}

export type {Options}

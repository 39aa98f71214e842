import type {Options} from '../options/table.js'
import {createSiteTidier} from './built-site.js'

interface Build {
  directories: {output: string}
  outputMode: string
  results: {outputPath?: string | false}[]
}

/** The part of Eleventy's configuration object that is used, so that these types need no Eleventy. */
export interface EleventyConfig {
  on(event: 'eleventy.after', listener: (build: Build) => Promise<void>): unknown
  logger: {
    logWithOptions(entry: {message: string; prefix: string; type: string; force: boolean}): void
  }
}

/**
 * An Eleventy plugin that tidies the built pages, with the site's built CSS.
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
  // A transform would run before the sheets are written or copied.
  eleventyConfig.on('eleventy.after', async ({directories, outputMode, results}) => {
    if (outputMode !== 'fs') return
    const pages = results.flatMap(({outputPath}) => outputPath || [])
    await tidySite({folder: directories.output, pages}, {info: logAs('log'), warn: logAs('warn')})
  })
}

export type {Options}

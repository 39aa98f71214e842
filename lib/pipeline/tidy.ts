import {VFile} from 'vfile'
import {Reporter} from '../messages/reporter.js'
import {reportCommandOptions} from '../options/command.js'
import {resolveSettings, type Options} from '../options/table.js'
import {tidyFile} from './file.js'
import * as cleaners from '../plugins/cleaners.js'
import type {Setup} from '../plugins/passes.js'

/**
 * Parses, repairs, cleans, indents and prints a page. Throws a message only on input that cannot be
 * used.
 *
 * @param input
 *   The page: text, bytes in any web encoding, or a file.
 * @param options
 *   HTML Tidy's options in camel case, and ours.
 * @returns
 *   A file with the result as its `value`, a string for UTF-8 and bytes otherwise, and what was found
 *   and changed as its `messages`.
 * @example
 *   String(tidy('<ul><li>Tea<li>Cake</ul>', {fragment: true, indent: 'auto'}))
 */
export function tidy(input: string | Uint8Array | VFile, options?: Options | null): VFile {
  const settings: Setup = resolveSettings(options)
  settings.cleaners = cleaners
  const file = toFile(input)
  reportCommandOptions(options, settings, (...message) => {
    const reporter = new Reporter(file, settings)
    reporter.report(...message)
    reporter.finish()
  })
  return tidyFile(file, settings)
}

function toFile(input: unknown): VFile {
  if (typeof input === 'string') return new VFile(input)
  if (ArrayBuffer.isView(input))
    return new VFile({value: new Uint8Array(input.buffer, input.byteOffset, input.byteLength)})
  if (typeof input === 'object' && input !== null && 'messages' in input) return input as VFile
  throw new TypeError(`Unexpected input \`${String(input)}\`, expected a string, bytes or a VFile`)
}

import {VFile} from 'vfile'
import {Reporter} from '../messages/reporter.js'
import {resolveSettings, type Options, type Settings} from '../options/table.js'
import {kindOfFile, partialOptions} from './built-files.js'
import {isNotHtml} from './not-html.js'
import {runRounds, type Wishes} from './rounds.js'
import {storeAsRead} from './source.js'
import {toValue} from '../stringify/write.js'
import {commandOptionsIn} from '../options/command.js'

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
  const settings = resolveSettings(options)
  const file = toFile(input)
  const unused = commandOptionsIn(options, settings)
  if (unused.length > 0) {
    const reporter = new Reporter(file, settings)
    reporter.report('option-for-command', {}, [], {actual: unused.join(', ')})
    reporter.finish()
  }
  return tidyFile(file, settings)
}

export function tidyFile(file: VFile, given: Settings, wishes?: Wishes): VFile {
  const kind = given.mode === 'site' ? kindOfFile(file.value ?? '') : 'page'
  if (kind === 'other') return file
  const settings = kind === 'partial' ? {...given, ...partialOptions} : given
  const reporter = new Reporter(file, settings)
  if (isNotHtml(file, settings)) reporter.report('not-html', {}, [])
  else tidyValue(file, settings, reporter, wishes)
  reporter.finish()
  return file
}

function tidyValue(file: VFile, settings: Settings, reporter: Reporter, wishes?: Wishes): void {
  const input = file.value ?? ''
  const {text, form, storage} = runRounds(file, settings, reporter, wishes)
  if (wishes?.onlyMessages) return
  if (settings.mode === 'source') {
    const value = storeAsRead(text, reporter.source, input, storage, settings)
    if (value === undefined && text !== reporter.source)
      reporter.report('formatting-withheld', {}, [])
    file.value = value ?? input
    return
  }
  const keepsBom =
    settings.outputBom === 'auto' &&
    storage.hasBom &&
    form.keepsTags &&
    storage.encoding === form.encoding
  file.value = toValue(text, keepsBom ? {...settings, outputBom: true} : settings, form)
}

function toFile(input: unknown): VFile {
  if (typeof input === 'string') return new VFile(input)
  if (ArrayBuffer.isView(input))
    return new VFile({value: new Uint8Array(input.buffer, input.byteOffset, input.byteLength)})
  if (typeof input === 'object' && input !== null && 'messages' in input) return input as VFile
  throw new TypeError(`Unexpected input \`${String(input)}\`, expected a string, bytes or a VFile`)
}

import {VFile} from 'vfile'
import {Reporter} from './messages/reporter.js'
import {resolveSettings, type Options} from './options/table.js'
import {readFile} from './parse/read.js'
import {cleanTree, formatTree} from './plugins/passes.js'
import {formOf} from './stringify/form.js'
import {prepareOutput} from './stringify/prepare/index.js'
import {writeTree} from './stringify/write.js'

/**
 * Parses, repairs, cleans, indents and prints a page. The file that comes back has the result as its
 * `value`, a string for UTF-8 and bytes otherwise, and what was found and changed as its `messages`.
 * Throws a message only on input that cannot be used.
 */
export function tidy(input: string | Uint8Array | VFile, options?: Options | null): VFile {
  const settings = resolveSettings(options)
  const file = toFile(input)
  const reporter = new Reporter(file, settings)
  const {tree} = readFile(file, settings, reporter, !settings.allowlist)
  const {source, report} = reporter
  const context = {file, source, report, isMdx: false, reportRawFaults: () => undefined}

  cleanTree(tree, settings, context)
  const form = formOf(tree, settings, context.source)
  prepareOutput(tree, settings, form, context)
  formatTree(tree, settings, context)
  const result = writeTree(tree, settings, form, context)
  reporter.finish()
  file.value = result
  return file
}

function toFile(input: unknown): VFile {
  if (typeof input === 'string') return new VFile(input)
  if (ArrayBuffer.isView(input))
    return new VFile({value: new Uint8Array(input.buffer, input.byteOffset, input.byteLength)})
  if (typeof input === 'object' && input !== null && 'messages' in input) return input as VFile
  throw new TypeError(`Unexpected input \`${String(input)}\`, expected a string, bytes or a VFile`)
}

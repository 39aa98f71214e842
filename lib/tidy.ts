import {VFile} from 'vfile'
import {Reporter} from './messages/reporter.js'
import {resolveSettings, type Options, type Settings} from './options/table.js'
import {readFile} from './parse/read.js'
import {cleanTree, formatTree} from './plugins/passes.js'
import {formOf, type Form} from './stringify/form.js'
import {prepareOutput} from './stringify/prepare/index.js'
import {print} from './stringify/print.js'
import {toValue} from './stringify/write.js'

const mostExtraRounds = 4

/**
 * Parses, repairs, cleans, indents and prints a page. The file that comes back has the result as its
 * `value`, a string for UTF-8 and bytes otherwise, and what was found and changed as its `messages`.
 * Throws a message only on input that cannot be used.
 */
export function tidy(input: string | Uint8Array | VFile, options?: Options | null): VFile {
  const settings = resolveSettings(options)
  const file = toFile(input)
  const reporter = new Reporter(file, settings)
  const {text, form, isSettled} = runOnce(file, settings, reporter)
  reporter.finish()
  // A source map holds for one round only.
  file.value = toValue(
    isSettled || settings.sourceMap ? text : settle(text, file, settings),
    settings,
    form
  )
  return file
}

function runOnce(
  file: VFile,
  settings: Settings,
  reporter: Reporter
): {text: string; form: Form; isSettled: boolean} {
  const {tree, mayParseOtherwise} = readFile(file, settings, reporter, !settings.allowlist)
  const {source, report} = reporter
  const context = {file, source, report, isMdx: false, reportRawFaults: () => undefined}

  cleanTree(tree, settings, context)
  const form = formOf(tree, settings, source)
  prepareOutput(tree, settings, form, context)
  formatTree(tree, settings, context)
  const {text, parsesBack} = print(tree, settings, form, context)
  return {text, form, isSettled: !mayParseOtherwise && (form.keepsTags || parsesBack)}
}

/**
 * Broken markup can give a tree that no markup spells, such as a link in a link. Its print parses
 * into another tree, so it is tidied on until a second run would change nothing.
 */
function settle(first: string, {path}: VFile, given: Settings): string {
  const settings: Settings = {
    ...given,
    showInfo: false,
    showWarnings: false,
    showErrors: 0,
    accessibilityCheck: 0,
    maxSize: 0
  }
  let text = first
  for (let round = 0; round < mostExtraRounds; round++) {
    const file = new VFile({path, value: text})
    const result = runOnce(file, settings, new Reporter(file, settings))
    if (result.text === text || result.isSettled) return result.text
    text = result.text
  }
  return text
}

function toFile(input: unknown): VFile {
  if (typeof input === 'string') return new VFile(input)
  if (ArrayBuffer.isView(input))
    return new VFile({value: new Uint8Array(input.buffer, input.byteOffset, input.byteLength)})
  if (typeof input === 'object' && input !== null && 'messages' in input) return input as VFile
  throw new TypeError(`Unexpected input \`${String(input)}\`, expected a string, bytes or a VFile`)
}

import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {encode, isUnicode} from '../encodings/codecs.js'
import type {Report} from '../messages/reporter.js'
import type {StringifySettings} from '../options/stringify.js'
import type {Form} from './form.js'
import {print} from './print.js'
import {createSourceMap} from './source-map.js'

/** A prepared tree as a string if the output is UTF-8, and as bytes otherwise. */
export function writeTree(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  context: {file: VFile; source: string; report: Report}
): string | Uint8Array {
  const {newline, outputBom} = settings
  const {encoding} = form
  const output = print(tree, settings, form, context)
  if (settings.sourceMap) context.file.map = createSourceMap(output, context.file, context.source)

  let text = String(output)
  if (newline !== 'LF') text = text.replace(/\r?\n/g, newline === 'CR' ? '\r' : '\r\n')
  if (outputBom === 'auto' ? encoding.startsWith('utf-16') : outputBom && isUnicode(encoding))
    text = `\uFEFF${text}`
  return encoding === 'utf-8' ? text : encode(text, encoding)
}

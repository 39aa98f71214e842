import type {VFile} from 'vfile'
import {encode, isUnicode} from '../encodings/codecs.js'
import type {StringifySettings} from '../options/stringify.js'
import type {Form} from './form.js'

/** Printed text as it is stored: a string if the output is UTF-8, and bytes otherwise. */
export function toValue(
  printed: string,
  {newline, outputBom}: StringifySettings,
  {encoding}: Form
): VFile['value'] {
  let text =
    newline === 'LF' ? printed : printed.replace(/\r?\n/g, newline === 'CR' ? '\r' : '\r\n')
  if (outputBom === 'auto' ? encoding.startsWith('utf-16') : outputBom && isUnicode(encoding))
    text = `\uFEFF${text}`
  return encoding === 'utf-8' ? text : encode(text, encoding)
}

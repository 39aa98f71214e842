// What the mode `source` has in place of the passes and the printer.
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {encode, isUnicode} from '../encodings/codecs.js'
import {isDefault} from '../options/kinds.js'
import {optionTable, type Settings} from '../options/table.js'
import type {Read} from '../parse/read.js'
import {checkAccessibility} from '../plugins/accessibility/check.js'
import {indentSource} from '../plugins/indent/source/index.js'
import type {Context} from '../plugins/pass.js'
import {repair} from '../plugins/repair/repair.js'
import {TemplateCode} from '../syntax/template-code.js'

/** All that would add, remove or respell something. */
const heldBack = Object.entries(optionTable).filter(([, {implies}]) => implies !== undefined)

export function formatSource(
  tree: Root,
  code: TemplateCode | undefined,
  settings: Settings,
  context: Context
): string {
  const {source, report} = context
  const given = heldBack.filter(
    ([name, option]) => !isDefault(option, settings[name as keyof Settings])
  )
  if (given.length > 0)
    report('option-not-for-sources', {}, [], {actual: given.map(([name]) => name).join(', ')})
  if (settings.repair) repair(tree, settings, context)
  if (settings.accessibilityCheck > 0) checkAccessibility(tree, settings, context)
  if (!settings.format || settings.checkOnly) return source
  return indentSource(tree, code ?? new TemplateCode(source), source, settings, context)
}

/** Stores a text as its source was stored. Gives `undefined` if that does not give the source's bytes again. */
export function storeAsRead(
  text: string,
  source: string,
  input: VFile['value'],
  {encoding, hasBom}: Read['storage'],
  {style}: Settings
): VFile['value'] | undefined {
  const mark = (isWanted: boolean): string => (isWanted && isUnicode(encoding) ? '\uFEFF' : '')
  const marked = mark(encoding === 'utf-8' ? (style.hasBom ?? hasBom) : hasBom) + text
  if (typeof input === 'string') return marked
  const toBytes = (value: string): Uint8Array =>
    encoding === 'utf-8' ? new TextEncoder().encode(value) : encode(value, encoding)
  try {
    const again = toBytes(mark(hasBom) + source)
    if (again.length !== input.length || again.some((byte, index) => byte !== input[index]))
      return undefined
    return encoding === 'utf-8' ? marked : toBytes(marked)
  } catch {
    // Bytes that could not be decoded have become a character that the encoding lacks.
    return undefined
  }
}

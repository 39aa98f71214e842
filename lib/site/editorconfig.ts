import {parseSync, type Cache, type Props} from 'editorconfig'
import type {Style} from '../options/style.js'

const cache: Cache = new Map()
const lineEnds: Record<string, string> = {lf: '\n', crlf: '\r\n', cr: '\r'}

/** The style that the `.editorconfig` files above a file ask for. Values that make no sense say nothing. */
export function styleInEditorconfig(file: string): Style {
  const found = read(file)
  const width = (value: unknown): number | undefined =>
    typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= 64
      ? value
      : undefined
  return {
    usesTabs: {tab: true, space: false}[String(found.indent_style)],
    size: width(found.indent_size),
    tabWidth: width(found.tab_width),
    newline: lineEnds[String(found.end_of_line)],
    hasBom: {'utf-8-bom': true, 'utf-8': false}[String(found.charset)],
    trimsLines: found.trim_trailing_whitespace === true,
    endsInNewline: found.insert_final_newline === true
  }
}

function read(file: string): Props {
  try {
    return parseSync(file, {cache, unset: true})
  } catch (cause) {
    // The library's message does not say which file it is about.
    throw new Error(`.editorconfig: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause
    })
  }
}

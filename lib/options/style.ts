import type {IndentSettings} from './indent.js'
import type {StringifySettings} from './stringify.js'

/** What is asked of a source's layout. Where nothing is, the file's own habit holds. */
export interface Style {
  /** Indent even a file whose habit is not to. */
  indents?: true
  usesTabs?: boolean
  /** The spaces of a level. */
  size?: number
  tabWidth?: number
  /** The column at which text is wrapped. */
  wrap?: number
  newline?: string
  hasBom?: boolean
  trimsLines?: boolean
  endsInNewline?: boolean
}

const lineEnds = {LF: '\n', CRLF: '\r\n', CR: '\r'}

/** The style that options ask for. `isGiven` tells them from their defaults. */
export function styleOf(
  settings: IndentSettings & StringifySettings,
  isGiven: (name: string) => boolean
): Style {
  const {indent, indentSpaces, indentWithTabs, newline, outputBom, tabSize, wrap} = settings
  return {
    ...(indent && {indents: true}),
    ...(isGiven('indentSpaces') && {usesTabs: false, size: indentSpaces}),
    ...(isGiven('indentWithTabs') && {usesTabs: indentWithTabs}),
    ...(isGiven('tabSize') && {tabWidth: tabSize}),
    ...(isGiven('wrap') && {wrap}),
    ...(isGiven('newline') && {newline: lineEnds[newline]}),
    ...(outputBom !== 'auto' && {hasBom: outputBom})
  }
}

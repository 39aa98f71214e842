import {parseSelectors} from '../css/selectors.js'
import {boolean, callback, implying, texts, type SettingsOf} from './kinds.js'
import {tagOptions} from './shared.js'

/** Gives the code formatted, or `undefined` to leave it. If it throws, the code stays and a message says why. */
export type FormatEmbedded = (
  code: string,
  language: 'css' | 'javascript' | 'json'
) => string | undefined

/** The indenter and the minifier both take these. */
export const whitespaceOptions = {
  /** Only change whitespace that is already there: for pages whose CSS cannot be read. */
  strictWhitespace: boolean(false),
  /** Selectors for more elements whose whitespace stays as it is, such as `.poem, ascii-art`. */
  keepWhitespaceIn: texts('CSS selectors', (list) => parseSelectors(list).length > 0),
  /** A function `(code, language)` that gives the formatted `css`, `javascript` or `json` of a sheet or script. */
  formatEmbedded: implying('changes-markup', callback<FormatEmbedded>()),
  ...tagOptions
}

export type WhitespaceSettings = SettingsOf<typeof whitespaceOptions>

import {parseSelectors} from '../css/selectors.js'
import type {PageOptions} from './page.js'
import {
  boolean,
  callback,
  choice,
  differsFromTidy,
  texts,
  type OptionsOf,
  type SettingsOf,
  implying
} from './kinds.js'
import type {PluginOptions} from './plugin.js'
import {indentUnitOptions, tagOptions} from './shared.js'

/** Gives the code formatted, or `undefined` to leave it. If it throws, the code stays and a message says why. */
export type FormatEmbedded = (
  code: string,
  language: 'css' | 'javascript' | 'json'
) => string | undefined

export const indentOptions = {
  /**
   * `auto` indents, and keeps an element on one line if it fits. `true` always puts the content of
   * a block on lines of its own. `false` gives each block a line without indentation. The default
   * is `auto` in `rehypeIndent`, and `false` elsewhere, as in HTML Tidy.
   */
  indent: choice([false, true, 'auto'], 'auto'),
  /** Only change whitespace that is already there: for pages whose CSS cannot be read. */
  strictWhitespace: boolean(false),
  /** Selectors for more elements whose whitespace stays as it is, such as `.poem, ascii-art`. */
  keepWhitespaceIn: texts('CSS selectors', (list) => parseSelectors(list).length > 0),
  /** Formats the CSS, JavaScript and JSON in `style` and `script` elements. */
  formatEmbedded: implying('changes-markup', callback<FormatEmbedded>()),
  /** Indent inline SVG too, outside its text elements. */
  indentSvg: boolean(false),
  /** Keep one blank line where the author left one or more. */
  keepBlankLines: boolean(false),
  /** `true` puts a blank line between blocks. `auto` adds no line breaks at all. */
  verticalSpace: choice([false, true, 'auto'], false),
  /** Start a new line before each `<br>`. */
  breakBeforeBr: boolean(false),
  /** In XML, indent CDATA sections as if they were elements. */
  indentCdata: boolean(false),
  /** Keep tabs in `pre`. Otherwise they become spaces, by `tabSize`. */
  keepTabs: differsFromTidy(boolean(true), 'no', 'Tabs matter in code that readers copy.'),
  ...indentUnitOptions,
  ...tagOptions
}

export type IndentOptions = OptionsOf<typeof indentOptions> &
  OptionsOf<typeof indentUnitOptions & typeof tagOptions> &
  PageOptions &
  PluginOptions
export type IndentSettings = SettingsOf<typeof indentOptions>

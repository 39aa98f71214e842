import type {PageOptions} from './page.js'
import {
  boolean,
  choice,
  differsFromTidy,
  type OptionsOf,
  type SettingsOf,
  implying
} from './kinds.js'
import type {PluginOptions} from './plugin.js'
import {indentUnitOptions, tagOptions} from './shared.js'
import {whitespaceOptions} from './whitespace.js'

export const indentOptions = {
  /**
   * `auto` indents, and keeps an element on one line if it fits. `true` always spreads a block over
   * lines. `false` gives each block a line without indentation.
   */
  indent: choice([false, true, 'auto'], 'auto'),
  /** Indent inline SVG too, outside its text elements. */
  indentSvg: boolean(false),
  /** Keep one blank line where the author left one or more. */
  keepBlankLines: boolean(false),
  /** `true` puts a blank line between blocks. `auto` adds no line breaks at all. */
  verticalSpace: implying('shapes-output', choice([false, true, 'auto'], false)),
  /** Start a new line before each `<br>`. */
  breakBeforeBr: implying('shapes-output', boolean(false)),
  /** In XML, indent CDATA sections as if they were elements. */
  indentCdata: boolean(false),
  /** Keep tabs in `pre`. Otherwise they become spaces, by `tabSize`. */
  keepTabs: differsFromTidy(boolean(true), 'no', 'Tabs matter in code that readers copy.'),
  ...indentUnitOptions,
  ...whitespaceOptions
}

export type IndentOptions = OptionsOf<typeof indentOptions> &
  OptionsOf<typeof indentUnitOptions & typeof tagOptions & typeof whitespaceOptions> &
  PageOptions &
  PluginOptions
export type IndentSettings = SettingsOf<typeof indentOptions>

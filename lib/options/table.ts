import {checkRuleNames} from '../messages/levels.js'
import type {Rulebook} from '../messages/types.js'
import {wholeRulebook} from '../rules/rulebook.js'
import {accessibilityOptions, type AccessibilityOptions} from './accessibility.js'
import {allowlistOptions} from './allowlist.js'
import {commandOptions} from './command.js'
import {pageOptions} from './page.js'
import {indentOptions, type IndentOptions} from './indent.js'
import {
  boolean,
  isRecord,
  withoutEffect,
  type OptionsOf,
  type SettingsOf,
  implying,
  withDefault
} from './kinds.js'
import {messageOptions} from './messages.js'
import {modeOptions, withModeDefaults} from './modes.js'
import {officeOptions, punctuationOptions} from './office.js'
import {parseOptions, type ParseOptions} from './parse.js'
import {hostOptions} from './plugin.js'
import {presentationalOptions, tidyCleanOptions} from './presentational-to-css.js'
import {repairOptions, type RepairOptions} from './repair.js'
import {plugin, resolveOptions, type PluginOption} from './resolve.js'

import {stringifyOptions, type StringifyOptions} from './stringify.js'
import {stripNamespacesOptions} from './strip-namespaces.js'
import {styleOf, type Style} from './style.js'

// Without the casts, the declaration file would copy each plugin's table without its doc comments.
const passOptions = {
  /** Remove prefixed tags and attributes, such as `<o:p>`. */
  stripNamespaces: implying(
    'changes-markup',
    plugin('stripNamespaces', stripNamespacesOptions)
  ) as PluginOption<typeof stripNamespacesOptions>,
  /** Keep only allowed tags and attributes. */
  allowlist: implying('changes-markup', plugin('allowlist', allowlistOptions)) as PluginOption<
    typeof allowlistOptions
  >,
  /** Turn presentational markup, such as `<font>`, into CSS. */
  clean: implying('changes-markup', plugin('clean', presentationalOptions)) as PluginOption<
    typeof presentationalOptions
  >,
  /** Turn the HTML of Word, Outlook, Google Docs and their like into plain, semantic HTML. */
  office: implying('changes-markup', plugin('office', officeOptions)) as PluginOption<
    typeof officeOptions
  >,
  /** Switches `office` on, with `force`. */
  word2000: implying('changes-markup', boolean(false)),
  /** The same as `word2000`. */
  gdoc: implying('changes-markup', boolean(false)),
  /** Report and repair faulty markup. */
  repair: boolean(true),
  /** Indent and wrap. `false` leaves whitespace alone. */
  format: boolean(true)
}

const codeStays = 'Template code is always kept as written.'

const inertOptions = {
  /** Wrap lines inside ASP code. */
  wrapAsp: withoutEffect(boolean(true), codeStays),
  /** Wrap lines inside JSTE code. */
  wrapJste: withoutEffect(boolean(true), codeStays),
  /** Wrap lines inside PHP code. */
  wrapPhp: withoutEffect(boolean(true), codeStays),
  /** Wrap lines inside the strings of script attributes. */
  wrapScriptLiterals: withoutEffect(boolean(false), 'Scripts are always kept as written.'),
  /** Wrap lines inside `<![ … ]>` sections. */
  wrapSections: withoutEffect(boolean(true), 'Sections are comments, which are kept as written.'),
  /** Break lines after punctuation. */
  punctuationWrap: withoutEffect(boolean(false), 'A break inside a word would show as a space.'),
  /** Skip nested tags when reading scripts and styles. */
  skipNested: withoutEffect(boolean(true), 'Scripts and styles end where a browser ends them.'),
  /** Name the file in each message. */
  showFilename: withoutEffect(boolean(true), 'Messages always name their file.'),
  /** Allow numeric character references. */
  ncr: withoutEffect(boolean(true), 'Browsers always read numeric references.')
}

// A plugin used alone does its job unasked; among the others it has HTML Tidy's default.
const amongOthers: object = {
  indent: withDefault(indentOptions.indent, false),
  accessibilityCheck: withDefault(accessibilityOptions.accessibilityCheck, 0),
  keepNoscript: withDefault(parseOptions.keepNoscript, true)
}

/** Every option of `rehypeTidy`, `tidy()` and the command. */
export const optionTable = {
  ...modeOptions,
  ...passOptions,
  ...tidyCleanOptions,
  ...punctuationOptions,
  ...parseOptions,
  ...repairOptions,
  ...accessibilityOptions,
  ...indentOptions,
  ...stringifyOptions,
  ...pageOptions,
  ...hostOptions,
  ...messageOptions,
  ...commandOptions,
  ...inertOptions,
  ...amongOthers
}

// Declaration files drop the doc comments of a table that is spread in another file, so the types
// of options name such tables again.
export type Options = OptionsOf<typeof optionTable> &
  OptionsOf<typeof tidyCleanOptions & typeof punctuationOptions> &
  OptionsOf<typeof modeOptions & typeof commandOptions> &
  ParseOptions &
  RepairOptions &
  AccessibilityOptions &
  IndentOptions &
  StringifyOptions
export type Settings = SettingsOf<typeof optionTable> & {rulebook: Rulebook; style: Style}

export function resolveSettings(options: unknown): Settings {
  const settings = resolveOptions(optionTable, withModeDefaults(options))
  if (settings.minify && settings.indent)
    throw new TypeError(
      'The options `minify` and `indent` ask for opposite things; give only one of them'
    )
  if (settings.mode === 'source' && (settings.minify || settings.allowlist || !settings.formatOnly))
    throw new TypeError(
      'The mode `source` changes only whitespace, so it takes no `minify`, `allowlist` or `formatOnly: false`'
    )
  checkRuleNames(settings, wholeRulebook)
  const isGiven = (name: string): boolean => isRecord(options) && (options[name] ?? null) !== null
  // `Object.assign` would turn so large an object into a dictionary, which is slow to read, and a copy takes long.
  const all = settings as Settings
  all.rulebook = wholeRulebook
  all.style = styleOf(settings, isGiven)
  return all
}

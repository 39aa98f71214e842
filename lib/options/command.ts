import type {Report} from '../messages/reporter.js'
import {boolean, choice, globs, integer, isDefault, text, type Option, type Table} from './kinds.js'

/** Options for files and reports. The library accepts them, so that it can share a configuration, and says that they do nothing. */
export const commandOptions = {
  /** Write messages to this file instead of standard error. */
  errorFile: text(undefined),
  /** Write the result to this file instead of standard output. */
  outputFile: text(undefined),
  /** Write the results into this folder. Assets are not copied. */
  outputDir: text(undefined),
  /** In a folder, also take templates, such as `.twig` and `.php` files. */
  includeTemplates: boolean(false),
  /** Files and folders that a run leaves out, as globs. It may be repeated. */
  exclude: globs(),
  /** Report links that lead to no file or id within the site. */
  checkLinks: boolean(false),
  /** Where the site is served, such as `https://example.org/docs/`, or just its base path. */
  siteUrl: text(
    undefined,
    /^(?:https?:\/\/(?:[\p{L}\p{N}][\p{L}\p{N}._-]*|\[[\da-f:]+\])(?::\d{1,5})?(?:\/[^?#]*)?|\/(?![/\\])[^?#]*)$/iu,
    'an address such as `https://example.org/docs/`, or a path such as `/docs/`'
  ),
  /** Links that are not checked, as globs such as `/api/**`. It may be repeated. */
  ignoreLinks: globs(),
  /** Fail if there are more warnings than this, and not otherwise. */
  maxWarnings: {...integer(0), default: undefined} as Option<number, number | undefined>,
  /** A file of known faults. Only others are shown, and fail the run. */
  baseline: text(undefined),
  /** Write the faults that are found into the `baseline` file. */
  updateBaseline: boolean(false),
  /** Write nothing, and fail if a file would change. */
  check: boolean(false),
  /** Write nothing, and show what would change. */
  diff: boolean(false),
  /** The site's folder, where linked sheets and the targets of links are looked for. */
  siteRoot: text(undefined),
  /** Write only pages that look the same in Chromium. Needs `playwright-core`. */
  verify: boolean(false),
  /** As `verify`, and also with the page's scripts on. */
  verifyScripts: boolean(false),
  /** Format a page's CSS, JavaScript and JSON with your installed Prettier and its configuration. */
  prettier: boolean(false),
  /** Skip files that are as in an earlier run. */
  cache: boolean(false),
  /** The cache's folder, in place of `node_modules/.cache/rehype-tidy` or `.rehype-tidy-cache`. */
  cacheLocation: text(undefined),
  /** Keep a `.bak` copy of a file that is written over. */
  backup: boolean(false),
  /** How many threads work on a large batch. 0 is one for each core. */
  jobs: integer(0, 256),
  /** The form of messages. */
  report: choice(['auto', 'pretty', 'tidy', 'emacs', 'json', 'github', 'grouped'], 'auto'),
  /** Write the result over the input file. */
  writeBack: boolean(false),
  /** Keep the modification time of a file that is written over. */
  keepTime: boolean(false),
  /** Write the result. `false` only reports. */
  markup: boolean(true),
  /** Write the result even when there are errors. */
  forceOutput: boolean(false),
  /** Report as `file:line:column: message`. */
  gnuEmacs: boolean(false),
  /** Show the id of each message, to pass to `mute`. */
  muteId: boolean(false),
  /** Leave out the summary and information. */
  quiet: boolean(false)
}

/** Says which of them were given outside the command, and are not at their defaults. */
export function reportCommandOptions(
  given: object | null | undefined,
  settings: object,
  report: Report
): void {
  const table: Table = commandOptions
  const names = Object.keys(given ?? {}).filter((name) => {
    const option = Object.hasOwn(table, name) ? table[name] : undefined
    return option && !isDefault(option, Reflect.get(settings, name))
  })
  if (names.length > 0) report('option-for-command', {}, [], {actual: names.join(', ')})
}

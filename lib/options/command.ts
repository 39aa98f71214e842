import {boolean, choice, globs, integer, isDefault, text, type Option, type Table} from './kinds.js'

/** Options for files and reports. The library accepts them, so that it can share a configuration, and says that they do nothing. */
export const commandOptions = {
  /** Write messages to this file instead of standard error. */
  errorFile: text(undefined),
  /** Write the result to this file instead of standard output. */
  outputFile: text(undefined),
  /** Write the results into this folder, each at its path below the folder or glob that it came from. */
  outputDir: text(undefined),
  /** In a folder, also take the files with the extension of a template language, such as `.twig` or `.php`. */
  includeTemplates: boolean(false),
  /** Files and folders that a run leaves out, as globs. It may be repeated. */
  exclude: globs(),
  /** Report links that lead to no file or id within the site. It is on in the mode `site`. */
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
  /** The site's folder, in which linked style sheets and the targets of links are looked for. By default it is the folder that is given. */
  siteRoot: text(undefined),
  /** Render each page before and after in Chromium, and do not write one whose look would change. Needs `playwright-core`. */
  verify: boolean(false),
  /** As `verify`, and also with the page's scripts on: a new error in the console keeps the page as it was. */
  verifyScripts: boolean(false),
  /** Format the CSS, JavaScript and JSON in a page with Prettier, which has to be installed. */
  prettier: boolean(false),
  /** Skip a file whose content, options and style sheets are as in an earlier run, and repeat its messages. */
  cache: boolean(false),
  /** The folder of the cache. By default it is `node_modules/.cache/rehype-tidy`, or `.rehype-tidy-cache` where there is no `node_modules`. */
  cacheLocation: text(undefined),
  /** Keep the old content of a file that is written over, with `.bak` added to its name. */
  backup: boolean(false),
  /** How many threads work on a large batch. 0 is one for each core. */
  jobs: integer(0, 256),
  /** The form of messages. `auto` is `grouped` for a site, `pretty` on a terminal, and else `tidy`. */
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

/** The names of those that were given, and are not at their defaults. */
export function commandOptionsIn(given: object | null | undefined, settings: object): string[] {
  const table: Table = commandOptions
  return Object.keys(given ?? {}).filter((name) => {
    const option = Object.hasOwn(table, name) ? table[name] : undefined
    return option && !isDefault(option, Reflect.get(settings, name))
  })
}

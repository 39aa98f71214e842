import {allHosts} from '../hosts/index.js'
import type {Report} from '../messages/reporter.js'
import {indentOptions} from '../options/indent.js'
import {isDefault} from '../options/kinds.js'
import {parseOptions} from '../options/parse.js'
import {repairOptions} from '../options/repair.js'
import {stringifyOptions} from '../options/stringify.js'
import {optionTable, resolveSettings, type Options, type Settings} from '../options/table.js'
import {createTransformer, type Transformer} from './pass.js'
import {cleanTree, formatTree, type Setup} from './passes.js'
import {reportCommandOptions} from '../options/command.js'
import {keepFlagsEmpty} from './plain-values.js'
import * as cleaners from './cleaners.js'

/**
 * Repairs, cleans and indents a tree: all the tree plugins, in the right order.
 *
 * @param options
 *   The options of `tidy()`. Those for reading and writing belong to `rehypeTidyParse` and
 *   `rehypeTidyStringify`.
 * @example
 *   unified().use(rehypeParse).use(rehypeTidy, {clean: true, indent: 'auto'}).use(rehypeStringify)
 */
export function rehypeTidy(options?: Options | null): Transformer {
  const settings: Setup = resolveSettings(options)
  settings.cleaners = cleaners
  if (settings.mode === 'source')
    throw new TypeError(
      'The mode `source` works on the text of a file, and not on a tree; use `tidy()` or the command'
    )
  // In a host, where lines break is the host's choice unless the user says otherwise.
  const keepsLines = (options?.wrap ?? options?.indent ?? undefined) === undefined
  const layout = keepsLines ? {...settings, wrap: 0, keepsLines} : settings
  let isFirstFile = true
  return createTransformer(
    (tree, _, context) => {
      if (isFirstFile) reportMisplacedOptions(options, settings, context.report)
      isFirstFile = false
      cleanTree(tree, settings, context)
      // The compiler may be asked for XHTML.
      keepFlagsEmpty(tree, context)
      formatTree(tree, layout, context)
    },
    settings,
    {
      effect: settings.checkOnly ? 'dry-run' : undefined,
      filters: Boolean(settings.allowlist),
      hosts: allHosts
    }
  )
}

/** One configuration may serve all three plugins, so such an option is no error. */
function reportMisplacedOptions(
  options: Options | null | undefined,
  settings: Settings,
  report: Report
): void {
  reportCommandOptions(options, settings, report)
  const isOurs = (name: string): boolean =>
    name !== 'showBodyOnly' &&
    (name in repairOptions || name in indentOptions || name === 'hideComments' || name === 'minify')
  const given = (Object.keys(optionTable) as (keyof typeof optionTable)[]).filter(
    (name) => !isOurs(name) && !isDefault(optionTable[name], settings[name])
  )
  const forPrinter = given.filter((name) => name in stringifyOptions && name !== 'inputEncoding')
  const forParser = given.filter((name) => name in parseOptions && !forPrinter.includes(name))
  for (const [plugin, names] of Object.entries({
    rehypeTidyParse: forParser,
    rehypeTidyStringify: forPrinter
  })) {
    if (names.length > 0)
      report('option-for-other-plugin', {}, [], {plugin, actual: names.join(', ')})
  }
}

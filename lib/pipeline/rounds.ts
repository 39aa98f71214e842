import type {Root} from 'hast'
import type {Point, Position} from 'unist'
import {VFile} from 'vfile'
import {OwnMarkup} from '../hosts/raw/own-markup.js'
import {createLocator, lastAtOrBefore} from '../tree/locate.js'
import {Reporter, type Report} from '../messages/reporter.js'
import type {Settings} from '../options/table.js'
import {readFile, type Read} from '../parse/read.js'
import {hydratedRoots} from '../plugins/hydrated.js'
import {knownPage} from '../plugins/page-css.js'
import type {Context} from '../plugins/pass.js'
import {cleanTree, formatTree, officeSettingsOf, reportOnFormatting} from '../plugins/passes.js'
import {keepFlagsEmpty} from '../plugins/plain-values.js'
import {normalizeNewlines} from '../syntax/references.js'
import {TemplateCode} from '../syntax/template-code.js'
import {noteWrittenTags} from '../syntax/html/written-tags.js'
import {formOf, type Form} from '../stringify/form.js'
import {liftFrontMatter} from '../stringify/front-matter.js'
import {prepareOutput} from '../stringify/prepare/index.js'
import {print} from '../stringify/print.js'
import {protectIgnoredRanges} from './ignored-ranges.js'
import {startsListing} from './not-html.js'
import {formatSource} from './source.js'
import {firstDifference, promisesWhitespaceOnly} from './whitespace-only.js'

const mostExtraRounds = 4
const mostRoundsOfSource = 10

/** What a run over files asks of the work on one of them. */
export interface Wishes {
  /** Sees the tree as it was written, before any pass. */
  onParsed?: (tree: Root, source: string) => void
  /** The text that comes back will not be used, and may be the source. */
  onlyMessages?: boolean
}

/** One trip through parser, passes and printer. */
interface Round {
  tree: Root
  source: string
  text: string
  form: Form
  storage: Read['storage']
  /** Another round would change nothing. */
  isSettled: boolean
}

/**
 * Broken markup can give a tree that no markup spells, such as a link in a link. Its print parses
 * into another tree, so it is tidied on until a second run would change nothing.
 */
export function runRounds(
  file: VFile,
  given: Settings,
  reporter: Reporter,
  wishes?: Wishes
): Pick<Round, 'text' | 'form' | 'storage'> {
  const first = runRound(file, given, reporter, reporter.report, wishes)
  if (given.mode === 'source') return settleSource(first, file, given, reporter)
  // A source map holds for one round only.
  if (first.isSettled || given.sourceMap) return first

  let last = first
  let toSource = (point: Point): Point => point
  for (let count = 0; count < mostExtraRounds && !last.isSettled; count++) {
    const findings: Parameters<Report>[] = []
    const next = runAgain(last, file, given, (...finding) => void findings.push(finding))
    if (next.text === last.text) break

    const [earlier, toEarlier] = [toSource, originsOf(last, given)]
    const locate = (toSource = (point) => earlier(toEarlier(point)))
    const report = reporter.forLaterRound(({start}): Position => ({
      start: locate(start),
      end: locate(start)
    }))
    const offset = firstDifference(last.text, next.text)
    const point = {line: 1, column: 1, offset}
    if (offset !== undefined)
      report('nesting-rewritten', {position: {start: point, end: point}}, [])
    for (const finding of findings) report(...finding)
    last = next
  }
  return {...first, text: last.text}
}

/** Mending some lines of a source can tip its habit, and wrapping makes new lines to indent. */
function settleSource(first: Round, file: VFile, settings: Settings, reporter: Reporter): Round {
  let last = first
  for (let count = 1; count < mostRoundsOfSource && !last.isSettled; count++)
    last = runAgain(last, file, settings, () => undefined)
  if (!last.isSettled) reporter.report('layout-unsettled', {}, [])
  return {...first, text: last.isSettled ? last.text : first.source}
}

function runAgain({text}: Round, {path}: VFile, given: Settings, report: Report): Round {
  const settings: Settings = {...given, maxSize: 0}
  const silent: Settings = {
    ...settings,
    showInfo: false,
    showWarnings: false,
    showErrors: 0,
    failOn: false
  }
  const copy = new VFile({path, value: text})
  return runRound(copy, settings, new Reporter(copy, silent), report)
}

/** The parser's findings go to `reporter`, and those of the later stages to `report`. */
function runRound(
  file: VFile,
  settings: Settings,
  reporter: Reporter,
  report: Report,
  {onParsed, onlyMessages = false}: Wishes = {}
): Round {
  const read = readFile(file, settings, reporter, Boolean(settings.allowlist))
  const {tree, storage} = read
  const {source} = reporter
  onParsed?.(tree, source)
  const context = {
    file,
    source,
    report,
    isMdx: false,
    ownMarkup: new OwnMarkup(),
    pageSettings: settings,
    isLast: true
  }

  const isSource = settings.mode === 'source'
  const {text, form, isSettled} = isSource
    ? mendSource(read, settings, context)
    : tidyTree(read, settings, context, onlyMessages)
  const offset =
    isSource || promisesWhitespaceOnly(settings, form) ? firstDifference(source, text) : undefined
  if (offset !== undefined) {
    const point = createLocator(source)(offset)
    report('formatting-withheld', {position: {start: point, end: point}}, [])
  } else if (
    form.keepsTags &&
    !settings.allowlist &&
    startsListing(file.path ?? '', source, text)
  ) {
    report('read-as-markdown', {}, [])
  } else return {tree, source, storage, text, form, isSettled}
  file.map = undefined
  return {
    tree,
    source,
    storage,
    text: isSource ? source : normalizeNewlines(source),
    form,
    isSettled: true
  }
}

type Result = Pick<Round, 'text' | 'form' | 'isSettled'>

function mendSource({tree, code}: Read, settings: Settings, context: Context): Result {
  const text = formatSource(tree, code, settings, context)
  return {text, form: formOf(tree, settings, context.source), isSettled: text === context.source}
}

function tidyTree(
  {tree, mayParseOtherwise}: Read,
  settings: Settings,
  context: Context,
  onlyMessages: boolean
): Result {
  const {source} = context
  liftFrontMatter(tree)
  // A script compares what it hydrates with what it would render, so that is printed as it came.
  if (
    settings.format &&
    !settings.checkOnly &&
    !settings.formatOnly &&
    !settings.minify &&
    !settings.allowlist &&
    !tree.data?.template &&
    !tree.data?.syntax
  )
    for (const root of hydratedRoots(tree, context)) noteWrittenTags(root, new TemplateCode(source))
  const ranges =
    !settings.allowlist && knownPage(tree, context).resources.hasIgnoredRange
      ? protectIgnoredRanges(tree, context)
      : undefined
  // The Office cleaner rebuilds every block, so it must not meet the range's elements at all.
  if (officeSettingsOf(settings)) ranges?.restore(formOf(tree, settings, source))
  cleanTree(tree, settings, context)
  const form = formOf(tree, settings, source)
  if (form.looksLikeXml) keepFlagsEmpty(tree, context)
  prepareOutput(tree, settings, form, context, () => knownPage(tree, context).resources)
  if (
    onlyMessages &&
    !mayParseOtherwise &&
    !ranges &&
    isDoneUnwritten(tree, settings, form, context)
  )
    return {text: source, form, isSettled: true}
  formatTree(tree, settings, context)
  ranges?.restore(form)
  const {text, parsesBack} = print(tree, settings, form, context)
  ranges?.check(text)
  return {text, form, isSettled: !mayParseOtherwise && (form.keepsTags || parsesBack)}
}

/** Laying out and printing are half of the work. They are left out, unless some message may come of them. */
function isDoneUnwritten(tree: Root, settings: Settings, form: Form, context: Context): boolean {
  if (promisesWhitespaceOnly(settings, form) || !reportOnFormatting(tree, settings, context))
    return false
  // A print that has anything to report does not parse back.
  return print(tree, settings, form, {...context, report: () => undefined, isDryRun: true})
    .parsesBack
}

/** Gives a function from a point in a round's output to the start of the node that it came from. */
function originsOf({tree, source, form}: Round, settings: Settings): (point: Point) => Point {
  const context = {file: new VFile(), source, report: () => undefined}
  const {origins} = print(tree, {...settings, sourceMap: true}, form, context)
  const offsets = origins.map(({offset}) => offset)
  return ({offset = 0}) =>
    origins[lastAtOrBefore(offsets, offset)]?.point ?? {line: 1, column: 1, offset: 0}
}

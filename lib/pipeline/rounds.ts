import type {Root} from 'hast'
import type {Point, Position} from 'unist'
import {VFile} from 'vfile'
import {OwnMarkup} from '../hosts/raw/own-markup.js'
import {createLocator, lastAtOrBefore} from '../tree/locate.js'
import {Reporter, type Report} from '../messages/reporter.js'
import type {Settings} from '../options/table.js'
import {readFile} from '../parse/read.js'
import {hydratedRoots} from '../plugins/hydrated.js'
import {knownPage} from '../plugins/page-css.js'
import type {Context} from '../plugins/pass.js'
import {cleanTree, formatTree, reportOnFormatting} from '../plugins/passes.js'
import {normalizeNewlines} from '../syntax/references.js'
import {TemplateCode} from '../syntax/template-code.js'
import {noteWrittenTags} from '../syntax/html/written-tags.js'
import {formOf, type Form} from '../stringify/form.js'
import {liftFrontMatter} from '../stringify/front-matter.js'
import {prepareOutput} from '../stringify/prepare/index.js'
import {print} from '../stringify/print.js'
import {firstDifference, promisesWhitespaceOnly} from './whitespace-only.js'

const mostExtraRounds = 4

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
): {text: string; form: Form} {
  const first = runRound(file, given, reporter, reporter.report, wishes)
  // A source map holds for one round only.
  if (first.isSettled || given.sourceMap) return first

  const settings: Settings = {...given, maxSize: 0}
  const silent: Settings = {
    ...settings,
    showInfo: false,
    showWarnings: false,
    showErrors: 0,
    failOn: false
  }
  let last = first
  let toSource = (point: Point): Point => point
  for (let count = 0; count < mostExtraRounds && !last.isSettled; count++) {
    const findings: Parameters<Report>[] = []
    const copy = new VFile({path: file.path, value: last.text})
    const next = runRound(
      copy,
      settings,
      new Reporter(copy, silent),
      (...finding) => void findings.push(finding)
    )
    if (next.text === last.text) break

    const [earlier, toEarlier] = [toSource, originsOf(last, settings)]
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
  return {text: last.text, form: first.form}
}

/** The parser's findings go to `reporter`, and those of the later stages to `report`. */
function runRound(
  file: VFile,
  settings: Settings,
  reporter: Reporter,
  report: Report,
  {onParsed, onlyMessages}: Wishes = {}
): Round {
  const {tree, mayParseOtherwise} = readFile(file, settings, reporter, Boolean(settings.allowlist))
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
  cleanTree(tree, settings, context)
  const form = formOf(tree, settings, source)
  prepareOutput(tree, settings, form, context, () => knownPage(tree, context).resources)
  if (onlyMessages && !mayParseOtherwise && isDoneUnwritten(tree, settings, form, context))
    return {tree, source, text: source, form, isSettled: true}
  formatTree(tree, settings, context)
  const {text, parsesBack} = print(tree, settings, form, context)
  const offset = promisesWhitespaceOnly(settings, form) ? firstDifference(source, text) : undefined
  if (offset !== undefined) {
    const point = createLocator(source)(offset)
    report('formatting-withheld', {position: {start: point, end: point}}, [])
    file.map = undefined
    return {tree, source, text: normalizeNewlines(source), form, isSettled: true}
  }
  return {tree, source, text, form, isSettled: !mayParseOtherwise && (form.keepsTags || parsesBack)}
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

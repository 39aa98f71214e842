import {withModeDefaults} from '../options/modes.js'
import {resolveSettings, type Options, type Settings} from '../options/table.js'
import type {Cache} from './cache.js'
import {checkDestinations, deliver} from './deliver.js'
import type {Input} from './inputs.js'
import type {JobOptions} from './job-settings.js'
import type {Outcome} from './job.js'
import {withSiteUrl, type Layout} from './layout.js'
import {messagesFor, type Finding} from './messages.js'
import {RunReport, type Host, type PlacedNote} from './report/index.js'
import type {Verdict} from './report/tally.js'

/** Told which inputs are not in the cache, before the work on those begins. */
type Prepare = (inputs: readonly Input[]) => Promise<void>

/** What the command, or a site builder, knows besides the options. */
interface Caller {
  host?: Host
  layout?: Layout
  notes?: readonly PlacedNote[]
  prepare?: Prepare
}

/** So many results may wait for the disk side by side. */
const parallelWrites = 16

/** Tidies files, writes the results and reports, for the command and the site builders alike. */
export async function run(
  inputs: readonly Input[],
  given: Options,
  {host, layout = {}, notes = [], prepare}: Caller
): Promise<Verdict> {
  const settings = resolveSettings(given)
  checkDestinations(inputs, settings)
  const report = await RunReport.open(settings, inputs, host)
  report.addNotes(notes)
  const options: JobOptions = {
    ...withModeDefaults(given),
    // Information that `quiet` would hide need not be put into words.
    ...(settings.quiet && {showInfo: false}),
    layout: withSiteUrl(layout, settings.siteUrl)
  }
  await runFiles(inputs, options, settings, report, prepare)
  return report.close()
}

async function runFiles(
  inputs: readonly Input[],
  options: JobOptions,
  settings: Settings,
  report: RunReport,
  prepare: Prepare | undefined
): Promise<void> {
  const {layout = {}} = options
  // A missing package or browser stops the run before any file is touched.
  if (settings.prettier) await (await import('./prettier.js')).loadPrettier()
  const links = settings.checkLinks
    ? new (await import('./links/index.js')).RunLinks(settings, layout)
    : undefined
  const verifier =
    settings.verify || settings.verifyScripts
      ? await (await import('./verify/index.js')).Verifier.open(settings, layout)
      : undefined
  const cache = settings.cache
    ? (await import('./cache.js')).Cache.open(options, settings)
    : undefined
  const forJobs = {...options, cache: cache !== undefined}
  /** For each file that is being written, a promise of the function that reports on it. */
  const writing: Promise<() => void>[] = []
  // Results that are printed have to keep their order.
  const isPrinting = settings.diff || (!settings.writeBack && settings.outputDir === undefined)

  async function finish(input: Input, outcome: Outcome, refusal?: Finding): Promise<() => void> {
    const {messages} = outcome
    const finding = outcome.failure ?? refusal ?? (await deliver(input, outcome, settings))
    const isChanged = outcome.isChanged && (!finding || finding.id === 'would-change')
    const before = outcome.original?.length ?? input.size ?? 0
    return () => {
      const added = messagesFor(input.path, finding ? [finding] : [], settings)
      report.addMessages(input.path, [...messages, ...added])
      report.addFile(isChanged, before, isChanged ? (outcome.output?.length ?? before) : before)
    }
  }

  try {
    for await (const {input, outcome, isCached} of outcomesOf(inputs, forJobs, cache, prepare)) {
      const refusal = isCached ? undefined : await verifier?.check(input, outcome)
      if (!isCached && !refusal) cache?.add(input, outcome)
      links?.add(input, outcome)
      if (writing.push(finish(input, outcome, refusal)) >= (isPrinting ? 1 : parallelWrites))
        (await writing.shift())?.()
    }
    for (const tell of writing) (await tell)()
    for await (const [file, messages] of links?.finish() ?? []) report.addMessages(file, messages)
    const failure = cache?.save()
    if (failure) report.addMessages(cache?.folder, messagesFor(undefined, [failure], settings))
  } finally {
    await verifier?.close()
  }
}

/** In the order of the inputs. */
async function* outcomesOf(
  inputs: readonly Input[],
  options: JobOptions,
  cache: Cache | undefined,
  prepare: Prepare | undefined
): AsyncGenerator<{input: Input; outcome: Outcome; isCached: boolean}> {
  const loaders = inputs.map((input) => cache?.find(input))
  const missing = inputs.filter((_, index) => !loaders[index])
  await prepare?.(missing)
  const fresh = runBatch(missing, options)
  try {
    for (const [index, input] of inputs.entries()) {
      const load = loaders[index]
      const cached = load?.()
      if (cached) yield {input, outcome: cached, isCached: true}
      else if (!load) yield {input, outcome: (await fresh.next()).value as Outcome, isCached: false}
      // Its stored result is damaged, or it has changed since the run began.
      else
        for await (const outcome of runBatch([input], options))
          yield {input, outcome, isCached: false}
    }
  } finally {
    await fresh.return(undefined)
  }
}

/** Loads its code late, as a run that finds all in the cache has no use for it. */
async function* runBatch(inputs: readonly Input[], options: JobOptions): AsyncGenerator<Outcome> {
  yield* (await import('./batch.js')).runBatch(inputs, options)
}

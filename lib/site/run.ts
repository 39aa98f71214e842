import type {Options, Settings} from '../options/table.js'
import type {Cache} from './cache.js'
import {deliver} from './deliver.js'
import type {Input} from './inputs.js'
import type {Outcome} from './job.js'
import {messagesFor, type Finding, type Message} from './messages.js'

/** Hears what a run finds, as it goes. */
export interface RunListener {
  addMessages(file: string | undefined, messages: readonly Message[]): void
  /** A file is done. It `isChanged` if it was not tidy, and nothing stood in the way of writing it. */
  addFile(isChanged: boolean): void
}

/** Told which inputs are not in the cache, before the work on those begins. */
type Prepare = (inputs: readonly Input[]) => Promise<void>

/** So many results may wait for the disk side by side. */
const parallelWrites = 16

/** Tidies files and writes the results, for the command and the site builders alike. */
export async function runFiles(
  inputs: readonly Input[],
  options: Options,
  settings: Settings,
  listener: RunListener,
  prepare?: Prepare
): Promise<void> {
  // A missing package or browser stops the run before any file is touched.
  if (settings.prettier) await (await import('./prettier.js')).loadPrettier()
  const verifier = settings.verify
    ? await (await import('./verify/index.js')).Verifier.open()
    : undefined
  const cache = settings.cache
    ? (await import('./cache.js')).Cache.open(options, settings)
    : undefined
  const forJobs = {...options, cache: cache !== undefined}
  const namedSheets = new Set<string>()
  /** For each file that is being written, a promise of the function that reports on it. */
  const writing: Promise<() => void>[] = []
  // Results that are printed have to keep their order.
  const isPrinting = settings.diff || (!settings.writeBack && settings.outputDir === undefined)

  async function finish(input: Input, outcome: Outcome, refusal?: Finding): Promise<() => void> {
    const messages = outcome.messages.filter((message) => !repeatsSheet(message, namedSheets))
    const finding = outcome.failure ?? refusal ?? (await deliver(input, outcome, settings))
    const isChanged = outcome.isChanged && (!finding || finding.id === 'would-change')
    return () => {
      const added = messagesFor(input.path, finding ? [finding] : [], settings)
      listener.addMessages(input.path, [...messages, ...added])
      listener.addFile(isChanged)
    }
  }

  try {
    for await (const {input, outcome, isCached} of outcomesOf(inputs, forJobs, cache, prepare)) {
      const refusal = isCached ? undefined : await verifier?.check(input, outcome)
      if (!isCached && !refusal) cache?.add(input, outcome)
      if (writing.push(finish(input, outcome, refusal)) >= (isPrinting ? 1 : parallelWrites))
        (await writing.shift())?.()
    }
    for (const report of writing) (await report)()
    const failure = cache?.save()
    if (failure) listener.addMessages(cache?.folder, messagesFor(undefined, [failure], settings))
  } finally {
    await verifier?.close()
  }
}

/** In the order of the inputs. */
async function* outcomesOf(
  inputs: readonly Input[],
  options: Options,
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
async function* runBatch(inputs: readonly Input[], options: Options): AsyncGenerator<Outcome> {
  yield* (await import('./batch.js')).runBatch(inputs, options)
}

/** Every page links the same sheets, so a run names each that it cannot read once. */
function repeatsSheet({ruleId, reason}: Message, named: Set<string>): boolean {
  if (!ruleId.startsWith('style-sheet-')) return false
  const key = reason.replaceAll('../', '')
  if (named.has(key)) return true
  named.add(key)
  return false
}

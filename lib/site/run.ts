import type {Options, Settings} from '../options/table.js'
import type {Cache} from './cache.js'
import {deliver} from './deliver.js'
import type {Input} from './inputs.js'
import type {Line, Outcome} from './job.js'
import {reasonOf} from './usage-error.js'
import type {Verifier} from './verify/index.js'

/** What there is to tell of one file, once it is done. */
export interface Result {
  input: Input
  lines: Line[]
  /** It was not tidy, and nothing stood in the way of writing it. */
  isChanged: boolean
}

type Prepare = (inputs: readonly Input[]) => Promise<void>

/**
 * Tidies files and writes the results, for the command and the site builders alike. `prepare` is told
 * which of them are not in the cache, before the work on those begins.
 */
export async function* runFiles(
  inputs: readonly Input[],
  options: Options,
  settings: Settings,
  prepare?: Prepare
): AsyncGenerator<Result> {
  // A missing package or browser stops the run before any file is touched.
  if (settings.prettier) await (await import('./prettier.js')).loadPrettier()
  const verifier = settings.verify
    ? await (await import('./verify/index.js')).Verifier.open()
    : undefined
  const cache = settings.cache
    ? (await import('./cache.js')).Cache.open(options, settings)
    : undefined
  const forJobs = {...options, cache: cache !== undefined}
  const unreadSheets = new Set<string>()
  const writing: Promise<Result>[] = []
  // Results that are printed have to keep their order; files may wait for the disk side by side.
  const mostWriting =
    !settings.diff && (settings.writeBack || settings.outputDir !== undefined) ? 16 : 1

  async function finish(
    input: Input,
    outcome: Outcome,
    refusal: Line | undefined
  ): Promise<Result> {
    const lines = outcome.lines.filter((line) => isNews(line, unreadSheets))
    const remark = refusal ?? (await deliver(input, outcome, settings))
    const isChanged = outcome.isChanged && remark?.severity !== 'error'
    return {input, lines: remark ? [...lines, remark] : lines, isChanged}
  }

  try {
    for await (const [input, outcome, isFresh] of outcomesOf(inputs, forJobs, cache, prepare)) {
      const refusal = isFresh && verifier ? await verify(verifier, input, outcome) : undefined
      if (isFresh && !refusal) cache?.add(input, outcome)
      if (writing.push(finish(input, outcome, refusal)) >= mostWriting)
        yield await (writing.shift() as Promise<Result>)
    }
    for (const result of writing) yield await result
    const failure = cache?.save()
    if (failure) console.warn(`rehype-tidy: ${failure}`)
  } finally {
    await verifier?.close()
  }
}

/** In the order of the inputs, each with whether it was worked out now, and not taken from the cache. */
async function* outcomesOf(
  inputs: readonly Input[],
  options: Options,
  cache: Cache | undefined,
  prepare: Prepare | undefined
): AsyncGenerator<[Input, Outcome, boolean]> {
  const recalls = inputs.map((input) => cache?.find(input))
  const missing = inputs.filter((_, index) => !recalls[index])
  await prepare?.(missing)
  const fresh = workOut(missing, options)
  try {
    for (const [index, input] of inputs.entries()) {
      const recall = recalls[index]
      const known = recall?.()
      if (known) yield [input, known, false]
      else if (!recall) yield [input, ((await fresh.next()).value as [Input, Outcome])[1], true]
      // Its stored result is damaged.
      else for await (const [, outcome] of workOut([input], options)) yield [input, outcome, true]
    }
  } finally {
    await fresh.return(undefined)
  }
}

/** Loads its code late, as a run that finds all in the cache has no use for it. */
async function* workOut(
  inputs: readonly Input[],
  options: Options
): AsyncGenerator<[Input, Outcome]> {
  yield* (await import('./batch.js')).runBatch(inputs, options)
}

/** Every page links the same sheets, so a run names each that it cannot read once. */
function isNews({ruleId, reason}: Line, said: Set<string>): boolean {
  if (!ruleId.startsWith('style-sheet-')) return true
  const key = reason.replaceAll('../', '')
  return !said.has(key) && Boolean(said.add(key))
}

async function verify(
  verifier: Verifier,
  input: Input,
  {original, output, isChanged, isXml}: Outcome
): Promise<Line | undefined> {
  if (!original || !output || !isChanged || isXml) return undefined
  try {
    const difference = await verifier.compare(input, original, output)
    return difference === undefined
      ? undefined
      : {severity: 'error', ruleId: 'look-changed', reason: `It is not written: ${difference}`}
  } catch (error) {
    const reason = `It is not written, as the browser could not show it: ${reasonOf(error).split('\n', 1)[0]}`
    return {severity: 'error', ruleId: 'look-not-verified', reason}
  }
}

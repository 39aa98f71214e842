import type {Options, Settings} from '../options/table.js'
import {runBatch} from './batch.js'
import {deliver} from './deliver.js'
import type {Input} from './inputs.js'
import type {Line, Outcome} from './job.js'
import {forgetSheets} from './sheets.js'
import {reasonOf} from './usage-error.js'
import type {Verifier} from './verify/index.js'

/** What there is to tell of one file, once it is done. */
export interface Result {
  input: Input
  lines: Line[]
  /** It was not tidy, and nothing stood in the way of writing it. */
  isChanged: boolean
}

/** Tidies files and writes the results, for the command and the site builders alike. */
export async function* runFiles(
  inputs: readonly Input[],
  options: Options,
  settings: Settings
): AsyncGenerator<Result> {
  // A missing package or browser stops the run before any file is touched.
  if (settings.prettier) await (await import('./prettier.js')).loadPrettier()
  const verifier = settings.verify
    ? await (await import('./verify/index.js')).Verifier.open()
    : undefined
  const unreadSheets = new Set<string>()
  try {
    for await (const [input, outcome] of runBatch(inputs, options)) {
      const remark =
        (verifier && (await verify(verifier, input, outcome))) ??
        (await deliver(input, outcome, settings))
      const lines = outcome.lines.filter((line) => isNews(line, unreadSheets))
      if (remark) lines.push(remark)
      yield {input, lines, isChanged: outcome.isChanged && remark?.severity !== 'error'}
    }
  } finally {
    forgetSheets()
    await verifier?.close()
  }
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

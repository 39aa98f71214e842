import os from 'node:os'
import {setImmediate as pause} from 'node:timers/promises'
import {mayExhaustHeap} from './heap.js'
import type {Input} from './inputs.js'
import type {JobOptions} from './job-settings.js'
import {readJob, runJob, type Job, type Outcome} from './job.js'
import {forgetSheets} from './sheets.js'
import {Thread} from './thread.js'

/** A thread takes about as long to start and warm up as tidying this many bytes does. */
const bytesPerThread = 1_000_000

/** How many files may be done ahead of the one that is awaited, for each thread. */
const lookahead = 32

/** Tidies the inputs, on several threads if there is enough to do, and gives the outcomes in order. */
export async function* runBatch(
  inputs: readonly Input[],
  options: JobOptions
): AsyncGenerator<Outcome, undefined> {
  const jobs: Job[] = []
  // A stream has to be read for its size to be known.
  for (const input of inputs) jobs.push(input.isStream ? await readJob(input, options) : input)
  const size = jobs.reduce((sum, job) => sum + job.size, 0)
  const wanted =
    options.jobs || Math.min(os.availableParallelism(), Math.floor(size / bytesPerThread))
  const count = Math.max(Math.min(wanted, jobs.length), 1)
  const largest = jobs.reduce((most, job) => Math.max(most, job.size), 0)
  const needsThreads = count > 1 || (await mayExhaustHeap(largest, options))
  // A function cannot be sent to another thread.
  const hasFunctions = Object.values(options).some((value) => typeof value === 'function')
  yield* needsThreads && !hasFunctions ? runOnThreads(jobs, options, count) : runHere(jobs, options)
}

async function* runHere(jobs: Job[], options: JobOptions): AsyncGenerator<Outcome> {
  try {
    for (const job of jobs) {
      yield await runJob(job, options)
      // Signals and a closed pipe are only noticed between turns of the event loop.
      await pause()
    }
  } finally {
    forgetSheets()
  }
}

async function* runOnThreads(
  jobs: Job[],
  options: JobOptions,
  count: number
): AsyncGenerator<Outcome> {
  const threads = Array.from({length: count}, () => new Thread(options))
  const waiting: Promise<Outcome>[] = []
  try {
    for (const job of jobs) {
      const leastBusy = threads.reduce((best, thread) => (thread.load < best.load ? thread : best))
      if (waiting.push(leastBusy.run(job)) >= lookahead * count)
        yield await (waiting.shift() as Promise<Outcome>)
    }
    for (const outcome of waiting) yield await outcome
  } finally {
    for (const thread of threads) thread.stop()
  }
}

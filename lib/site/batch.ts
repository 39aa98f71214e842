import os from 'node:os'
import {buffer} from 'node:stream/consumers'
import {setImmediate as pause} from 'node:timers/promises'
import {Worker} from 'node:worker_threads'
import type {Options} from '../options/table.js'
import {mayExhaustHeap} from './heap.js'
import type {Input} from './inputs.js'
import {failure, runJob, type Job, type Outcome} from './job.js'
import {forgetSheets} from './sheets.js'
import {reasonOf} from './usage-error.js'

/** A thread takes about as long to start and warm up as tidying this many bytes does. */
const bytesPerThread = 1_000_000

/** How many files may be done ahead of the one that is awaited, for each thread. */
const lookahead = 32

/** Tidies the inputs, on several threads if there is enough to do, and gives the outcomes in order. */
export async function* runBatch(
  given: readonly Input[],
  options: Options
): AsyncGenerator<[Input, Outcome]> {
  const inputs: Job[] = []
  for (const input of given) inputs.push(input.path === undefined ? await withStdin(input) : input)
  const size = inputs.reduce((sum, input) => sum + input.size, 0)
  const wanted =
    options.jobs || Math.min(os.availableParallelism(), Math.floor(size / bytesPerThread))
  const count = Math.max(Math.min(wanted, inputs.length), 1)
  const largest = inputs.reduce((most, input) => Math.max(most, input.size), 0)
  const needsThreads = count > 1 || (await mayExhaustHeap(largest, options))
  // A function cannot be sent to another thread.
  const hasFunctions = Object.values(options).some((value) => typeof value === 'function')
  if (!needsThreads || hasFunctions) {
    try {
      for (const input of inputs) {
        yield [input, await runJob(input, options)]
        // Signals and a closed pipe are only noticed between turns of the event loop.
        await pause()
      }
    } finally {
      forgetSheets()
    }
    return
  }

  const threads = Array.from({length: count}, () => new Thread(options))
  const waiting: Promise<Outcome>[] = []
  let next = 0
  try {
    for (const input of inputs) {
      for (; next < inputs.length && waiting.length < lookahead * count; next++) {
        const idlest = threads.reduce((best, thread) => (thread.load < best.load ? thread : best))
        waiting.push(idlest.run(inputs[next] as Input))
      }
      yield [input, await (waiting.shift() as Promise<Outcome>)]
    }
  } finally {
    for (const thread of threads) thread.stop()
  }
}

async function withStdin(input: Input): Promise<Job> {
  const stdin = await buffer(process.stdin)
  return {...input, size: stdin.length, stdin}
}

/** A worker and its queue. If one file brings it down, another takes over the rest. */
class Thread {
  /** The bytes that wait in its queue. */
  load = 0
  private readonly queue: {input: Input; resolve: (outcome: Outcome) => void}[] = []
  private worker: Worker

  constructor(private readonly options: Options) {
    this.worker = this.start()
  }

  run(input: Input): Promise<Outcome> {
    this.load += input.size + 1
    this.worker.postMessage(input)
    return new Promise((resolve) => this.queue.push({input, resolve}))
  }

  stop(): void {
    void this.worker.terminate()
  }

  private start(): Worker {
    // Most nodes die young; with room for a whole page of them, few are ever copied.
    const resourceLimits = {maxYoungGenerationSizeMb: 48}
    return new Worker(new URL('worker.js', import.meta.url), {
      workerData: this.options,
      resourceLimits
    })
      .on('message', (outcome: Outcome) => this.finish(outcome))
      .on('error', (error) => {
        const reason =
          (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? 'it needs more memory than Node has; raise `--max-old-space-size` in `NODE_OPTIONS`'
            : reasonOf(error)
        this.finish(failure('internal-error', `Cannot tidy it: ${reason}`))
        if (this.queue.length === 0) return
        this.worker = this.start()
        for (const {input} of this.queue) this.worker.postMessage(input)
      })
  }

  private finish(outcome: Outcome): void {
    const job = this.queue.shift()
    if (!job) return
    this.load -= job.input.size + 1
    job.resolve(outcome)
  }
}

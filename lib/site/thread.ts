import {Worker} from 'node:worker_threads'
import {phrase, type Text} from '../messages/command-text.js'
import {causeOf} from './errors.js'
import type {JobOptions} from './job-settings.js'
import {failed, type Job, type Outcome} from './job.js'

/** A worker and its queue. If the worker dies, the file that it was on fails, and another does the rest. */
export class Thread {
  /** The bytes that wait in its queue. */
  load = 0
  private readonly queue: {job: Job; resolve: (outcome: Outcome) => void}[] = []
  private worker: Worker | undefined

  constructor(private readonly options: JobOptions) {}

  run(job: Job): Promise<Outcome> {
    this.load += job.size + 1
    this.send(job)
    return new Promise((resolve) => this.queue.push({job, resolve}))
  }

  stop(): void {
    this.queue.length = 0
    void this.worker?.terminate()
  }

  private send(job: Job): void {
    this.worker ??= this.start()
    this.worker.postMessage(job)
  }

  private start(): Worker {
    let cause: Text | undefined
    const worker = new Worker(new URL('worker.js', import.meta.url), {
      workerData: this.options,
      // The host's flags, such as `--input-type`, are meant for its own entry point.
      execArgv: [],
      // Most nodes die young; with room for a whole page of them, few are ever copied.
      resourceLimits: {maxYoungGenerationSizeMb: 48}
    })
    worker.on('message', (outcome: Outcome) => this.finish(outcome))
    worker.on('error', (error) => (cause = causeOf(error)))
    // Unlike `error`, this comes however it dies, and after the last outcome that it sent.
    worker.on('exit', (status) => {
      this.worker = undefined
      cause ??= phrase('thread-ended', {status})
      this.finish(failed({id: 'internal-error', args: {cause}}))
      for (const {job} of this.queue) this.send(job)
    })
    return worker
  }

  private finish(outcome: Outcome): void {
    const first = this.queue.shift()
    if (!first) return
    this.load -= first.job.size + 1
    first.resolve(outcome)
  }
}

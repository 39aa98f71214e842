import {parentPort, workerData} from 'node:worker_threads'
import type {Options} from '../options/table.js'
import type {Input} from './inputs.js'
import {runJob} from './job.js'

// Outcomes have to come back in the order of their inputs.
let turn = Promise.resolve()
parentPort?.on('message', (input: Input) => {
  turn = turn.then(async () => parentPort?.postMessage(await runJob(input, workerData as Options)))
})

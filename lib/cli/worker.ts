import {parentPort, workerData} from 'node:worker_threads'
import type {Options} from '../options/table.js'
import type {Input} from './inputs.js'
import {runJob} from './job.js'

parentPort?.on('message', (input: Input) => {
  parentPort?.postMessage(runJob(input, workerData as Options))
})

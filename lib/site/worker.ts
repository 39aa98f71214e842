import {parentPort, workerData} from 'node:worker_threads'
import type {JobOptions} from './job-settings.js'
import {runJob, type Job} from './job.js'

// Outcomes have to come back in the order of their jobs.
let lastJob = Promise.resolve()
parentPort?.on('message', (job: Job) => {
  lastJob = lastJob.then(async () =>
    parentPort?.postMessage(await runJob(job, workerData as JobOptions))
  )
})

import {parentPort, workerData} from 'node:worker_threads'
import {runJob, type Job, type JobOptions} from './job.js'

// Outcomes have to come back in the order of their jobs.
let lastJob = Promise.resolve()
parentPort?.on('message', (job: Job) => {
  lastJob = lastJob.then(async () =>
    parentPort?.postMessage(await runJob(job, workerData as JobOptions))
  )
})

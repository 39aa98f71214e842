/** Gives a function that has the worker tidy an input. Only the latest request is answered. */
export function createTidier(onOutcome) {
  const worker = new Worker('worker.js', {type: 'module'})
  let isBusy = false
  let waiting

  function request(job) {
    if (isBusy) waiting = job
    else worker.postMessage(job)
    isBusy = true
  }

  worker.onmessage = ({data}) => {
    const next = waiting
    waiting = undefined
    isBusy = false
    if (next) request(next)
    else onOutcome(data)
  }
  worker.onerror = () => onOutcome({problem: 'The library could not be loaded. Reload the page.'})

  return request
}

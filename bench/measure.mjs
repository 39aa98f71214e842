import {spawnSync} from 'node:child_process'

/**
 * The best time of each contestant, in milliseconds. They take turns, so that a busy moment hits
 * them alike. `prepare` runs before the clock starts, and its result is passed to `run`.
 */
export async function race(contestants, rounds) {
  const best = {}
  for (let round = 0; round < rounds; round++) {
    for (const [name, {prepare, run, once}] of Object.entries(contestants)) {
      if (once && round > 0) continue
      const input = prepare?.()
      const start = performance.now()
      await run(input)
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start)
    }
  }
  return best
}

export function command(program, args) {
  const result = spawnSync(program, args, {stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 30})
  if (result.error) throw result.error
  if (result.signal) throw new Error(`${program} ended with ${result.signal}`)
  return String(result.stdout)
}

export function isInstalled(program) {
  return !spawnSync(program, ['--version']).error
}

export function row(label, value) {
  console.log(`${label.padEnd(62)}${value}`)
}

export function times(ratio) {
  return `${ratio.toFixed(2)}×`
}

// A page repeats a few dozen names of tags and attributes thousands of times. Handing out one shared
// string for each spares a copy, and lets every later `===` and look-up compare addresses instead of
// letters.

const slots = 2048
const longestShared = 32
const shared = new Array<string>(slots).fill('')

export function addToHash(hash: number, code: number): number {
  return (hash * 31 + code) & 0xfffff
}

/** The text from `from` to `to`. `hash` is `addToHash` over its characters, from 0. */
export function nameAt(source: string, from: number, to: number, hash: number): string {
  const length = to - from
  if (length > longestShared) return source.slice(from, to)
  const known = shared[hash % slots] as string
  let index = known.length === length ? 0 : -1
  while (
    index >= 0 &&
    index < length &&
    known.charCodeAt(index) === source.charCodeAt(from + index)
  )
    index++
  if (index === length) return known
  // Engines keep one copy of each text that has been the key of an object.
  return (shared[hash % slots] = Object.keys({[source.slice(from, to)]: true})[0] as string)
}

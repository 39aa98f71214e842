// A page repeats a few dozen names of tags and attributes thousands of times. Handing out one shared
// string for each spares a copy, and lets every later `===` and look-up compare addresses instead of
// letters.
import {sharedName} from '../standard/name-tables.js'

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
  if (known.length === length && isAt(known, source, from)) return known
  return (shared[hash % slots] = sharedName(source.slice(from, to)))
}

/** As `source.startsWith(text, start)`, which takes several times as long for a short text. */
export function isAt(text: string, source: string, start: number): boolean {
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) !== source.charCodeAt(start + index)) return false
  return true
}

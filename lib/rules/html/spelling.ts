import {likelySpelling} from '../../messages/spelling.js'

/** A page with more unknown names than this is not helped by a guess at each. */
const mostGuesses = 500

export type Guess = (
  name: string,
  scope: string,
  known: () => Iterable<string>
) => string | undefined

/** Guesses at likely spellings, once for each name in a scope. */
export function createGuesser(): Guess {
  const guesses = new Map<string, string | undefined>()
  return (name, scope, known) => {
    const key = `${scope} ${name}`
    if (!guesses.has(key) && guesses.size < mostGuesses)
      guesses.set(
        key,
        likelySpelling(
          name,
          [...known()].filter((other) => isAlike(name, other))
        )
      )
    return guesses.get(key)
  }
}

/** Names that are made up, such as `oid` and `st_title`, often hold a real one without being a slip. */
function isAlike(name: string, other: string): boolean {
  return name[0] === other[0] && Math.abs(name.length - other.length) <= 1
}

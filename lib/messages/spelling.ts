const longestComparedName = 60

/** The known name that `name` is most likely a misspelling of, if any is close. */
export function likelySpelling(
  name: string,
  known: Iterable<string>,
  mostEdits = 3
): string | undefined {
  if (name.length > longestComparedName) return undefined
  const typed = name.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.min(mostEdits, Math.floor(typed.length / 4) + 1) + 1
  for (const candidate of known) {
    const lower = candidate.toLowerCase()
    if (Math.abs(lower.length - typed.length) >= bestDistance) continue
    const found = isTransposition(typed, lower) ? 0.5 : distance(typed, lower, bestDistance)
    if (found < bestDistance && found < typed.length / 2) {
      best = candidate
      bestDistance = found
    }
  }
  return best
}

/** Two swapped letters are one slip, though they count as two edits. */
function isTransposition(typed: string, known: string): boolean {
  let index = 0
  while (index < typed.length && typed[index] === known[index]) index++
  if (index >= typed.length - 1) return false
  return known === typed.slice(0, index) + typed[index + 1] + typed[index] + typed.slice(index + 2)
}

/**
 * The Levenshtein distance, or `limit` as soon as it is sure to be that or more. Most names are given
 * up after a few letters, and a library would weigh on every plugin's bundle.
 */
function distance(typed: string, known: string, limit: number): number {
  const row: number[] = []
  while (row.length <= known.length) row.push(row.length)
  for (let line = 1; line <= typed.length; line++) {
    let diagonal = line - 1
    let least = (row[0] = line)
    for (let index = 1; index <= known.length; index++) {
      const above = row[index] as number
      const change = diagonal + Number(typed[line - 1] !== known[index - 1])
      least = Math.min(
        least,
        (row[index] = Math.min(change, above + 1, (row[index - 1] as number) + 1))
      )
      diagonal = above
    }
    if (least >= limit) return limit
  }
  return row[known.length] as number
}

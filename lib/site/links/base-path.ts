import type {ServedFiles} from './served.js'

/** A base path such as `/team/project/v2/` seldom has more parts. */
const mostParts = 6

/**
 * The base path that a site is plainly built for: most of the paths that it links from the root are
 * dead, and would be in order without that beginning.
 */
export function guessBasePath(
  dead: ReadonlySet<string>,
  aliveCount: number,
  files: ServedFiles
): string | undefined {
  const votes = new Map<string, number>()
  for (const path of dead) {
    const parts = path.split('/')
    // Any `/gone/` would be the home page below a base path of that name, so it has no vote.
    for (let count = 2; count <= mostParts + 1 && parts[count]; count++) {
      if (!files.find(`/${parts.slice(count).join('/')}`)) continue
      const basePath = `${parts.slice(0, count).join('/')}/`
      votes.set(basePath, (votes.get(basePath) ?? 0) + 1)
      break
    }
  }
  const [basePath, count = 0] = [...votes].sort((left, right) => right[1] - left[1])[0] ?? []
  const total = dead.size + aliveCount - Number(dead.has(basePath ?? ''))
  return count > total / 2 ? basePath : undefined
}

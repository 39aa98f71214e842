import path from 'node:path'
import picomatch from 'picomatch'
import {glob} from 'tinyglobby'
import {statOf, toPosix} from './paths.js'

/** Files that a folder or a glob stands for. */
export interface Matches {
  /** The folder in which the search began. */
  base: string
  files: string[]
}

/** On Windows a backslash parts folders, but to a glob library it is an escape on every system. */
function withSlashes(pattern: string): string {
  return process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern
}

/** The files below `base` that match, in a stable order. Hidden folders and `node_modules` are left out. */
export async function findFiles(base: string, pattern = '**/*'): Promise<string[]> {
  const files = await glob(pattern, {
    cwd: base,
    ignore: ['**/node_modules/**'],
    expandDirectories: false
  })
  return files.map((file) => path.join(base, file)).sort()
}

/** Gives no files if the name is no glob. */
export async function expandGlob(name: string): Promise<Matches> {
  const parts = withSlashes(name).split('/')
  // A folder that is there is meant as it is written, even if it is named `[id]` or `site (old)`.
  let base = '.'
  let count = 0
  for (; count < parts.length - 1; count++) {
    const folder = `${parts.slice(0, count + 1).join('/')}/`
    if (!statOf(folder)?.isDirectory()) break
    base = path.normalize(folder)
  }
  const pattern = parts.slice(count).join('/')
  return {base, files: picomatch.scan(pattern).isGlob ? await findFiles(base, pattern) : []}
}

/**
 * Gives a test for files that are to be left out. A pattern may start at the working folder or at the
 * file's `base`, and one that names a folder stands for all that is in it.
 */
export function createFileMatcher(
  patterns: readonly string[]
): (file: string, base: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const own = withSlashes(pattern).replace(/\/+$/, '')
    return own === '' ? [] : [own, `${own}/**`]
  })
  const matches = picomatch(globs, {dot: true})
  return (file, base) =>
    [path.relative(base, file), path.relative('.', file), path.resolve(file), file].some((name) =>
      matches(toPosix(name))
    )
}

/**
 * Gives a test for links that are not to be checked. A pattern may match the address as it is written,
 * or one of the paths that it leads to. One without a slash, such as `*.pdf`, holds in every folder.
 */
export function createAddressMatcher(
  patterns: readonly string[]
): (address: string, paths: readonly string[]) => boolean {
  if (patterns.length === 0) return () => false
  const globs = patterns.flatMap((pattern) => {
    const own = pattern.replace(/(?<=.)\/$/, '')
    return own.includes('/') ? [own, `${own}/**`] : [own, `**/${own}`]
  })
  const matches = picomatch(globs, {dot: true})
  return (address, paths) => {
    const fragment = /#.*/s.exec(address)?.[0] ?? ''
    const names = paths.flatMap((name) => [name, name.slice(1), name + fragment])
    return [address, fragment, ...names].some((name) => matches(name))
  }
}

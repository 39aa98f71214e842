import fs from 'node:fs'
import path from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {isInside, statOf, toPosix} from './paths.js'

interface Rules {
  folder: string
  patterns: Ignore
}

/** Gives a test for the files below `base` that `.gitignore` files leave out. It needs no git. */
export function createIgnoreTest(base: string): (file: string) => boolean {
  const start = path.resolve(base)
  const known = new Map<string, Rules[]>()

  /** The rules that hold in a folder, the innermost first. */
  function rulesIn(folder: string, top: string): Rules[] {
    let rules = known.get(folder)
    if (rules) return rules
    const text = ['.git/info/exclude', '.gitignore'].map((name) => read(path.join(folder, name)))
    const own = text.some(Boolean)
      ? [{folder, patterns: ignore({ignorecase: false}).add(text.join('\n'))}]
      : []
    const parent = path.dirname(folder)
    rules = [...own, ...(folder === top || parent === folder ? [] : rulesIn(parent, top))]
    known.set(folder, rules)
    return rules
  }

  function isIgnored(name: string, top: string, slash = ''): boolean {
    if (name === top || !isInside(name, top)) return false
    const parent = path.dirname(name)
    // No pattern brings back a file whose folder is left out.
    if (isIgnored(parent, top, '/')) return true
    for (const {folder, patterns} of rulesIn(parent, top)) {
      const {ignored, unignored} = patterns.test(toPosix(path.relative(folder, name)) + slash)
      if (ignored || unignored) return ignored
    }
    return false
  }

  let top = projectAround(start)
  // A folder that is named is wanted, even if the project leaves it out.
  if (isIgnored(start, top, '/')) {
    top = start
    known.clear()
  }
  return (file) => isIgnored(path.resolve(file), top)
}

/** The repository's root. Without one, as in an unpacked archive, the working folder stands for it. */
function projectAround(start: string): string {
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder))
    if (statOf(path.join(folder, '.git'))) return folder
  return isInside(start, '.') ? path.resolve('.') : start
}

function read(file: string): string {
  return statOf(file)?.isFile() ? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : ''
}

import fs from 'node:fs'
import path from 'node:path'
import type {Settings} from '../options/table.js'
import {isInside} from './site-files.js'

export interface Input {
  /** Not set for standard input. */
  path?: string
  /** Where it goes below an output folder. */
  relative: string
  size: number
  /** The folder of its site. No style sheet outside it is read. */
  root: string
}

const pageExtension = /\.(?:s?html|htm|xhtml|xht|xml)$/i

/** Expands folders and globs, in a stable order. A name that finds nothing stays, and fails later. */
export async function findInputs(
  names: readonly string[],
  {
    outputDir,
    siteRoot,
    includeTemplates
  }: Pick<Settings, 'outputDir' | 'siteRoot' | 'includeTemplates'>
): Promise<Input[]> {
  const inputs = new Map<string, Input>()
  const results = outputDir === undefined ? undefined : path.resolve(outputDir) + path.sep

  function add(file: string, relative: string, root: string): void {
    let [identity, size] = [path.resolve(file), 0]
    try {
      // Through links, one file can have several names; written in place, it must be done once.
      if (!results) identity = fs.realpathSync.native(file)
      size = fs.statSync(file).size
    } catch {
      // Reading it will say what is wrong.
    }
    if (!inputs.has(identity))
      inputs.set(identity, {path: file, relative, size, root: siteRoot ?? root})
  }

  for (const name of names.length > 0 ? names : ['-']) {
    if (name === '-') {
      inputs.set(name, {relative: 'stdin.html', size: 0, root: siteRoot ?? '.'})
      continue
    }
    const found = await expand(name, includeTemplates)
    const isApart = (file: string): boolean =>
      !results ||
      path.resolve(found.base) + path.sep === results ||
      !path.resolve(file).startsWith(results)
    for (const file of found.files.filter(isApart).sort())
      add(
        file,
        path.relative(found.base, file),
        found.isFolder ? found.base : rootAround(found.base)
      )
    if (found.files.length > 0) continue
    const below = path.relative('.', name)
    add(
      name,
      below.startsWith('..') || path.isAbsolute(below) ? path.basename(name) : below,
      rootAround(path.dirname(name))
    )
  }
  return [...inputs.values()]
}

/** A file or a glob does not tell where its site starts: anywhere from the working folder down. */
function rootAround(folder: string): string {
  return isInside(folder, '.') ? '.' : folder
}

async function expand(
  name: string,
  includeTemplates: boolean
): Promise<{base: string; files: string[]; isFolder?: boolean}> {
  const isThere = fs.existsSync(name)
  if (isThere ? !fs.statSync(name).isDirectory() : !/[*?[{]/.test(name))
    return {base: '.', files: []}

  const parts = name.split('/')
  const fixedCount = isThere ? parts.length : parts.findIndex((part) => /[*?[{]/.test(part))
  const base = fixedCount === 0 ? '.' : parts.slice(0, fixedCount).join('/') || '/'
  const {glob} = await import('tinyglobby')
  const pattern = isThere ? '**/*' : parts.slice(fixedCount).join('/')
  const files = await glob(pattern, {
    cwd: base,
    ignore: ['**/node_modules/**'],
    caseSensitiveMatch: !isThere,
    expandDirectories: false
  })
  const templates = includeTemplates ? await import('../syntax/templates/detect.js') : undefined
  const isWanted = (file: string): boolean =>
    !isThere || pageExtension.test(file) || templates?.languageOfFile(file) !== undefined
  return {
    base,
    isFolder: isThere,
    files: files.filter(isWanted).map((file) => path.join(base, file))
  }
}

import fs from 'node:fs'
import path from 'node:path'
import type {Settings} from '../options/table.js'
import {namesOtherFormat, pageExtension} from '../syntax/file-names.js'
import type {Matches} from './globs.js'
import {isInside, pathInside, realPath, statOf} from './paths.js'
import {onceByName} from '../standard/name-tables.js'

export interface Input {
  /** Not set for standard input. */
  path?: string
  /** Where it goes below an output folder. */
  relative: string
  size: number
  /** It is a pipe or a device, whose size is not known. */
  isStream?: boolean
  /** The folder of its site. No style sheet outside it is read. */
  root: string
  /** It was found in a folder or by a glob, and not named itself. */
  isFound?: boolean
}

/** Loaded late, as most runs name one file. */
const loadGlobs = (): Promise<typeof import('./globs.js')> => import('./globs.js')

/** Expands folders and globs, in a stable order. A name that finds nothing stays, and fails later. */
export async function findInputs(names: readonly string[], settings: Settings): Promise<Input[]> {
  const {checkLinks, exclude, mode, outputDir, siteRoot} = settings
  const isSite = mode === 'site' || checkLinks
  const inputs = new Map<string, Input>()
  const wanted = names.filter((name) => !isNegated(name))
  const unwanted = [...names.filter(isNegated).map((name) => name.slice(1)), ...exclude]
  const isExcluded = unwanted.length > 0 && (await loadGlobs()).createFileMatcher(unwanted)

  const realFolder = onceByName((folder) => realPath(folder) ?? path.resolve(folder))
  const realName = (file: string): string =>
    path.join(realFolder(path.dirname(file)), path.basename(file))

  function add(file: string, given: string, ownRoot: string, isFound: boolean): void {
    const root = siteRoot ?? ownRoot
    // A page of a site has one name in it, however it was come by.
    const base = mode === 'site' && root !== given && isInside(file, root) ? root : given
    if (isExcluded && (isExcluded(file, base) || isExcluded(file, given))) return
    const own = statOf(file, fs.lstatSync)
    const isPlain = isFound && own?.isFile()
    // Through links, one file can have several names; written in place, it must be done once.
    const real = outputDir === undefined && (isPlain ? realName(file) : realPath(file))
    const key = real || path.resolve(file)
    const stats = isPlain ? own : statOf(file)
    if (inputs.has(key)) return
    inputs.set(key, {
      path: file,
      relative: pathInside(file, base) ?? path.basename(file),
      size: stats?.size ?? 0,
      isStream: stats && !stats.isFile() && !stats.isDirectory(),
      root,
      isFound
    })
  }

  /** An earlier run's results are no inputs, unless they are asked for. */
  const isResult = (file: string, base: string): boolean =>
    outputDir !== undefined && isInside(file, outputDir) && !isInside(base, outputDir)

  for (const name of wanted.length > 0 ? wanted : [names.length > 0 ? '.' : '-']) {
    if (name === '-') {
      inputs.set(name, {relative: 'stdin.html', size: 0, isStream: true, root: siteRoot ?? '.'})
      continue
    }
    const {base, files} = await expand(name, settings)
    const findRoot = isSite ? siteAround : rootAround
    const root = base === name ? base : findRoot(files.length > 0 ? base : path.dirname(name))
    const isIgnored =
      mode === 'source' && files.length > 0
        ? (await import('./gitignore.js')).createIgnoreTest(base)
        : undefined
    for (const file of files)
      if (!isResult(file, base) && !isIgnored?.(file)) add(file, base, root, true)
    if (files.length === 0) add(name, '.', root, false)
  }
  return [...inputs.values()]
}

/** `!drafts/**` leaves files out, while `!(index).html` is a glob that finds some. */
function isNegated(name: string): boolean {
  return /^![^(]/.test(name) && !statOf(name)
}

/** A file or a glob does not tell where its site starts: anywhere from the working folder down. */
function rootAround(folder: string): string {
  return isInside(folder, '.') ? '.' : folder
}

/** Links need the very root: the topmost folder with a home page, short of a project's own folder. */
function siteAround(folder: string): string {
  const has = (parent: string, name: string): boolean =>
    statOf(path.join(parent, name)) !== undefined
  const top = isInside(folder, '.') ? path.resolve('.') : path.parse(path.resolve(folder)).root
  let root = folder
  for (let parent = folder; !has(parent, 'package.json'); parent = path.join(parent, '..')) {
    if (has(parent, 'index.html')) root = parent
    if (path.resolve(parent) === top) break
  }
  return path.join(root, '.').replace(/(?<=.)[/\\]$/, '')
}

async function expand(name: string, {includeTemplates, mode}: Settings): Promise<Matches> {
  const stats = statOf(name)
  if (!stats) return (await loadGlobs()).expandGlob(name)
  if (!stats.isDirectory()) return {base: '.', files: []}
  const templates = includeTemplates ? await import('../syntax/templates/detect.js') : undefined
  const files = await (await loadGlobs()).findFiles(name)
  return {
    base: name,
    files: files.filter(
      (file) =>
        pageExtension.test(file) ||
        (mode !== 'site' && /\.xml$/i.test(file)) ||
        (templates?.languageOfFile(file) !== undefined && !namesOtherFormat(file))
    )
  }
}

import fs from 'node:fs'
import path from 'node:path'
import {phrase, PhraseError} from '../messages/command-text.js'

/** Linux gives up after as many. */
const mostLinks = 40

/** The path of a file from a folder, unless it is outside. */
export function pathInside(file: string, folder: string): string | undefined {
  const below = path.relative(folder, file)
  const isOutside = below === '..' || below.startsWith(`..${path.sep}`) || path.isAbsolute(below)
  return isOutside ? undefined : below
}

export function isInside(file: string, folder: string): boolean {
  return pathInside(file, folder) !== undefined
}

export function toPosix(file: string): string {
  return file.replaceAll(path.sep, '/')
}

export function realPath(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return undefined
  }
}

/** `undefined` if there is nothing to be seen at the path, for whatever reason. */
export function statOf(file: string, stat = fs.statSync): fs.Stats | undefined {
  try {
    return stat(file, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

/** The same for all the names and descriptors of one regular file, and `undefined` for anything else. */
export function identityOf(file: string | number): string | undefined {
  try {
    const options = {bigint: true} as const
    const stats =
      typeof file === 'number' ? fs.fstatSync(file, options) : fs.statSync(file, options)
    if (!stats.isFile()) return undefined
    // Some network drives number no files.
    return stats.ino === 0n ? realPath(String(file)) : `${stats.dev} ${stats.ino}`
  } catch {
    return undefined
  }
}

/**
 * Where writing to a path ends up, even if nothing is there yet. A name such as `/dev/stdout` gives
 * the number of a descriptor: opening it anew would wipe a log that the shell appends to.
 */
export function followLinks(file: string): string | number {
  for (let count = 0; count < mostLinks; count++) {
    const folder = realPath(path.dirname(file))
    if (folder === undefined) return file
    const name = path.basename(file)
    const listsDescriptors = folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`
    if (listsDescriptors && /^\d+$/.test(name)) return Number(name)
    file = path.join(folder, name)
    if (!fs.lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink()) return file
    file = path.resolve(folder, fs.readlinkSync(file))
  }
  throw new PhraseError(phrase('link-loop'))
}

import fs from 'node:fs'
import path from 'node:path'
import {promisify} from 'node:util'

export interface WriteOptions {
  keepTime?: boolean
  backup?: boolean
  /** Wait for the disk, because the old content is the only copy. */
  isOnlyCopy?: boolean
}

const fsync = promisify(fs.fsync)

/** Files that wait for the disk while the work goes on. An interrupted run leaves none behind. */
const unfinished = new Set<string>()
process.once('exit', () => unfinished.forEach((file) => fs.rmSync(file, {force: true})))

/**
 * Replaces a file in one step, so that a run that is killed leaves it old or new. It keeps the mode,
 * the owner and the group, and writes through a symbolic link.
 */
export async function writeAtomically(
  file: string,
  bytes: Uint8Array | string,
  {keepTime, backup, isOnlyCopy}: WriteOptions = {}
): Promise<void> {
  const old = fs.statSync(file, {throwIfNoEntry: false})
  // A device or a pipe, such as /dev/stdout, cannot be replaced.
  if (old && !old.isFile()) return fs.writeFileSync(file, bytes)
  if (old) fs.accessSync(file, fs.constants.W_OK)
  else fs.mkdirSync(path.dirname(file), {recursive: true})

  const target = old ? fs.realpathSync.native(file) : file
  const temporary = path.join(
    path.dirname(target),
    `.rehype-tidy-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )
  const descriptor = openBeside(temporary, old)
  unfinished.add(temporary)
  try {
    try {
      fs.writeFileSync(descriptor, bytes)
      if (old) copyMetadata(descriptor, old, keepTime)
      if (isOnlyCopy) await fsync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    if (old && backup) fs.copyFileSync(target, `${target}.bak`)
    fs.renameSync(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  } finally {
    unfinished.delete(temporary)
  }
}

function openBeside(temporary: string, old: fs.Stats | undefined): number {
  try {
    return fs.openSync(temporary, 'wx', old?.mode)
  } catch (cause) {
    const {code} = cause as NodeJS.ErrnoException
    if (!old || (code !== 'EACCES' && code !== 'EPERM')) throw cause
    const folder = path.dirname(temporary)
    throw new Error(
      `its folder \`${folder}\` is read-only, and a file is only replaced safely by a new one beside it`,
      {cause}
    )
  }
}

function copyMetadata(descriptor: number, old: fs.Stats, keepTime: boolean | undefined): void {
  // Only root may give a file away, but others may keep its group (-1 leaves the owner) if they are in it.
  for (const owner of [old.uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, old.gid)
      break
    } catch {
      // What cannot be kept becomes the user's own, as with any editor.
    }
  }
  fs.fchmodSync(descriptor, old.mode)
  if (keepTime) fs.futimesSync(descriptor, old.atimeMs / 1000, old.mtimeMs / 1000)
}

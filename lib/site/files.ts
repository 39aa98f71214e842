import fs from 'node:fs'
import path from 'node:path'

export interface WriteOptions {
  keepTime?: boolean
  backup?: boolean
  /** Wait for the disk, because the old content is the only copy. */
  isOnlyCopy?: boolean
}

/**
 * Replaces a file in one step, so that a run that is killed leaves it old or new. It keeps the mode
 * and the owner, and writes through a symbolic link.
 */
export function writeAtomically(
  file: string,
  bytes: Uint8Array | string,
  {keepTime, backup, isOnlyCopy}: WriteOptions = {}
): void {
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
  const descriptor = fs.openSync(temporary, 'wx', old?.mode)
  try {
    try {
      fs.writeFileSync(descriptor, bytes)
      if (old) copyMetadata(descriptor, old, keepTime)
      if (isOnlyCopy) fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    if (old && backup) fs.copyFileSync(target, `${target}.bak`)
    fs.renameSync(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  }
}

function copyMetadata(descriptor: number, old: fs.Stats, keepTime: boolean | undefined): void {
  try {
    fs.fchownSync(descriptor, old.uid, old.gid)
  } catch {
    // Only root may give a file away; for others it becomes their own, as with any editor.
  }
  fs.fchmodSync(descriptor, old.mode)
  if (keepTime) fs.futimesSync(descriptor, old.atimeMs / 1000, old.mtimeMs / 1000)
}

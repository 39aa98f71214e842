import fs from 'node:fs'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {promisify} from 'node:util'
import {phrase, PhraseError} from '../messages/command-text.js'
import {codeOf} from './errors.js'
import {followLinks} from './paths.js'

type Content = Uint8Array | string

/** How to write over a file that is the only copy of an input. */
export interface InPlace {
  /** What was read. A file that holds anything else by now is not replaced. */
  original: Uint8Array
  keepTime?: boolean
  backup?: boolean
  /** The new file is on the disk before it replaces the old, so even a power cut loses neither. */
  waitsForDisk?: boolean
}

const fsync = promisify(fs.fsync)

/** In milliseconds: the waits between tries to replace a file that another program holds. */
const retryDelays = [10, 20, 50, 100, 200, 400, 800, 1600]

/** Files that wait for the disk while the work goes on. An interrupted run leaves none behind. */
const unfinished = new Set<string>()
process.once('exit', () => unfinished.forEach((file) => fs.rmSync(file, {force: true})))

/**
 * Replaces a file in one step, so that a run that is killed leaves it old or new. It keeps the mode,
 * the owner and the group, and writes through a symbolic link.
 */
export async function writeFile(file: string, content: Content, inPlace?: InPlace): Promise<void> {
  const target = followLinks(file)
  if (typeof target === 'number') return writeToDescriptor(target, content)
  const old = fs.statSync(target, {throwIfNoEntry: false})
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return fs.writeFileSync(target, content)
  if (old) fs.accessSync(target, fs.constants.W_OK)
  else if (!inPlace) fs.mkdirSync(path.dirname(target), {recursive: true})
  if (!inPlace) return replace(target, content, {old})

  const {original, keepTime, backup, waitsForDisk} = inPlace
  const check = (): void => {
    if (!fs.readFileSync(target).equals(original)) throw new PhraseError(phrase('edited-meanwhile'))
  }
  const replacement = {old, keepTime, waitsForDisk, check}
  // A link that is in the way of the backup is itself replaced, so its target is safe.
  if (backup) await replace(`${target}.bak`, original, replacement)
  await replace(target, content, replacement)
}

/** Node's own streams wait for a full pipe. They end also if it is closed, which the command tells. */
export async function writeToDescriptor(descriptor: number, content: Content): Promise<void> {
  if (descriptor !== 1 && descriptor !== 2) return fs.writeFileSync(descriptor, content)
  const stream = descriptor === 1 ? process.stdout : process.stderr
  await new Promise((resolve) => stream.write(content, resolve))
}

interface Replacement {
  /** The file whose mode and owner the new one gets. */
  old: fs.Stats | undefined
  keepTime?: boolean
  waitsForDisk?: boolean
  /** Called at the last moment. It throws if the file must stay. */
  check?: () => void
}

async function replace(
  target: string,
  content: Content,
  {old, keepTime, waitsForDisk, check}: Replacement
): Promise<void> {
  const temporary = path.join(
    path.dirname(target),
    `.rehype-tidy-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )
  const descriptor = create(temporary, old)
  unfinished.add(temporary)
  try {
    try {
      fs.writeFileSync(descriptor, content)
      if (old) copyMetadata(descriptor, old, keepTime)
      if (waitsForDisk) await fsync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    await retryWhileHeld(() => {
      check?.()
      fs.renameSync(temporary, target)
    })
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  } finally {
    unfinished.delete(temporary)
  }
}

/** On Windows, a virus scanner or an indexer locks a file for a moment after each write. */
async function retryWhileHeld(action: () => void): Promise<void> {
  const passingCodes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY']
  for (const delay of retryDelays) {
    try {
      return action()
    } catch (error) {
      if (!passingCodes.includes(codeOf(error))) throw error
      await sleep(delay)
    }
  }
  action()
}

function create(temporary: string, old: fs.Stats | undefined): number {
  try {
    return fs.openSync(temporary, 'wx', old?.mode)
  } catch (cause) {
    if (!old || !['EACCES', 'EPERM'].includes(codeOf(cause))) throw cause
    throw new PhraseError(phrase('read-only-folder', {folder: path.dirname(temporary)}), {cause})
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

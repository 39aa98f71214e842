import {phrase, PhraseError, type PhraseId, type Text} from '../messages/command-text.js'

/** The run cannot start or go on. The command shows it without a stack, and exits with 2. */
export class UsageError extends PhraseError {}

const causesByCode = new Map<string, PhraseId>([
  ['ENOENT', 'no-such-file'],
  ['EACCES', 'permission-denied'],
  ['EPERM', 'permission-denied'],
  ['EISDIR', 'is-folder'],
  ['ENOTDIR', 'not-in-folder'],
  ['EEXIST', 'not-in-folder'],
  ['ENOSPC', 'disk-full'],
  ['EROFS', 'read-only-disk'],
  ['EBUSY', 'file-busy'],
  ['ELOOP', 'link-loop'],
  ['ERR_WORKER_OUT_OF_MEMORY', 'out-of-memory']
])

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? ''
}

/** What went wrong, in plain words. */
export function causeOf(error: unknown): Text {
  if (error instanceof PhraseError) return error.text
  const id = causesByCode.get(codeOf(error))
  if (id) return phrase(id)
  return String(error instanceof Error ? error.message : error).split('\n', 1)[0] ?? ''
}

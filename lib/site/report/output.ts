import fs from 'node:fs'
import {phrase} from '../../messages/command-text.js'
import {causeOf, UsageError} from '../errors.js'
import {followLinks} from '../paths.js'
import {writeToDescriptor} from '../write.js'

/** A builder's log. Each message is a line or more, without a line break at its end. */
export interface Logger {
  info(message: string): void
  warn(message: string): void
}

/** Writes to the file, or else to standard error. */
export function openOutput(file: string | undefined): (text: string) => void {
  if (file === undefined) return (text) => void process.stderr.write(text)
  // Messages that cannot be written end the run, as nobody would learn what it did.
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action()
    } catch (error) {
      throw new UsageError(phrase('unwritable-report', {file, cause: causeOf(error)}))
    }
  }
  const target = attempt(() => followLinks(file))
  if (target === 1 || target === 2) return (text) => void writeToDescriptor(target, text)
  if (typeof target === 'number') return (text) => attempt(() => fs.writeFileSync(target, text))
  const descriptor = attempt(() => fs.openSync(target, 'w'))
  return (text) => attempt(() => fs.writeFileSync(descriptor, text))
}

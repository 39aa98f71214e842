import fs from 'node:fs'
import {phrase, type Phrase} from '../messages/command-text.js'
import {causeOf, codeOf} from './errors.js'
import type {Input} from './inputs.js'
import type {Finding} from './messages.js'
import {followLinks} from './paths.js'

/** Gives the bytes of an input, or why it is not read. No more than `limit` are taken, unless that is 0. */
export async function readInput(input: Input, limit: number): Promise<Uint8Array | Finding> {
  const {path, size} = input
  try {
    if (path === undefined || input.isStream) return await readStream(path, limit)
    if (limit && size > limit) return tooLarge(size, limit)
    return fs.readFileSync(path)
  } catch (error) {
    const cause = codeOf(error) === 'EISDIR' ? phrase('empty-folder') : causeOf(error)
    return {id: 'unreadable-file', args: {cause}}
  }
}

/** A pipe or a device tells no size, and may never end. */
async function readStream(path: string | undefined, limit: number): Promise<Uint8Array | Finding> {
  const isStdin = path === undefined || followLinks(path) === 0
  const stream: AsyncIterable<Buffer> = isStdin ? process.stdin : fs.createReadStream(path)
  const chunks: Buffer[] = []
  let count = 0
  for await (const chunk of stream) {
    count += chunk.length
    if (limit && count > limit) return tooLarge(phrase('or-more', {count}), limit)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function tooLarge(actual: number | Phrase, limit: number): Finding {
  return {id: 'input-too-large', args: {actual, limit}, isFatal: true}
}

import {createHash} from 'node:crypto'
import fs from 'node:fs'

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('hex')
}

export function tryRead(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file)
  } catch {
    return undefined
  }
}

/** Pairs as JSON after its digest, so that a file that is damaged or foreign can be told. */
export function withDigest(pairs: Iterable<[string, unknown]>): string {
  const json = JSON.stringify([...pairs])
  return digestOf(json) + json
}

/** Empty unless `withDigest` wrote the file. */
export function readWithDigest<Value>(file: string): Map<string, Value> {
  const bytes = tryRead(file)
  const json = bytes?.subarray(40)
  if (!json || digestOf(json) !== bytes?.toString('latin1', 0, 40)) return new Map()
  return new Map(JSON.parse(json.toString()) as [string, Value][])
}

/** The digests of files. One that nobody has touched since it was last read is not read again. */
export class FileDigests {
  isChanged = false

  constructor(readonly known: Map<string, [stamp: string, digest: string]>) {}

  /** `undefined` if the file cannot be read. */
  of(file: string): string | undefined {
    const stamp = stampOf(file)
    const known = this.known.get(file)
    if (known && known[0] === stamp) return known[1]
    const bytes = tryRead(file)
    const digest = bytes && digestOf(bytes)
    if (stamp && digest) {
      this.known.set(file, [stamp, digest])
      this.isChanged = true
    }
    return digest
  }
}

/** Any write changes it. Unlike the time of modification, `ctime` cannot be set back. */
function stampOf(file: string): string | undefined {
  try {
    const {size, ino, mtimeMs, ctimeMs} = fs.statSync(file)
    // A second write within one tick of the file system's clock would leave the same time.
    const tick = ctimeMs % 1000 === 0 ? 2000 : 20
    return Date.now() - ctimeMs > tick ? `${size} ${ino} ${mtimeMs} ${ctimeMs}` : undefined
  } catch {
    return undefined
  }
}

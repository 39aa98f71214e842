import fs from 'node:fs'
import path from 'node:path'
import {phrase, type Text} from '../../messages/command-text.js'
import {isRecord} from '../../options/kinds.js'
import type {Settings} from '../../options/table.js'
import {causeOf, codeOf, UsageError} from '../errors.js'
import type {Input} from '../inputs.js'
import type {Message} from '../messages.js'
import {statOf, toPosix} from '../paths.js'
import {writeFile} from '../write.js'
import {faultOf} from './groups.js'

const version = 1

/** How often each fault is on each page. No line is named, so lines may shift. */
type Counts = Map<string, Map<string, number>>

/** The faults that a site is known to have, which neither show nor fail a run. */
export class Baseline {
  private readonly pageNames: Map<string | undefined, string>
  private readonly found: Counts = new Map()

  private constructor(
    readonly file: string,
    private readonly known: Counts,
    private readonly inputs: readonly Input[],
    private readonly isUpdating: boolean
  ) {
    this.pageNames = new Map(inputs.map((input) => [input.path, toPosix(input.relative)]))
  }

  static open({baseline: file, updateBaseline}: Settings, inputs: readonly Input[]): Baseline {
    if (file === undefined) throw new UsageError(phrase('baseline-not-named'))
    const refusal = (cause: Text): UsageError =>
      new UsageError(phrase('unreadable-baseline', {file, cause}))
    let text = ''
    try {
      text = fs.readFileSync(file, 'utf8')
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw refusal(causeOf(error))
      if (!updateBaseline) throw refusal(phrase('baseline-not-written'))
    }
    // A slip in the name must not have some other file written over.
    const known = updateBaseline && text.trim() === '' ? new Map() : parseBaseline(text)
    if (!known) throw refusal(phrase('not-a-baseline', {version}))
    return new Baseline(file, known, inputs, updateBaseline)
  }

  /** Notes a fault, and tells whether the baseline has it, or will have it after this run. */
  covers(file: string | undefined, message: Message): boolean {
    const page = this.pageNames.get(file)
    if (page === undefined) return false
    const fault = `${message.ruleId}: ${faultOf(message)}`
    const counts = this.found.get(page) ?? new Map<string, number>()
    const count = (counts.get(fault) ?? 0) + 1
    this.found.set(page, counts.set(structuredClone(fault), count))
    return this.isUpdating || count <= (this.known.get(page)?.get(fault) ?? 0)
  }

  /** A page that is still there, but was no part of this run, keeps its faults. */
  async save(): Promise<void> {
    const seen = new Set(this.pageNames.values())
    const roots = [...new Set(this.inputs.map(({root}) => root))]
    const kept = [...this.known].filter(
      ([page]) => !seen.has(page) && roots.some((root) => statOf(path.join(root, page)))
    )
    const pages = sorted(
      [...kept, ...this.found].map(([page, counts]) => [page, sorted([...counts])])
    )
    try {
      await writeFile(this.file, `${JSON.stringify({version, pages}, undefined, 2)}\n`)
    } catch (error) {
      throw new UsageError(phrase('unwritable-baseline', {file: this.file, cause: causeOf(error)}))
    }
  }
}

function parseBaseline(text: string): Counts | undefined {
  let parsed: unknown
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    return undefined
  }
  if (!isRecord(parsed) || parsed.version !== version || !isRecord(parsed.pages)) return undefined
  const counts: Counts = new Map()
  for (const [page, faults] of Object.entries(parsed.pages)) {
    if (!isRecord(faults) || !Object.values(faults).every(Number.isInteger)) return undefined
    counts.set(page, new Map(Object.entries(faults as Record<string, number>)))
  }
  return counts
}

/** By code point, so that the order is the same on every machine. */
function sorted<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)))
}

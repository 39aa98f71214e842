import fs from 'node:fs'
import type {Position} from 'unist'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {severityOf} from '../messages/create.js'
import type {Severity} from '../messages/types.js'
import {optionTable, type Options} from '../options/table.js'
import type {Input} from './inputs.js'
import {sheetReaderFor} from './sheets.js'
import {reasonOf} from './usage-error.js'

/** A message that can cross between threads. */
export interface Line {
  severity: Severity
  ruleId: string
  reason: string
  place?: Position
}

/** An input, with its bytes if it has no path to read them from. */
export type Job = Input & {stdin?: Uint8Array}

export interface Outcome {
  lines: Line[]
  /** Not set if the input could not be used. */
  output?: Uint8Array
  isChanged: boolean
  sourceMap?: string
  /** The input, kept only for a diff, `verify` or the cache. */
  original?: Uint8Array
  isXml?: boolean
  /** The style sheets that were asked for. */
  sheets?: string[]
  /** For the cache: what the next run will find, when it meets the output in place of the input. */
  next?: Pick<Outcome, 'lines' | 'sheets'>
}

const xmlExtension = /\.(?:xml|svg|rss|atom|xslt?|xsd|opf|ncx)$/i

export function failure(ruleId: string, reason: string): Outcome {
  return {lines: [{severity: 'error', ruleId, reason}], isChanged: false}
}

/** Tidies one file. It never throws, and writes nothing. */
export async function runJob(job: Job, options: Options): Promise<Outcome> {
  const {path, size, stdin} = job
  const limit = options.maxSize ?? optionTable.maxSize.default
  let bytes: Uint8Array
  try {
    // Of a file past the limit, only the size is needed to refuse it.
    bytes = stdin ?? (limit && size > limit ? new Uint8Array(size) : fs.readFileSync(path ?? 0))
  } catch (error) {
    const isFolder = (error as NodeJS.ErrnoException).code === 'EISDIR'
    return failure(
      'unreadable-file',
      `Cannot read it: ${isFolder ? 'the folder has no pages' : reasonOf(error)}`
    )
  }

  const outcome = await tidyBytes(job, bytes, options)
  if (!options.cache || !options.writeBack || !outcome.output || !outcome.isChanged) return outcome
  const {lines, sheets, output, isChanged} = await tidyBytes(job, outcome.output, options)
  return output && !isChanged ? {...outcome, next: {lines, sheets}} : outcome
}

async function tidyBytes({path, root}: Job, bytes: Uint8Array, options: Options): Promise<Outcome> {
  // Loaded late, as a run that leaves all to threads has no use for it.
  const {tidy} = await import('../pipeline/tidy.js')
  const file = new VFile({path, value: bytes})
  const inputXml =
    options.inputXml ??
    (xmlExtension.test(path ?? '') && !options.outputHtml && !options.outputXhtml)
  const sheets = new Set<string>()
  const forFile: Options = {
    ...options,
    inputXml,
    readStyleSheet: (href, page) => {
      sheets.add(href)
      return options.readStyleSheet?.(href, page) ?? sheetReaderFor(root).read(href, page)
    },
    // What is shown, and what fails the run, is the caller's to decide: hidden warnings still count.
    showInfo: options.failOn === 'info' || options.showInfo,
    showWarnings: true,
    showErrors: Number.MAX_SAFE_INTEGER,
    printMessages: false,
    failOn: false
  }
  let output: Uint8Array | undefined
  try {
    if (options.prettier) {
      const {formatWithPrettier} = await import('./prettier.js')
      forFile.formatEmbedded = await formatWithPrettier(path, (formatEmbedded) => {
        tidy(new VFile({path, value: bytes}), {...forFile, formatEmbedded, onMessage: undefined})
      })
    }
    const {value} = tidy(file, forFile)
    output = typeof value === 'string' ? Buffer.from(value) : value
  } catch (error) {
    if (!(error instanceof VFileMessage))
      return failure('internal-error', `Cannot tidy it: ${reasonOf(error)}`)
    if (!file.messages.includes(error)) file.messages.push(error)
  }
  return {
    lines: file.messages.map((message) => ({
      severity: severityOf(message),
      ruleId: message.ruleId ?? '',
      reason: message.reason,
      place: message.place as Position | undefined
    })),
    output,
    isChanged: output !== undefined && Buffer.compare(output, bytes) !== 0,
    sourceMap: file.map ? JSON.stringify(file.map) : undefined,
    original: options.diff || options.verify || options.cache ? bytes : undefined,
    isXml: inputXml,
    sheets: [...sheets]
  }
}

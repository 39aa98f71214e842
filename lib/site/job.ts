import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {spell} from '../messages/command-text.js'
import {optionTable, type Options} from '../options/table.js'
import {causeOf} from './errors.js'
import type {Input} from './inputs.js'
import {keepingAllMessages, toPlainMessage, type Finding, type Message} from './messages.js'
import {readInput} from './read.js'
import {sheetReaderFor} from './sheets.js'

/** An input, with what reading it gave if that has been done. */
export type Job = Input & {content?: Uint8Array | Finding}

export interface Outcome {
  messages: Message[]
  /** Why the input could not be read or tidied, if no message says so. */
  failure?: Finding
  /** The bytes that were read. */
  original?: Uint8Array
  /** Not set if the input could not be used. */
  output?: Uint8Array
  isChanged: boolean
  sourceMap?: string
  isXml?: boolean
  /** The style sheets that were asked for. */
  sheets?: string[]
  /** For the cache: what the next run will find, when it meets the output in place of the input. */
  next?: Pick<Outcome, 'messages' | 'sheets'>
}

const xmlExtension = /\.(?:xml|svg|rss|atom|xslt?|xsd|opf|ncx)$/i

export function failed(failure: Finding): Outcome {
  return {messages: [], failure, isChanged: false}
}

export async function readJob(job: Job, {maxSize}: Options): Promise<Required<Job>> {
  const content = job.content ?? (await readInput(job, maxSize ?? optionTable.maxSize.default))
  return {...job, content, size: 'id' in content ? 0 : content.length} as Required<Job>
}

/** Tidies one file. It never throws, and writes nothing. */
export async function runJob(job: Job, options: Options): Promise<Outcome> {
  const {content} = await readJob(job, options)
  if ('id' in content) return failed(content)
  const outcome = await tidyBytes(job, content, options)
  if (!options.cache || !options.writeBack || !outcome.output || !outcome.isChanged) return outcome
  const {messages, sheets, output, isChanged} = await tidyBytes(job, outcome.output, options)
  return output && !isChanged ? {...outcome, next: {messages, sheets}} : outcome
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
    ...keepingAllMessages(options),
    inputXml,
    readStyleSheet: (href, page) => {
      sheets.add(href)
      try {
        return options.readStyleSheet?.(href, page) ?? sheetReaderFor(root).read(href, page)
      } catch (cause) {
        throw new Error(spell(causeOf(cause), options), {cause})
      }
    }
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
      return failed({id: 'internal-error', args: {cause: causeOf(error)}})
    if (!file.messages.includes(error)) file.messages.push(error)
  }
  return {
    messages: file.messages.map(toPlainMessage),
    original: bytes,
    output,
    isChanged: output !== undefined && Buffer.compare(output, bytes) !== 0,
    sourceMap: file.map ? JSON.stringify(file.map) : undefined,
    isXml: inputXml,
    sheets: [...sheets]
  }
}

import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {optionTable, type Options} from '../options/table.js'
import {hasLooseRows, kindOfFile, type FileKind} from '../pipeline/built-files.js'
import {pageExtension, xmlExtension} from '../syntax/file-names.js'
import {causeOf} from './errors.js'
import type {Input} from './inputs.js'
import {collectLinks} from './links/collect.js'
import {excerptAt, toPlainMessage, type Finding, type Message} from './messages.js'
import {readInput} from './read.js'
import {needsOutput} from './purpose.js'
import {settingsFor, type JobOptions} from './job-settings.js'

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
  /** The style sheets and scripts that were asked for. */
  sheets?: string[]
  /** Its result depends on more than its own sheets, so it is not cached. */
  isPartial?: boolean
  /** `PageLinks` as JSON, which is quick to pass on and keeps no part of the page in memory. */
  links?: string
  /** For the cache: what the next run will find, when it meets the output in place of the input. */
  next?: Pick<Outcome, 'messages' | 'sheets' | 'links'>
}

export function failed(failure: Finding): Outcome {
  return {messages: [], failure, isChanged: false}
}

export async function readJob(job: Job, {maxSize}: Options): Promise<Required<Job>> {
  const content = job.content ?? (await readInput(job, maxSize ?? optionTable.maxSize.default))
  return {...job, content, size: 'id' in content ? 0 : content.length} as Required<Job>
}

/** Tidies one file. It never throws, and writes nothing. */
export async function runJob(job: Job, options: JobOptions): Promise<Outcome> {
  const {content} = await readJob(job, options)
  if ('id' in content) return failed(content)
  const outcome = await tidyBytes(job, content, options)
  if (!options.cache || !options.writeBack || !outcome.output || !outcome.isChanged) return outcome
  const {messages, sheets, links, output, isChanged} = await tidyBytes(job, outcome.output, options)
  return output && !isChanged ? {...outcome, next: {messages, sheets, links}} : outcome
}

/** Loaded late, as a run that leaves all to threads has no use for it. */
let pipeline: Promise<typeof import('../pipeline/file.js')> | undefined

async function tidyBytes(job: Job, bytes: Uint8Array, options: JobOptions): Promise<Outcome> {
  const {path, root} = job
  const kind = kindOfJob(job, bytes, options)
  if (kind === 'other') return {messages: [], original: bytes, output: bytes, isChanged: false}
  const {tidyFile} = await (pipeline ??= import('../pipeline/file.js'))
  const file = new VFile({path, value: bytes})
  // The allowlist would leave next to nothing of a sitemap or a project file, so that takes `inputXml`.
  const isTakenAsPage =
    options.outputHtml || options.outputXhtml || (options.allowlist && options.writeBack)
  const inputXml = options.inputXml ?? (xmlExtension.test(path ?? '') && !isTakenAsPage)
  const sheets = new Set<string>()
  const isPartial = kind === 'partial'
  let output: Uint8Array | undefined
  let links: string | undefined
  let source = ''
  try {
    const shared = await settingsFor(options, {root, isPartial, inputXml})
    let {settings} = shared
    if (settings.mode === 'source' && path !== undefined) {
      const {styleInEditorconfig} = await import('./editorconfig.js')
      settings = {...settings, style: {...styleInEditorconfig(path), ...settings.style}}
    }
    if (options.prettier) {
      const {formatWithPrettier} = await import('./prettier.js')
      const formatEmbedded = await formatWithPrettier(path, (collect) => {
        tidyFile(new VFile({path, value: bytes}), {
          ...settings,
          formatEmbedded: collect,
          onMessage: undefined
        })
      })
      settings = {...settings, formatEmbedded}
    }
    shared.asked = sheets
    const onlyMessages = !needsOutput(settings)
    const {value} = tidyFile(file, settings, {
      onlyMessages,
      onParsed(tree, text) {
        source = text
        if (!settings.checkLinks || inputXml) return
        links = JSON.stringify(collectLinks(tree, text, {siteUrl: settings.siteUrl, isPartial}))
      }
    })
    output = onlyMessages ? bytes : typeof value === 'string' ? Buffer.from(value) : value
  } catch (error) {
    if (!(error instanceof VFileMessage))
      return failed({id: 'internal-error', args: {cause: causeOf(error)}})
    if (!file.messages.includes(error)) file.messages.push(error)
  }
  const messages = file.messages.map(toPlainMessage)
  if (options.mode === 'site')
    for (const message of messages)
      if (message.place && message.severity !== 'info')
        message.excerpt = excerptAt(message.place, source)
  return {
    messages,
    original: bytes,
    output,
    isChanged: output !== undefined && Buffer.compare(output, bytes) !== 0,
    sourceMap: file.map ? JSON.stringify(file.map) : undefined,
    isXml: inputXml,
    isPartial,
    sheets: [...sheets],
    links
  }
}

function kindOfJob({path = '', isFound}: Job, bytes: Uint8Array, options: Options): FileKind {
  const isXml = xmlExtension.test(path)
  if (options.mode === 'site') {
    // A glob may find scripts and sheets too, which can have tags in their strings.
    const mayBePage = pageExtension.test(path) || !/\.\w+$/.test(path) || options.includeTemplates
    return mayBePage && !isXml ? kindOfFile(bytes) : 'other'
  }
  const isAsAsked = options.fragment || options.formatOnly || options.inputXml
  return isFound && !isXml && !isAsAsked && hasLooseRows(bytes) ? 'partial' : 'page'
}

import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {commandOptions} from '../options/command.js'
import type {Options, Settings} from '../options/table.js'
import {digestOf, FileDigests, readWithDigest, withDigest, tryRead} from './digests.js'
import {causeOf} from './errors.js'
import type {Input} from './inputs.js'
import type {JobOptions} from './job-settings.js'
import type {Outcome} from './job.js'
import type {Layout} from './layout.js'
import type {Finding, Message} from './messages.js'
import {SiteFiles} from './site-files.js'

/** What one content of one file gave. */
interface Entry {
  input: string
  /** The digest of the result, which is stored under that name unless it is the input. */
  output: string
  messages: Message[]
  /** Whether they are dead depends on other files, so that is worked out anew in each run. */
  links?: Outcome['links']
  /** Each sheet or script that was asked for, with the digest of its bytes or of why it could not be read. */
  sheets: [href: string, digest: string][]
}

/** A file is seen before and after it is written over, and a build may bring either back. */
const entriesPerFile = 2
/** Raised when entries change their shape, so that no older ones are read. */
const format = 4
/** The command's options that have a say in what a file gives. */
const shapingOptions = [
  'checkLinks',
  'includeTemplates',
  'siteRoot',
  'siteUrl',
  'verify',
  'verifyScripts'
]
const blobName = /^[\da-f]{40}$/

/** Remembers what files gave, for one version of this package and one set of options. */
export class Cache {
  readonly folder: string
  private readonly entries: Map<string, Entry[]>
  private readonly files: FileDigests
  /** Those that were worked out in this run, and so may have been written over. */
  private readonly added = new Set<string>()
  /** The digests of sheets. Pages in many folders link the same file, each in its own way. */
  private readonly sheetsByLink = new Map<string, string>()
  private readonly sheetsByPath = new Map<string, string>()

  private constructor(
    private readonly layout: Layout,
    options: Options,
    location: string | undefined,
    /** A file that is tidy already is still printed or copied. */
    private readonly needsUnchanged: boolean
  ) {
    const {version} = createRequire(import.meta.url)('rehype-tidy/package.json') as {
      version: string
    }
    // Where results and reports go does not change them.
    const relevant = Object.entries(options).filter(
      ([name]) => shapingOptions.includes(name) || !(name in commandOptions)
    )
    const key = JSON.stringify([version, format, relevant.sort()], (_, value: unknown) =>
      value instanceof RegExp ? String(value) : value
    )
    const usual = fs.existsSync('node_modules')
      ? 'node_modules/.cache/rehype-tidy'
      : '.rehype-tidy-cache'
    this.folder = path.join(location ?? usual, digestOf(key).slice(0, 12))
    this.entries = readWithDigest(path.join(this.folder, 'index'))
    this.files = new FileDigests(readWithDigest(path.join(this.folder, 'stamps')))
  }

  /** There is none where the result depends on what we do not compare: a function, Prettier, or `.editorconfig`. */
  static open({layout = {}, ...options}: JobOptions, settings: Settings): Cache | undefined {
    const {cacheLocation, prettier, sourceMap, markup, check, diff, writeBack, outputDir} = settings
    const needsUnchanged = markup && !check && !diff && (!writeBack || outputDir !== undefined)
    const isUnknowable =
      prettier ||
      sourceMap ||
      settings.mode === 'source' ||
      Object.values(options).some((value) => typeof value === 'function')
    return isUnknowable ? undefined : new Cache(layout, options, cacheLocation, needsUnchanged)
  }

  /** Gives a function for the outcome, so that no more than one result is in memory at a time. */
  find(input: Input): (() => Outcome | undefined) | undefined {
    if (input.path === undefined || input.isStream) return undefined
    const file = path.resolve(input.path)
    const entries = this.entries.get(file)
    const digest = entries && this.files.of(file)
    const entry = entries?.find((one) => one.input === digest)
    if (!entry?.sheets.every(([href, was]) => this.sheetDigest(input, href) === was))
      return undefined
    const isChanged = entry.output !== entry.input
    return () => {
      const {messages, links} = entry
      if (!isChanged && !this.needsUnchanged) return {messages, links, isChanged}
      const original = tryRead(file)
      if (!original || digestOf(original) !== entry.input) return undefined
      const output = isChanged ? tryRead(path.join(this.folder, entry.output)) : original
      if (!output || digestOf(output) !== entry.output) return undefined
      return {messages, links, original, output, isChanged}
    }
  }

  add(input: Input, outcome: Outcome): void {
    const {original, output, messages, links, sheets = [], next, isPartial} = outcome
    if (input.path === undefined || input.isStream || isPartial || !original || !output) return
    const entry: Entry = {
      input: digestOf(original),
      output: digestOf(output),
      messages,
      links,
      sheets: sheets.map((href) => [href, this.sheetDigest(input, href)])
    }
    const file = path.resolve(input.path)
    const others = this.entries.get(file)?.filter((other) => other.input !== entry.input) ?? []
    this.entries.set(file, [entry, ...others].slice(0, entriesPerFile))
    this.added.add(file)
    if (next) this.add(input, {...next, original: output, output, isChanged: false})
    try {
      if (entry.output !== entry.input) this.write(entry.output, output)
    } catch {
      // `save` reports a folder that cannot be written.
    }
  }

  /** Gives what to report if that fails. */
  save(): Finding | undefined {
    try {
      if (this.added.size > 0) this.saveIndex()
      // Now that they are written, the next run need not read them.
      for (const file of this.added) this.files.of(file)
      if (this.files.isChanged)
        this.write(
          'stamps',
          withDigest([...this.files.known].filter(([file]) => this.entries.has(file)))
        )
      return undefined
    } catch (error) {
      return {id: 'unwritable-cache', args: {file: this.folder, cause: causeOf(error)}}
    }
  }

  private saveIndex(): void {
    const {entries} = this
    for (const file of entries.keys()) if (!fs.existsSync(file)) entries.delete(file)
    const needed = new Set(
      [...entries.values()].flat().flatMap(({input, output}) => (input === output ? [] : output))
    )
    this.write('index', withDigest(entries))
    for (const name of fs.readdirSync(this.folder))
      if (blobName.test(name) && !needed.has(name)) fs.rmSync(path.join(this.folder, name))
  }

  /** Every file is checked against its digest when it is read, so one that is half written does no harm. */
  private write(name: string, content: string | Uint8Array): void {
    fs.mkdirSync(this.folder, {recursive: true})
    fs.writeFileSync(path.join(this.folder, name), content)
  }

  private sheetDigest({root, path: page = ''}: Input, href: string): string {
    const key = `${root}\0${path.dirname(page)}\0${href}`
    let digest = this.sheetsByLink.get(key)
    if (digest !== undefined) return digest
    try {
      const file = new SiteFiles(root, this.layout).find(href, page)
      digest = this.sheetsByPath.get(file) ?? digestOf(fs.readFileSync(file))
      this.sheetsByPath.set(file, digest)
    } catch (error) {
      digest = digestOf(JSON.stringify(causeOf(error)))
    }
    this.sheetsByLink.set(key, digest)
    return digest
  }
}

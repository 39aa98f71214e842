import fs from 'node:fs'
import {phrase, spell} from '../messages/command-text.js'
import type {Severity} from '../messages/types.js'
import type {Settings} from '../options/table.js'
import {writesNothing} from '../site/deliver.js'
import {causeOf, UsageError} from '../site/errors.js'
import {messagesFor, type Message} from '../site/messages.js'
import {followLinks} from '../site/paths.js'
import type {RunListener} from '../site/run.js'
import {writeToDescriptor} from '../site/write.js'
import type {PlacedNote} from './config-files.js'
import {
  emacsFormat,
  githubFormat,
  prettyFormat,
  spellJson,
  tidyFormat,
  toJson,
  type Format
} from './formats.js'

/** Shows the messages of a run as they come, counts them, and sums up. */
export class RunReport implements RunListener {
  private readonly counts: Record<Severity, number> = {info: 0, warning: 0, error: 0}
  private readonly json: unknown[] = []
  private done = 0
  private changed = 0
  private progressAt = 0

  private constructor(
    private readonly settings: Settings,
    private readonly total: number,
    /** Not set for JSON, which is written whole at the end. */
    private readonly format: Format | undefined,
    private readonly write: (text: string) => void
  ) {}

  static async open(settings: Settings, total: number): Promise<RunReport> {
    const {errorFile, gnuEmacs, muteId, report} = settings
    const isTerminal = errorFile === undefined && process.stderr.isTTY
    const name = report !== 'auto' ? report : gnuEmacs ? 'emacs' : isTerminal ? 'pretty' : 'tidy'
    const color = isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    const format =
      name === 'pretty'
        ? await prettyFormat(color)
        : {
            tidy: tidyFormat(muteId),
            emacs: emacsFormat(muteId),
            github: githubFormat,
            json: undefined
          }[name]
    return new RunReport(
      settings,
      total,
      format,
      errorFile === undefined ? (text) => process.stderr.write(text) : openErrorFile(errorFile)
    )
  }

  addNotes(notes: readonly PlacedNote[]): void {
    for (const {file, line = 1, severity, problem} of notes) {
      const start = {line, column: 1}
      // One rule covers warnings and information, so the note's severity is the rule's default.
      const levels = {configuration: severity, ...this.settings.severity}
      const messages = messagesFor(
        file,
        [{id: 'configuration', args: {problem}, place: {start, end: start}}],
        {...this.settings, severity: levels}
      )
      if (file !== undefined || !this.format) this.addMessages(file, messages)
      else if (!this.settings.quiet)
        for (const {reason} of messages) this.write(`Info: ${reason}\n`)
    }
  }

  addFile(isChanged: boolean): void {
    this.done++
    this.changed += Number(isChanged)
    if (!this.showsProgress || performance.now() - this.progressAt < 100) return
    this.progressAt = performance.now()
    process.stderr.write(
      `\r\x1B[K${spell(phrase('progress', {done: this.done, files: phrase('file-count', {count: this.total})}), this.settings)}`
    )
  }

  /** Ends the report, and gives the exit status. */
  close(): number {
    const {counts, settings} = this
    this.clearProgress()
    if (!this.format) this.write(spellJson(this.json))
    else if (this.total > 1 && !settings.quiet) {
      const isInPlace = settings.writeBack && !writesNothing(settings)
      const id =
        settings.outputDir !== undefined
          ? 'summary'
          : isInPlace
            ? 'summary-changed'
            : 'summary-not-tidy'
      const summary = phrase(id, {
        files: phrase('file-count', {count: this.total}),
        count: this.changed,
        warnings: phrase('warning-count', {count: counts.warning}),
        errors: phrase('error-count', {count: counts.error})
      })
      this.write(`${spell(summary, settings)}\n`)
    }
    return this.status
  }

  get status(): number {
    const {counts, settings} = this
    const failing =
      settings.failOn === 'info'
        ? counts.info + counts.warning
        : settings.failOn === 'warning'
          ? counts.warning
          : 0
    if (counts.error + failing > 0) return 2
    return Number(settings.check ? this.changed > 0 : counts.warning > 0)
  }

  private get showsProgress(): boolean {
    return this.total > 1 && !this.settings.quiet && process.stderr.isTTY
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1B[K')
  }

  addMessages(name: string | undefined, messages: readonly Message[]): void {
    const {quiet, showInfo, showWarnings, showErrors} = this.settings
    let errors = 0
    const shown = messages
      .filter(({severity}) => {
        this.counts[severity]++
        if (severity === 'error') return ++errors <= showErrors
        return severity === 'info' ? showInfo && !quiet : showWarnings
      })
      .sort((left, right) => (left.place?.start.offset ?? 0) - (right.place?.start.offset ?? 0))
    if (!this.format) this.json.push(toJson(name, shown))
    else if (shown.length > 0) {
      this.clearProgress()
      this.write(this.format(name, shown))
    }
  }
}

/** Messages that cannot be written end the run, as nobody would learn what it did. */
function openErrorFile(file: string): (text: string) => void {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action()
    } catch (error) {
      throw new UsageError(phrase('unwritable-report', {file, cause: causeOf(error)}))
    }
  }
  const target = attempt(() => followLinks(file))
  if (target === 1 || target === 2) return (text) => void writeToDescriptor(target, text)
  const descriptor = typeof target === 'number' ? target : attempt(() => fs.openSync(target, 'w'))
  return (text) => attempt(() => fs.writeFileSync(descriptor, text))
}

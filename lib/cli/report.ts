import fs from 'node:fs'
import type {Severity} from '../messages/types.js'
import type {Settings} from '../options/table.js'
import type {Notice} from './config-files.js'
import {
  emacsFormat,
  githubFormat,
  prettyFormat,
  tidyFormat,
  toJson,
  type Format
} from './formats.js'
import type {Line} from '../site/job.js'
import {reasonOf, UsageError} from '../site/usage-error.js'

/** Shows the messages of a run as they come, counts them, and sums up. */
export class RunReport {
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

  addNotices(notices: readonly Notice[]): void {
    for (const {file, line, severity, reason} of notices) {
      const start = {line: line ?? 1, column: 1}
      if (file !== undefined || !this.format)
        this.show(file, [{severity, reason, ruleId: 'configuration', place: {start, end: start}}])
      else if (!this.settings.quiet) this.write(`Info: ${reason}\n`)
    }
  }

  addFile(name: string | undefined, lines: readonly Line[], isChanged: boolean): void {
    this.done++
    this.changed += Number(isChanged)
    this.show(name, lines)
    if (!this.showsProgress || performance.now() - this.progressAt < 100) return
    this.progressAt = performance.now()
    process.stderr.write(`\r\x1B[K${this.done} of ${this.total} files`)
  }

  /** Ends the report, and gives the exit status. */
  close(): number {
    const {counts, settings} = this
    this.clearProgress()
    if (!this.format) this.write(`${JSON.stringify(this.json, undefined, 2)}\n`)
    else if (this.total > 1 && !settings.quiet) {
      const verb =
        settings.writeBack &&
        settings.markup &&
        !settings.checkOnly &&
        !settings.check &&
        !settings.diff
          ? 'changed'
          : 'not tidy'
      const files = settings.outputDir === undefined ? `, ${this.changed} ${verb}` : ''
      this.write(
        `${plural(this.total, 'file')}${files}: ${plural(counts.warning, 'warning')}, ${plural(counts.error, 'error')}\n`
      )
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

  private show(name: string | undefined, lines: readonly Line[]): void {
    const {quiet, showInfo, showWarnings, showErrors} = this.settings
    let errors = 0
    const shown = lines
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
      throw new UsageError(`Cannot write messages to \`${file}\`: ${reasonOf(error)}`)
    }
  }
  const descriptor = attempt(() => fs.openSync(file, 'w'))
  return (text) => attempt(() => fs.writeFileSync(descriptor, text))
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

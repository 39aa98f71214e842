import type {SettingNote} from '../../config/builder.js'
import {fileRules} from '../../messages/catalogue/command.js'
import {phrase, spell, type Text} from '../../messages/command-text.js'
import {isAtLeast} from '../../messages/print.js'
import type {Settings} from '../../options/table.js'
import type {Input} from '../inputs.js'
import {messagesFor, printable, type Message} from '../messages.js'
import type {Baseline} from './baseline.js'
import {emacsFormat, githubFormat, prettyFormat, tidyFormat} from './formats.js'
import {faultOf} from './groups.js'
import {GroupedLog, JsonLog, LineLog, type Log} from './logs.js'
import {openOutput, type Logger} from './output.js'
import {Tally, type Verdict} from './tally.js'

/** A note on a setting, with the file that holds it. A flag has none. */
export type PlacedNote = SettingNote & {file?: string}

/** How a site builder differs from the command. */
export interface Host {
  logger: Logger
  /** Rules whose warnings do not count towards `failOn`. */
  spared: readonly string[]
}

type Form = Exclude<Settings['report'], 'auto'>

/** These tell that something was left undone, so a short log has them though they are only information. */
const leftUndone =
  /^(?:style-sheet-|hydrated-|embedded-|script-reads-|template-not-minified|configuration$)/

/** Shows the messages of a run, counts them, and sums up: for the command and the site builders alike. */
export class RunReport {
  private readonly namedSheets = new Set<string>()
  private progressAt = 0

  private constructor(
    private readonly settings: Settings,
    private readonly total: number,
    private readonly log: Log,
    private readonly tally: Tally,
    private readonly baseline: Baseline | undefined,
    private readonly host: Host | undefined
  ) {}

  static async open(settings: Settings, inputs: readonly Input[], host?: Host): Promise<RunReport> {
    const baseline =
      settings.baseline !== undefined || settings.updateBaseline
        ? (await import('./baseline.js')).Baseline.open(settings, inputs)
        : undefined
    const log = await openLog(settings, host?.logger)
    const tally = new Tally(settings, host?.spared)
    return new RunReport(settings, inputs.length, log, tally, baseline, host)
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
      if (file !== undefined || this.log instanceof JsonLog) this.addMessages(file, messages)
      else if (!this.settings.quiet) for (const {reason} of messages) this.say(`Info: ${reason}`)
    }
  }

  /** A file is done. It `isChanged` if it was not tidy, and nothing stood in the way of writing it. */
  addFile(isChanged: boolean, bytesBefore: number, bytesAfter: number): void {
    const {tally} = this
    tally.bytesBefore += bytesBefore
    tally.bytesAfter += bytesAfter
    tally.done++
    tally.changed += Number(isChanged)
    if (!this.showsProgress || performance.now() - this.progressAt < 100) return
    this.progressAt = performance.now()
    const files = phrase('file-count', {count: this.total})
    process.stderr.write(
      `\r\x1B[K${spell(phrase('progress', {done: tally.done, files}), this.settings)}`
    )
  }

  /** It may be called again for a file, as its dead links are only known at the end. */
  addMessages(name: string | undefined, messages: readonly Message[]): void {
    const shown: Message[] = []
    let errors = 0
    for (const message of messages) {
      if (this.repeatsSheet(message)) continue
      if (this.isKnown(name, message)) {
        this.tally.known++
        if (this.log instanceof JsonLog) shown.push({...message, isKnown: true})
        continue
      }
      this.tally.add(message)
      if (
        message.severity === 'error' ? ++errors <= this.settings.showErrors : this.isShown(message)
      )
        shown.push(message)
    }
    shown.sort((left, right) => (left.place?.start.offset ?? 0) - (right.place?.start.offset ?? 0))
    if (shown.length > 0 && this.log instanceof LineLog) this.clearProgress()
    this.log.add(name, shown)
  }

  async close(): Promise<Verdict> {
    const {settings, tally, baseline} = this
    const {verdict} = tally
    this.clearProgress()
    this.log.close(tally.changed > 0)
    if (settings.updateBaseline) await baseline?.save()
    if (!settings.quiet) {
      const id = settings.updateBaseline ? 'baseline-written' : 'baseline-applied'
      if (baseline && (settings.updateBaseline || tally.known > 0))
        this.say(phrase(id, {count: tally.known, file: baseline.file}))
      if (this.total > 1 || settings.mode === 'site') this.say(tally.summary)
      if (settings.minify && !settings.checkOnly) this.say(tally.saving)
    }
    // A builder is told by an error.
    if (verdict.failure && !this.host && (verdict.status === 1 || settings.mode === 'site'))
      this.say(phrase('run-failed', {cause: verdict.failure.cause}))
    return verdict
  }

  private say(text: Text): void {
    this.log.say(printable(spell(text, this.settings)))
  }

  private isKnown(name: string | undefined, message: Message): boolean {
    if (!this.baseline || Object.hasOwn(fileRules, message.ruleId)) return false
    const isFault = message.severity !== 'info' || this.tally.fails(message)
    return isFault && this.baseline.covers(name, message)
  }

  private isShown(message: Message): boolean {
    const {quiet, showInfo, showWarnings, printMessages} = this.settings
    const isShort = this.log instanceof GroupedLog
    if (isShort && this.tally.fails(message)) return true
    if (message.severity === 'warning') return showWarnings
    if (!showInfo || quiet) return false
    return !isShort || leftUndone.test(message.ruleId) || isAtLeast('info', printMessages)
  }

  /** Every page links the same sheets, so a list of all messages names each that cannot be read once. */
  private repeatsSheet(message: Message): boolean {
    const isComplete = this.settings.mode === 'site' && !(this.log instanceof LineLog)
    if (isComplete || !message.ruleId.startsWith('style-sheet-')) return false
    const {size} = this.namedSheets
    return this.namedSheets.add(faultOf(message)).size === size
  }

  private get showsProgress(): boolean {
    return this.total > 1 && !this.settings.quiet && !this.host && process.stderr.isTTY
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1B[K')
  }
}

async function openLog(settings: Settings, hostLogger: Logger | undefined): Promise<Log> {
  const {errorFile, gnuEmacs, mode, muteId, report} = settings
  const isTerminal = errorFile === undefined && process.stderr.isTTY
  const usual: Form = mode === 'site' ? 'grouped' : isTerminal ? 'pretty' : 'tidy'
  const form = report !== 'auto' ? report : gnuEmacs ? 'emacs' : usual
  const write = openOutput(errorFile)
  const writeLine = (line: string): void => write(`${line}\n`)
  const logger = (errorFile === undefined && hostLogger) || {info: writeLine, warn: writeLine}
  switch (form) {
    case 'json':
      return new JsonLog(write)
    case 'grouped':
      return new GroupedLog(settings, logger)
    case 'github':
      return mode === 'site'
        ? new GroupedLog(settings, logger, write)
        : new LineLog(githubFormat, write)
    case 'pretty': {
      const hasColor = isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
      return new LineLog(await prettyFormat(hasColor), write)
    }
    default:
      return new LineLog((form === 'tidy' ? tidyFormat : emacsFormat)(muteId), write)
  }
}

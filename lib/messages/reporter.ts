import type {Nodes, Root} from 'hast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {sourceOf, type LocateAttribute} from '../tree/source.js'
import type {RuleId} from './catalogue/index.js'
import {createMessage, reasonFor, ruleIdOf, toError, withFinerText, type Draft} from './create.js'
import {isMutedAt, type Directives} from './directives.js'
import {levelFor, levelsFromOptions, namesOfRule, type Level, type Levels} from './levels.js'
import {isAtLeast, printMessages} from './print.js'
import type {MessageArguments, MessageSettings, Severity} from './types.js'

/** A node, or just a place in the source. */
export type Subject = Nodes | {type?: undefined; position?: Position}

/**
 * Reports one message. `ancestors` are those above `subject`, and are copied only if the message is
 * kept, so pass the walker's own array.
 */
export type Report = (
  id: RuleId,
  subject: Subject,
  ancestors: readonly Nodes[],
  args?: MessageArguments
) => void

interface Tally {
  count: number
  severity: Level
  names: string[]
}

/** Mutes, limits and words the messages of one file. */
export class Reporter {
  private readonly levels: Levels
  private readonly counts = new Map<string, Tally>()
  private readonly limit: number
  private readonly added: VFileMessage[] = []
  private directives: Directives | undefined
  private locateAttribute: LocateAttribute | undefined
  private errors = 0
  /** The first message that `failOn` stops at. It may be one that is not shown. */
  private failure: VFileMessage | undefined
  private text: string | undefined

  constructor(
    private readonly file: VFile,
    private readonly settings: MessageSettings,
    /** The tree whose positions the messages will have, if it exists yet. */
    private readonly tree?: Root
  ) {
    this.levels = levelsFromOptions(settings)
    this.limit = settings.messageLimit || Infinity
  }

  /** The text that positions point into. Empty if the file has none. */
  get source(): string {
    return (this.text ??= sourceOf(this.file, this.tree))
  }

  /** Takes in what the comments of the page mute, or change the severity of. */
  obey(directives: Directives | undefined): void {
    this.directives = directives
  }

  readonly report: Report = (id, subject, ancestors, args = {}) => {
    const {severity, names} = this.tallyOf(id)
    if (severity === 'off') return
    const isShown = this.isShown(severity)
    if (!isShown && (this.failure || !isAtLeast(severity, this.settings.failOn))) return
    if (this.directives && isMutedAt(this.directives, names, subject.position?.start.offset ?? -1))
      return
    // The finer ids of a rule share its limit.
    const tally = this.tallyOf(ruleIdOf(id))
    if (isShown && ++tally.count > this.limit) return

    const narrow =
      subject.type === 'element' && typeof args.attribute === 'string'
        ? (this.locateAttribute ??= this.settings.rulebook.attributeLocator?.(this.source))?.(
            subject,
            args.attribute
          )
        : undefined
    const place =
      narrow ?? subject.position ?? ancestors.findLast((node) => node.position)?.position
    const lineage = subject.type
      ? ancestors.toSpliced(ancestors.length, 0, subject)
      : ancestors.slice()
    const draft = {
      id,
      severity,
      args: withFinerText(id, args, this.settings),
      place,
      ancestors: lineage
    }
    if (!this.add(draft, isShown) && isShown) tally.count--
  }

  /**
   * A reporter for another round over our own output. It leaves out what has been said already, and
   * `toSource` gives each message its place in the user's text.
   */
  forLaterRound(toSource: (position: Position) => Position): Report {
    const said = new Set(this.added.map(({reason}) => reason))
    return (id, {position}, _ancestors, args = {}) => {
      const isRepeat =
        (this.counts.get(ruleIdOf(id))?.count ?? 0) > this.limit ||
        said.has(reasonFor(id, args, this.settings))
      if (!isRepeat) this.report(id, {position: position && toSource(position)}, [], args)
    }
  }

  /** Stops the work on a file that cannot be used. No option mutes this. */
  fail(id: RuleId, args: MessageArguments, place?: Position): never {
    const message = toError(
      createMessage({id, severity: 'error', args, place}, this.file, this.settings)
    )
    this.file.messages.push(message)
    throw message
  }

  /** Sums up the rules that passed the limit, then prints or throws if options ask for it. */
  finish(): void {
    const {limit} = this
    for (const [rule, {count, severity}] of this.counts) {
      if (
        count <= limit ||
        severity === 'off' ||
        levelFor(['more-messages'], this.levels) === 'off'
      )
        continue
      this.add({id: 'more-messages', severity, args: {rule, count: count - limit, total: count}})
    }
    printMessages(this.added, this.settings.printMessages)
    if (this.failure) throw toError(this.failure)
  }

  private add(draft: Draft, isShown = true): boolean {
    const {id, args, severity} = draft
    const message = createMessage(draft, this.file, this.settings)
    if (this.settings.onMessage?.(message, {id: ruleIdOf(id), args, severity}) === false)
      return false
    if (isAtLeast(severity, this.settings.failOn)) this.failure ??= message
    if (!isShown) return true
    if (severity === 'error') this.errors++
    this.file.messages.push(message)
    this.added.push(message)
    return true
  }

  private tallyOf(id: string): Tally {
    const known = this.counts.get(id)
    if (known) return known
    const rule = this.settings.rulebook.rules[id]
    if (!rule) throw new Error(`The rule \`${id}\` is not in this plugin's rulebook`)
    const names = namesOfRule(id, this.settings.rulebook)
    const inPage = this.directives?.levels ?? []
    const severity =
      levelFor(names, inPage) ??
      levelFor(['*'], inPage) ??
      levelFor(names, this.levels) ??
      rule.severity
    const tally = {count: 0, severity, names}
    this.counts.set(id, tally)
    return tally
  }

  private isShown(severity: Severity): boolean {
    if (severity === 'error') return this.errors < this.settings.showErrors
    return severity === 'info' ? this.settings.showInfo : this.settings.showWarnings
  }
}

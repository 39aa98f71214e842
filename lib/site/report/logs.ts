import {phrase, spell} from '../../messages/command-text.js'
import type {Settings} from '../../options/table.js'
import {writesNothing} from '../purpose.js'
import type {Message} from '../messages.js'
import {githubFormat, spellJson, toJson, type Format} from './formats.js'
import {describeGroup, describeRepeats, Groups, type Group} from './groups.js'
import type {Logger} from './output.js'

/** One form of report. It is given only the messages that are to be shown. */
export interface Log {
  add(name: string | undefined, messages: readonly Message[]): void
  /** Writes a line that is about the run. */
  say(line: string): void
  close(hasChangedFiles: boolean): void
}

type Write = (text: string) => void

/** Every message, as it comes. */
export class LineLog implements Log {
  constructor(
    private readonly format: Format,
    private readonly write: Write
  ) {}

  add(name: string | undefined, messages: readonly Message[]): void {
    if (messages.length > 0) this.write(this.format(name, messages))
  }

  say(line: string): void {
    this.write(`${line}\n`)
  }

  close(): void {}
}

/** One entry for each file, written whole at the end. */
export class JsonLog implements Log {
  private readonly files = new Map<string | undefined, unknown[]>()

  constructor(private readonly write: Write) {}

  add(name: string | undefined, messages: readonly Message[]): void {
    // The copy lets go of the page that its texts were cut from.
    const entries = structuredClone(messages.map(toJson))
    this.files.set(name, this.files.get(name)?.concat(entries) ?? entries)
  }

  say(): void {}

  close(): void {
    this.write(spellJson([...this.files].map(([path = null, messages]) => ({path, messages}))))
  }
}

/** With a line of markup each, so many faults fit a screen or two. */
const mostGroups = 24
/** GitHub shows so many of a step, and drops the rest. */
const mostAnnotations = 10
const mostRulesCounted = 8

/** Each fault once, worst first, at the end of the run. */
export class GroupedLog implements Log {
  private readonly groups = new Groups()

  constructor(
    private readonly settings: Settings,
    private readonly logger: Logger,
    /** Takes annotations for GitHub, which no builder's prefix may stand before. */
    private readonly annotate?: Write
  ) {}

  add(name: string | undefined, messages: readonly Message[]): void {
    for (const message of messages) this.groups.add(name, message)
  }

  say(line: string): void {
    this.logger.info(line)
  }

  close(hasChangedFiles: boolean): void {
    const {settings, logger} = this
    const {groups, left} = this.groups.select(mostGroups)
    const annotated = new Set(this.annotate ? this.groups.select(mostAnnotations).groups : [])
    const isFault = ({first}: Group): boolean => first.severity !== 'info'
    for (const group of groups) {
      const {first, file} = group
      if (annotated.has(group) && isFault(group)) {
        const reason = first.reason + describeRepeats(group, settings)
        this.annotate?.(githubFormat(file, [{...first, reason}]))
      } else logger[isFault(group) ? 'warn' : 'info'](describeGroup(group, settings))
    }
    if (left.length > 0) {
      const count = left.reduce((total, [, own]) => total + own, 0)
      const counted = left.slice(0, mostRulesCounted).map(([ruleId, own]) => `${own} ${ruleId}`)
      const rules = counted.join(', ') + (left.length > counted.length ? ', …' : '')
      logger[groups.some(isFault) ? 'warn' : 'info'](
        spell(phrase('and-more', {count, rules}), settings)
      )
    }
    const isInPlace =
      settings.writeBack && !writesNothing(settings) && settings.outputDir === undefined
    if (isInPlace && hasChangedFiles && !settings.quiet && groups.some(isFault))
      this.say(spell(phrase('places-before-tidying'), settings))
  }
}

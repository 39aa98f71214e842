import {phrase, type Phrase} from '../../messages/command-text.js'
import {isAtLeast} from '../../messages/print.js'
import type {Severity} from '../../messages/types.js'
import type {Settings} from '../../options/table.js'
import {needsOutput, writesNothing} from '../purpose.js'
import type {Message} from '../messages.js'

export interface Verdict {
  /** The command's exit status. */
  status: 0 | 1 | 2
  /** Why a build has to stop, and how many messages are to blame. */
  failure?: {cause: Phrase; count: number}
}

/** Counts what a run finds, and decides whether it has failed. */
export class Tally {
  readonly counts: Record<Severity, number> = {info: 0, warning: 0, error: 0}
  done = 0
  changed = 0
  bytesBefore = 0
  bytesAfter = 0
  /** The faults that the baseline has. They are in no other count. */
  known = 0
  private failing = 0

  constructor(
    private readonly settings: Settings,
    /** Rules whose warnings do not count towards `failOn`. */
    private readonly spared: readonly string[] = []
  ) {}

  fails({severity, ruleId}: Message): boolean {
    if (severity === 'error') return true
    return isAtLeast(severity, this.settings.failOn) && !this.spared.includes(ruleId)
  }

  add(message: Message): void {
    this.counts[message.severity]++
    this.failing += Number(this.fails(message))
  }

  get verdict(): Verdict {
    const {baseline, check, failOn, maxWarnings, mode} = this.settings
    if (this.failing > 0) {
      const cause = failOn ? phrase('fail-on-reached', {severity: failOn}) : phrase('pages-failed')
      return {status: 2, failure: {cause, count: this.failing}}
    }
    const count = this.counts.warning
    if (count > (maxWarnings ?? Infinity))
      return {
        status: 1,
        failure: {cause: phrase('too-many-warnings', {limit: maxWarnings ?? 0}), count}
      }
    if (maxWarnings === undefined && count > 0) {
      if (baseline !== undefined && !failOn)
        return {status: 1, failure: {cause: phrase('new-faults'), count}}
      if (mode === 'page' && !check) return {status: 1}
    }
    return {status: check && this.changed > 0 ? 1 : 0}
  }

  get saving(): Phrase {
    const {bytesBefore, bytesAfter, settings} = this
    const count = bytesBefore - bytesAfter
    const spelt = (number: number): string =>
      number.toLocaleString(settings.language, {maximumFractionDigits: 1})
    return phrase(writesNothing(settings) ? 'bytes-to-save' : 'bytes-saved', {
      saved: spelt(count),
      total: spelt(bytesBefore),
      percent: spelt((100 * count) / (bytesBefore || 1))
    })
  }

  get summary(): Phrase {
    const {settings, counts, changed: count, done} = this
    const warnings = phrase('warning-count', {count: counts.warning})
    const errors = phrase('error-count', {count: counts.error})
    if (settings.mode === 'site') {
      const pages = phrase('page-count', {count: done})
      const work = phrase(writesNothing(settings) ? 'pages-checked' : 'pages-tidied', {
        count,
        pages
      })
      return counts.warning + counts.error > 0
        ? phrase('site-summary', {work, warnings, errors})
        : work
    }
    const isInPlace = settings.writeBack && !writesNothing(settings)
    const id =
      settings.outputDir !== undefined || !needsOutput(settings)
        ? 'summary'
        : isInPlace
          ? 'summary-changed'
          : 'summary-not-tidy'
    return phrase(id, {files: phrase('file-count', {count: done}), count, warnings, errors})
  }
}

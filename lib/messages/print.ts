import type {VFileMessage} from 'vfile-message'
import {severityOf} from './create.js'
import type {Severity} from './types.js'

/** Worst first. */
export const severityRanks: Record<Severity, number> = {error: 0, warning: 1, info: 2}

/** `least` is the value of `failOn` or `printMessages`: `true` is any severity, and `false` none. */
export function isAtLeast(severity: Severity, least: Severity | boolean): boolean {
  return typeof least === 'boolean' ? least : severityRanks[severity] <= severityRanks[least]
}

/** For hosts that show no messages themselves. */
export function printMessages(messages: VFileMessage[], least: Severity | boolean): void {
  if (!least) return
  const lines = messages
    .filter((message) => isAtLeast(severityOf(message), least))
    .map(
      (message) => `${message.name}: ${severityOf(message)}: ${message.reason} [${message.ruleId}]`
    )
  if (lines.length > 0) console.warn(lines.join('\n'))
}

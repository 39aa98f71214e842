import type {VFileMessage} from 'vfile-message'
import {severityOf, toError} from './create.js'
import type {MessageSettings, Severity} from './types.js'

const ranks: Record<Severity, number> = {info: 0, warning: 1, error: 2}

/** Acts on `printMessages` and `failOn`, for hosts that show no messages themselves. */
export function announce(messages: VFileMessage[], {printMessages, failOn}: MessageSettings): void {
  const from = (least: Severity): VFileMessage[] =>
    messages.filter((message) => ranks[severityOf(message)] >= ranks[least])

  if (printMessages) {
    const lines = from(printMessages === true ? 'info' : printMessages).map(
      (message) => `${message.name}: ${severityOf(message)}: ${message.reason} [${message.ruleId}]`
    )
    if (lines.length > 0) console.warn(lines.join('\n'))
  }

  const [failure] = failOn ? from(failOn) : []
  if (failure) throw toError(failure)
}

import {VFile} from 'vfile'
import {messageSource} from '../../messages/create.js'
import {escapeCharacter, printable, type Message} from '../messages.js'

/** Spells the messages of one file. `name` is not set for standard input and the command line. */
export type Format = (name: string | undefined, messages: readonly Message[]) => string

const labels = {info: 'Info', warning: 'Warning', error: 'Error'}

function eachLine(
  spell: (name: string | undefined, message: Message, line: number, column: number) => string
): Format {
  return (name, messages) =>
    messages
      .map(
        (message) =>
          `${printable(spell(name, message, message.place?.start.line ?? 1, message.place?.start.column ?? 1))}\n`
      )
      .join('')
}

/** Editors match the start of these messages, so the file's name comes last. */
export function tidyFormat(showsIds: boolean): Format {
  return eachLine((name, {severity, reason, ruleId}, line, column) => {
    return `line ${line} column ${column} - ${labels[severity]}: ${reason}${showsIds ? ` (${ruleId})` : ''}${name ? ` [${name}]` : ''}`
  })
}

export function emacsFormat(showsIds: boolean): Format {
  return eachLine((name = 'stdin', {severity, reason, ruleId}, line, column) => {
    return `${name}:${line}:${column}: ${labels[severity]}: ${reason}${showsIds ? ` (${ruleId})` : ''}`
  })
}

export const githubFormat: Format = eachLine(
  (name = 'stdin', {severity, reason, ruleId}, line, column) => {
    const command = severity === 'info' ? 'notice' : severity
    const file = name.replace(/[%\r\n:,]/g, encodeURIComponent)
    return `::${command} file=${file},line=${line},col=${column},title=${ruleId}::${reason.replace(/[%\r\n]/g, encodeURIComponent)}`
  }
)

export function toJson({severity, ruleId, reason, place, isKnown}: Message): unknown {
  return {
    ruleId,
    severity,
    reason,
    line: place?.start.line,
    column: place?.start.column,
    endLine: place?.end.line,
    endColumn: place?.end.column,
    isKnown
  }
}

/** JSON escapes only the first range of control characters. */
export function spellJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7F-\x9F]/g, escapeCharacter)}\n`
}

export async function prettyFormat(color: boolean): Promise<Format> {
  const {reporter} = await import('vfile-reporter')
  return (name, messages) => {
    if (messages.length === 0) return ''
    const file = new VFile({path: name && printable(name)})
    for (const {severity, ruleId, reason, place} of messages) {
      file.message(reason, {place, ruleId, source: messageSource}).fatal =
        severity === 'info' ? undefined : severity === 'error'
    }
    // The run has one summary, in place of one for each file.
    return `${reporter(file, {color, defaultName: 'stdin'}).replace(/\n\n[^\n]*$/, '')}\n\n`
  }
}

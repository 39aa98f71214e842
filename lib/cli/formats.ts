import {VFile} from 'vfile'
import {messageSource} from '../messages/create.js'
import type {Line} from '../site/job.js'

/** Spells the messages of one file. `name` is not set for standard input and the command line. */
export type Format = (name: string | undefined, lines: readonly Line[]) => string

const labels = {info: 'Info', warning: 'Warning', error: 'Error'}

function eachLine(
  spell: (name: string | undefined, line: Line, row: number, column: number) => string
): Format {
  return (name, lines) =>
    lines
      .map(
        (line) =>
          `${spell(name, line, line.place?.start.line ?? 1, line.place?.start.column ?? 1)}\n`
      )
      .join('')
}

/** Editors match the start of these lines, so the file's name comes last. */
export function tidyFormat(showsIds: boolean): Format {
  return eachLine((name, {severity, reason, ruleId}, row, column) => {
    return `line ${row} column ${column} - ${labels[severity]}: ${reason}${showsIds ? ` (${ruleId})` : ''}${name ? ` [${name}]` : ''}`
  })
}

export function emacsFormat(showsIds: boolean): Format {
  return eachLine((name = 'stdin', {severity, reason, ruleId}, row, column) => {
    return `${name}:${row}:${column}: ${labels[severity]}: ${reason}${showsIds ? ` (${ruleId})` : ''}`
  })
}

export const githubFormat: Format = eachLine(
  (name = 'stdin', {severity, reason, ruleId}, row, column) => {
    const command = severity === 'info' ? 'notice' : severity
    const file = name.replace(/[%\r\n:,]/g, encodeURIComponent)
    return `::${command} file=${file},line=${row},col=${column},title=${ruleId}::${reason.replace(/[%\r\n]/g, encodeURIComponent)}`
  }
)

export function toJson(name: string | undefined, lines: readonly Line[]): unknown {
  const messages = lines.map(({severity, ruleId, reason, place}) => ({
    ruleId,
    severity,
    reason,
    line: place?.start.line,
    column: place?.start.column,
    endLine: place?.end.line,
    endColumn: place?.end.column
  }))
  return {path: name ?? null, messages}
}

export async function prettyFormat(color: boolean): Promise<Format> {
  const {reporter} = await import('vfile-reporter')
  return (name, lines) => {
    if (lines.length === 0) return ''
    const file = new VFile({path: name})
    for (const {severity, ruleId, reason, place} of lines) {
      file.message(reason, {place, ruleId, source: messageSource}).fatal =
        severity === 'info' ? undefined : severity === 'error'
    }
    // The run has one summary, in place of one for each file.
    return `${reporter(file, {color, defaultName: 'stdin'}).replace(/\n\n[^\n]*$/, '')}\n\n`
  }
}

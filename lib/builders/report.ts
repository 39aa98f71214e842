import {phrase, spell} from '../messages/command-text.js'
import {isAtLeast} from '../messages/print.js'
import type {Settings} from '../options/table.js'
import {writesNothing} from '../site/deliver.js'
import {printable, type Message} from '../site/messages.js'

export interface Results {
  messages: [file: string, messages: readonly Message[]][]
  pages: number
  changed: number
}

export interface Logger {
  info(message: string): void
  warn(message: string): void
}

/** The same message, wherever it was given. */
interface Group {
  first: Message
  file: string
  files: Set<string>
  count: number
}

/** Past this many different messages of one rule, the rest are only counted. */
const mostGroups = 5

/** These tell that something was left undone, so they are shown though they are only information. */
const leftUndone = /^(?:style-sheet-|hydrated-|embedded-)/

/** Logs what a run found, with each message that a layout repeats given once. Throws if the build should stop. */
export function reportResults(results: Results, settings: Settings, logger: Logger): void {
  let failures = 0
  for (const [ruleId, groups] of groupByRule(results)) {
    const {severity} = (groups[0] as Group).first
    const fails = isAtLeast(severity, settings.failOn || 'error')
    if (fails) failures += sum(groups)
    const isShown =
      severity === 'info'
        ? settings.showInfo &&
          !settings.quiet &&
          (leftUndone.test(ruleId) || isAtLeast(severity, settings.printMessages))
        : settings.showWarnings
    if (!fails && !isShown) continue
    const lines = groups.slice(0, mostGroups).map((group) => describe(group, settings))
    if (groups.length > mostGroups)
      lines.push(
        `${spell(phrase('and-more', {count: sum(groups.slice(mostGroups))}), settings)} [${ruleId}]`
      )
    for (const line of lines) logger[severity === 'info' ? 'info' : 'warn'](line)
  }
  const args = {count: results.changed, pages: phrase('page-count', {count: results.pages})}
  if (!settings.quiet)
    logger.info(
      spell(phrase(writesNothing(settings) ? 'pages-checked' : 'pages-tidied', args), settings)
    )
  if (failures === 0) return
  const cause = settings.failOn
    ? phrase('fail-on-reached', {severity: settings.failOn})
    : phrase('pages-failed')
  const messages = phrase('message-count', {count: failures})
  throw new Error(spell(phrase('build-stopped', {cause, messages}), settings))
}

function groupByRule(results: Results): Map<string, Group[]> {
  const rules = new Map<string, Map<string, Group>>()
  for (const [file, lines] of results.messages) {
    for (const line of lines) {
      const groups = rules.get(line.ruleId) ?? new Map<string, Group>()
      const group = groups.get(line.reason) ?? {first: line, file, files: new Set(), count: 0}
      group.files.add(file)
      group.count++
      rules.set(line.ruleId, groups.set(line.reason, group))
    }
  }
  return new Map(
    [...rules].map(([id, groups]) => [
      id,
      [...groups.values()].sort((left, right) => right.count - left.count)
    ])
  )
}

function sum(groups: Group[]): number {
  return groups.reduce((total, {count}) => total + count, 0)
}

function describe(
  {first: {place, severity, reason, ruleId}, file, files, count}: Group,
  settings: Settings
): string {
  const where = `${printable(file)}:${place?.start.line ?? 1}:${place?.start.column ?? 1}`
  const times =
    count > 1
      ? ` (${spell(phrase(files.size > 1 ? 'repeated-on-pages' : 'repeated', {count, pages: phrase('page-count', {count: files.size})}), settings)})`
      : ''
  return `${where}: ${severity}: ${reason} [${ruleId}]${times}`
}

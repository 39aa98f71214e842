import {isAtLeast} from '../messages/print.js'
import type {Settings} from '../options/table.js'
import type {Line} from '../site/job.js'
import type {Result} from '../site/run.js'

export interface Logger {
  info(message: string): void
  warn(message: string): void
}

/** The same message, wherever it was given. */
interface Group {
  first: Line
  file: string
  files: Set<string>
  count: number
}

/** Past this many different messages of one rule, the rest are only counted. */
const mostGroups = 5

/** These tell that something was left undone, so they are shown though they are only information. */
const leftUndone = /^(?:style-sheet-|hydrated-|embedded-)/

/** Logs what a run found, with each message that a layout repeats given once. Throws if the build should stop. */
export function reportResults(results: Result[], settings: Settings, logger: Logger): void {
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
    const lines = groups.slice(0, mostGroups).map(describe)
    if (groups.length > mostGroups)
      lines.push(`and ${sum(groups.slice(mostGroups))} more [${ruleId}]`)
    for (const line of lines) logger[severity === 'info' ? 'info' : 'warn'](line)
  }
  const changed = results.filter(({isChanged}) => isChanged).length
  const pages = `${results.length} ${results.length === 1 ? 'page' : 'pages'}`
  const writesNothing = settings.checkOnly || settings.check || settings.diff || !settings.markup
  if (!settings.quiet)
    logger.info(writesNothing ? `Checked ${pages}` : `Tidied ${changed} of ${pages}`)
  if (failures > 0) {
    const why = settings.failOn
      ? `\`failOn\` is \`${settings.failOn}\``
      : 'some pages could not be tidied'
    throw new Error(
      `rehype-tidy stops the build, as ${why}; see the ${failures === 1 ? 'message' : `${failures} messages`} above`
    )
  }
}

function groupByRule(results: Result[]): Map<string, Group[]> {
  const rules = new Map<string, Map<string, Group>>()
  for (const {input, lines} of results) {
    const file = input.path ?? input.relative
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

function describe({first: {place, severity, reason, ruleId}, file, files, count}: Group): string {
  const where = `${file}:${place?.start.line ?? 1}:${place?.start.column ?? 1}`
  const times =
    count > 1 ? ` (${count} times${files.size > 1 ? `, on ${files.size} pages` : ''})` : ''
  return `${where}: ${severity}: ${reason} [${ruleId}]${times}`
}

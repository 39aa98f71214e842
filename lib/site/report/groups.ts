import {phrase, spell, type Wording} from '../../messages/command-text.js'
import {severityRanks} from '../../messages/print.js'
import {printable, type Message} from '../messages.js'

/** One fault, wherever it was found. */
export interface Group {
  first: Message
  file: string | undefined
  count: number
  files: Set<string | undefined>
}

/** The faults that a log has room for, worst first, and how many messages of each rule that leaves out. */
export interface Selection {
  groups: Group[]
  left: [ruleId: string, count: number][]
}

/** Readers meet these, while browsers get over most faults of markup. The first may be the cause of the others. */
const firstRules = ['base-path-missing', 'broken-link', 'broken-anchor']

/** Each dead link has to be mended by itself, while a few faults of markup show what a rule is about. */
const mostOfRule = (ruleId: string): number => (firstRules.includes(ruleId) ? 10 : 3)

/** Gathers the messages of a run, so that what a layout repeats on every page is told once. */
export class Groups {
  private readonly rules = new Map<string, Map<string, Group>>()

  add(file: string | undefined, message: Message): void {
    const rule = `${message.severity} ${message.ruleId}`
    const groups = this.rules.get(rule) ?? new Map<string, Group>()
    this.rules.set(rule, groups)
    let group = groups.get(faultOf(message))
    if (!group) {
      // A text that was cut from a page keeps all of that page in memory, and a copy does not.
      const first = structuredClone(message)
      groups.set(faultOf(first), (group = {first, file, count: 0, files: new Set()}))
    }
    group.count++
    group.files.add(file)
  }

  /** Among the rules of one severity, each gets a place before any gets a second. */
  select(room: number): Selection {
    const rules = [...this.rules.values()]
      .map((groups) => [...groups.values()].sort((left, right) => right.count - left.count))
      .map((groups) => ({groups, total: sum(groups), ...(groups[0] as Group).first}))
      .sort((left, right) => rankOf(left) - rankOf(right) || right.total - left.total)
    const chosen = new Set(
      rules
        .flatMap(({groups, ruleId, severity}) =>
          groups.slice(0, mostOfRule(ruleId)).map((group, turn) => ({group, turn, severity}))
        )
        .sort(
          (left, right) =>
            severityRanks[left.severity] - severityRanks[right.severity] || left.turn - right.turn
        )
        .slice(0, room)
        .map(({group}) => group)
    )
    return {
      groups: rules.flatMap(({groups}) => groups.filter((group) => chosen.has(group))),
      left: rules.flatMap(({groups, ruleId}) => {
        const count = sum(groups.filter((group) => !chosen.has(group)))
        return count > 0 ? [[ruleId, count]] : []
      })
    }
  }
}

/** What tells a fault from the others of its rule. Pages in deeper folders name one sheet with more `../`. */
export function faultOf({fault, reason}: Message): string {
  return fault ?? reason.replaceAll('../', '')
}

/** ` (3 times, on 2 pages)`, or nothing for a fault that is there once. */
export function describeRepeats({count, files}: Group, wording: Wording): string {
  if (count === 1) return ''
  const pages = phrase('page-count', {count: files.size})
  return ` (${spell(phrase(files.size > 1 ? 'repeated-on-pages' : 'repeated', {count, pages}), wording)})`
}

/** The second line shows the markup, as tidying moves it from its place. */
export function describeGroup(group: Group, wording: Wording): string {
  const {place, severity, reason, ruleId, excerpt} = group.first
  const where = `${group.file ?? 'stdin'}:${place?.start.line ?? 1}:${place?.start.column ?? 1}`
  const line = `${where}: ${severity}: ${reason} [${ruleId}]${describeRepeats(group, wording)}`
  return printable(line) + (excerpt ? `\n  | ${printable(excerpt)}` : '')
}

function rankOf({severity, ruleId}: Message): number {
  const index = firstRules.indexOf(ruleId)
  return (
    severityRanks[severity] * (firstRules.length + 1) + (index === -1 ? firstRules.length : index)
  )
}

function sum(groups: readonly Group[]): number {
  return groups.reduce((total, {count}) => total + count, 0)
}

import type {Position} from 'unist'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {RuleId} from '../messages/catalogue/index.js'
import {spellArguments, type TextArguments} from '../messages/command-text.js'
import {createMessage, severityOf} from '../messages/create.js'
import type {Directives} from '../messages/directives.js'
import {Reporter} from '../messages/reporter.js'
import type {Severity} from '../messages/types.js'
import type {Options, Settings} from '../options/table.js'

/** A message as plain data, which can cross between threads and be cached. */
export interface Message {
  severity: Severity
  ruleId: string
  reason: string
  place?: Position
  /** What tells this fault from others of its rule, where the reason would not do. */
  fault?: string
  /** The markup at its place. */
  excerpt?: string
  /** The baseline has it. */
  isKnown?: boolean
}

/** What a run has found out about a file, before the options have muted or worded it. */
export interface Finding {
  id: RuleId
  args?: TextArguments
  place?: Position
  fault?: Message['fault']
  /** The input is unusable, which no option mutes. */
  isFatal?: boolean
}

/** Keeps every message. A run decides for itself what is shown and what fails it. */
export function keepingAllMessages({
  failOn,
  showInfo
}: Options | Settings): Pick<
  Settings,
  'showInfo' | 'showWarnings' | 'showErrors' | 'printMessages' | 'failOn'
> {
  return {
    showInfo: failOn === 'info' || showInfo !== false,
    showWarnings: true,
    showErrors: Number.MAX_SAFE_INTEGER,
    printMessages: false,
    failOn: false
  }
}

export function toPlainMessage(message: VFileMessage): Message {
  return {
    severity: severityOf(message),
    ruleId: message.ruleId ?? '',
    reason: message.reason,
    place: message.place as Position | undefined
  }
}

/** Passes findings through the reporter that the plugins use, so the same options apply to them. */
export function messagesFor(
  path: string | undefined,
  findings: readonly Finding[],
  settings: Settings,
  directives?: Directives
): Message[] {
  if (findings.length === 0) return []
  const file = new VFile({path})
  const reporter = new Reporter(file, {...settings, ...keepingAllMessages(settings)})
  reporter.obey(directives)
  const faults: Message['fault'][] = []
  for (const {id, args: texts = {}, place, fault, isFatal} of findings) {
    const args = spellArguments(texts, settings)
    const index = file.messages.length
    if (isFatal) file.messages.push(createMessage({id, severity: 'error', args}, file, settings))
    else reporter.report(id, {position: place}, [], args)
    if (file.messages.length > index) faults[index] = fault
  }
  reporter.finish()
  return file.messages.map((message, index) => ({...toPlainMessage(message), fault: faults[index]}))
}

const longestExcerpt = 90

/** The markup at a message's place, on one line. It starts at a tag if one is near, to be found again. */
export function excerptAt({start, end}: Position, source: string): string | undefined {
  const {offset = 0} = start
  if ((end.offset ?? 0) <= offset) return undefined
  const lead = source.slice(Math.max(offset - longestExcerpt / 2, 0), offset)
  const tagStart = /<[a-z][^<]*$/i.exec(lead)?.[0] ?? lead.slice(lead.lastIndexOf('\n') + 1)
  const from = source[offset] === '<' ? offset : offset - tagStart.length
  // Indentation does not count, so more is read than is shown.
  const text = source.slice(from, from + longestExcerpt * 4)
  // What follows on other lines has nothing to do with it.
  const lineEnd = text.indexOf('\n', (end.offset ?? 0) - from)
  const line = (lineEnd === -1 ? text : text.slice(0, lineEnd)).replace(/\s+/g, ' ').trim()
  const isWhole = text.startsWith('<') || from === 0 || source[from - 1] === '\n'
  const shown = line.slice(0, longestExcerpt).replace(/\p{Surrogate}/gu, '')
  return (isWhole ? '' : '…') + shown + (line.length > longestExcerpt ? '…' : '')
}

/** A file's name may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\0-\x1F\x7F-\x9F]/g, escapeCharacter)
}

/** As JSON writes it: `\u001b`. */
export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

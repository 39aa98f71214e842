import type {Nodes} from 'hast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {MessageSettings} from '../options/messages.js'
import {catalogue, type RuleId} from './catalogue/index.js'
import {french} from './locales/fr.js'
import type {MessageArguments, Severity} from './types.js'

export const messageSource = 'rehype-tidy'

const longestArgument = 100

export interface Finding {
  id: RuleId
  severity: Severity
  args: MessageArguments
  place?: Position
  ancestors?: Nodes[]
}

export function createMessage(
  {id, severity, args, place, ancestors}: Finding,
  file: VFile,
  settings: MessageSettings
): VFileMessage {
  const text =
    settings.catalogue[id] ??
    (settings.language === 'fr' && french[id] ? french[id] : catalogue[id].text)
  const reason = text.replace(/\{(\w+)\}/g, (whole, name: string) => shorten(args[name] ?? whole))

  // A message is an Error whose stack is thrown away; not capturing one makes it far cheaper.
  const {stackTraceLimit} = Error
  Error.stackTraceLimit = 0
  const message = new VFileMessage(reason, {ancestors, place, ruleId: id, source: messageSource})
  Error.stackTraceLimit = stackTraceLimit

  message.fatal = severity === 'info' ? undefined : severity === 'error'
  if (args.actual !== undefined) message.actual = String(args.actual)
  if (args.expected !== undefined) message.expected = [String(args.expected)]
  if (file.path) {
    message.file = file.path
    message.name = `${file.path}:${message.name}`
  }
  return message
}

export function severityOf(message: VFileMessage): Severity {
  return message.fatal ? 'error' : message.fatal === false ? 'warning' : 'info'
}

/** Keeps a message on one line, and the page's control characters out of a terminal. */
function shorten(value: string | number): string {
  const text = String(value)
  const cut = text.length > longestArgument ? `${text.slice(0, longestArgument - 1)}…` : text
  return cut.replace(/[\0-\x1F\x7F-\x9F]+/g, ' ')
}

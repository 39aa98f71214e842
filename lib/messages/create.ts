import type {Nodes} from 'hast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {MessageArguments, MessageSettings, Severity} from './types.js'

export const messageSource = 'rehype-tidy'

const longestArgument = 100
const longestLongArgument = 2000

/** A message before it is put in words. */
export interface Draft {
  /** It may be a finer id. */
  id: string
  severity: Severity
  args: MessageArguments
  place?: Position
  ancestors?: Nodes[]
}

/**
 * Has the fields and the prototype of a `VFileMessage`, without running the constructor of `Error`,
 * which would cost more than finding most faults does.
 */
class Message {
  readonly cause = undefined
  readonly note = undefined
  readonly url = undefined
  readonly stack = ''
  readonly source = messageSource
  readonly ancestors: Nodes[] | undefined
  readonly place: Position | undefined
  readonly line: number | undefined
  readonly column: number | undefined
  readonly ruleId: string
  readonly finerId: string | undefined
  readonly fatal: boolean | undefined
  readonly actual: string | undefined
  readonly expected: string[] | undefined
  readonly message: string
  readonly name: string

  constructor(
    {id, severity, args, place, ancestors}: Draft,
    readonly reason: string,
    readonly file: string
  ) {
    this.ancestors = ancestors
    this.place = place
    this.line = place?.start.line
    this.column = place?.start.column
    this.ruleId = ruleIdOf(id)
    this.finerId = id === this.ruleId ? undefined : id
    this.fatal = severity === 'info' ? undefined : severity === 'error'
    this.actual = args.actual === undefined ? undefined : String(args.actual)
    this.expected = args.expected === undefined ? undefined : [String(args.expected)]
    this.message = reason
    const range = place
      ? `${this.line}:${this.column}-${place.end.line}:${place.end.column}`
      : '1:1'
    this.name = file ? `${file}:${range}` : range
  }
}
Object.setPrototypeOf(Message.prototype, VFileMessage.prototype)

export function createMessage(draft: Draft, file: VFile, settings: MessageSettings): VFileMessage {
  const reason = reasonFor(draft.id, draft.args, settings)
  return new Message(draft, reason, file.path ?? '') as unknown as VFileMessage
}

/** `invalid-content` for the finer id `invalid-content/only-one`. Any other id is its rule's. */
export function ruleIdOf(id: string): string {
  const slash = id.indexOf('/')
  return slash === -1 ? id : id.slice(0, slash)
}

function textOf(id: string, {rulebook, language, catalogue}: MessageSettings): string {
  const rule = rulebook.rules[id]
  const translated = language === 'fr' ? (rule?.french ?? rulebook.french[id]) : undefined
  // The user's text for a rule also stands for those of its finer ids that are whole messages.
  const own = catalogue[id] ?? (rule?.fills ? undefined : catalogue[ruleIdOf(id)])
  return own ?? translated ?? rule?.text ?? id
}

/** Adds the argument that the text of a finer id stands for. */
export function withFinerText(
  id: string,
  args: MessageArguments,
  settings: MessageSettings
): MessageArguments {
  const fills = settings.rulebook.rules[id]?.fills
  return fills && !(fills in args) ? {...args, [fills]: fillIn(textOf(id, settings), args)} : args
}

export function reasonFor(id: string, args: MessageArguments, settings: MessageSettings): string {
  const {fills, hasLongArguments} = settings.rulebook.rules[id] ?? {}
  const text = textOf(fills ? ruleIdOf(id) : id, settings)
  return fillIn(text, withFinerText(id, args, settings), hasLongArguments)
}

/** A real `Error` in place of a message, for throwing. */
export function toError(message: VFileMessage): VFileMessage {
  return Object.assign(new VFileMessage(message.reason), message, {fatal: true})
}

export function severityOf(message: VFileMessage): Severity {
  return message.fatal ? 'error' : message.fatal === false ? 'warning' : 'info'
}

/** Texts cut at their `{name}` places, so that every second piece is a name. */
const templates = new Map<string, string[]>()

export function fillIn(text: string, args: MessageArguments, hasLongArguments = false): string {
  const longest = hasLongArguments ? longestLongArgument : longestArgument
  let pieces = templates.get(text)
  if (!pieces) templates.set(text, (pieces = text.split(/\{(\w+)\}/)))
  let result = pieces[0] ?? ''
  for (let index = 1; index < pieces.length; index += 2) {
    const name = pieces[index] ?? ''
    result += shorten(args[name] ?? `{${name}}`, longest) + pieces[index + 1]
  }
  return result
}

const control = /[\0-\x1F\x7F-\x9F]/

/** Keeps a message on one line, and the page's control characters out of a terminal. */
function shorten(value: string | number, longest: number): string {
  const text = String(value)
  const cut = text.length > longest ? `${text.slice(0, longest - 1)}…` : text
  return control.test(cut) ? cut.replace(/[\0-\x1F\x7F-\x9F]+/g, ' ') : cut
}

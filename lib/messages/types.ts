import type {VFileMessage} from 'vfile-message'
import type {attributeLocator} from '../tree/source.js'

declare module 'vfile-message' {
  interface VFileMessage {
    /** Where a rule of rehype-tidy covers many faults, the name of this one: `invalid-content/only-one`. */
    finerId?: string
  }
}

export type Severity = 'info' | 'warning' | 'error'

/**
 * The values for the `{name}` places of a text. Three names do more: `actual` and `expected` are
 * copied to the message, and `attribute` narrows its place to that attribute.
 */
export type MessageArguments = Record<string, string | number>

export interface Rule {
  severity: Severity
  /** What was found, then what was expected or done. */
  text: string
  /** The rules of `lib/rules` carry their French. That of the others is in `locales/`. */
  french?: string
  /** Under a finer id, `rule/name`: the text is this argument of that of `rule`, and no whole message. */
  fills?: 'reason' | 'expected'
  /** HTML Tidy's keys for the same fault. */
  tidy?: string[]
  /** Its arguments are paths, links or sentences, which are of no use when cut short. */
  hasLongArguments?: boolean
}

export function info(text: string, ...tidy: string[]): Rule {
  return {severity: 'info', text, tidy}
}

export function warning(text: string, ...tidy: string[]): Rule {
  return {severity: 'warning', text, tidy}
}

export function error(text: string, ...tidy: string[]): Rule {
  return {severity: 'error', text, tidy}
}

/** Sees each message before it is added to the file. Return `false` to drop it. */
export type MessageCallback = (
  message: VFileMessage,
  details: {id: string; args: MessageArguments; severity: Severity}
) => unknown

/** What the options of `options/messages.ts` resolve to, and the rules of the plugin that got them. */
export interface MessageSettings {
  rulebook: Rulebook
  mute: string[]
  severity: Record<string, Severity | 'off'>
  onMessage: MessageCallback | undefined
  showInfo: boolean
  showWarnings: boolean
  showErrors: number
  showMetaChange: boolean
  messageLimit: number
  language: 'en' | 'fr'
  catalogue: Record<string, string>
  printMessages: boolean | Severity
  failOn: false | Severity
}

/** The rules that a plugin can report, by id, and their French texts. */
export interface Rulebook {
  rules: Record<string, Rule>
  french: Record<string, string | undefined>
  /** It has the rules of every plugin, so a name that is not in it is a mistake. */
  isComplete?: boolean
  /** Not set where no rule points at an attribute, which saves a bundle the reader of tags. */
  attributeLocator?: typeof attributeLocator
}

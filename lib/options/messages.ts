import type {MessageCallback, Severity} from '../messages/types.js'
import type {AnyRuleId} from '../rules/rulebook.js'
import {
  boolean,
  callback,
  choice,
  differsFromTidy,
  growingNames,
  integer,
  record,
  type Option,
  type OptionsOf
} from './kinds.js'

/** One of our ids, or one of HTML Tidy's keys. */
export type RuleName = AnyRuleId | Uppercase<string> | `${string}_${string}`

/**
 * A list that is written out is checked, so that a misspelt id does not compile. TypeScript sees such
 * a list as having an item `0`, and a variable of the type `string[]` as not having one.
 */
type RuleNames = readonly RuleName[] | (readonly string[] & {0?: never}) | string

const level = choice(['off', 'info', 'warning', 'error'], 'warning')

/** Every plugin takes these. */
export const messageOptions = {
  /** Rules to silence, by id (`missing-doctype`) or by HTML Tidy's key (`MISSING_DOCTYPE`). */
  mute: growingNames() as Option<RuleNames, string[]>,
  /** Another severity for rules, by id or by HTML Tidy's key: `off`, `info`, `warning` or `error`. */
  severity: record<Severity | 'off'>(`an object whose values are ${level.expected}`, level.read),
  /** A function `(message, {id, args, severity})` that sees each message. Return `false` to drop it. */
  onMessage: callback<MessageCallback>(),
  /** Report information: the routine changes that were asked for. */
  showInfo: boolean(true),
  /** Report warnings: faults in the input. */
  showWarnings: boolean(true),
  /** How many errors to report for one file. A fatal error is always reported. */
  showErrors: integer(6),
  /** Report when the declared encoding is added or changed. */
  showMetaChange: differsFromTidy(boolean(true), 'no', 'Every change is reported.'),
  /** The most messages of one rule; the rest are counted. 0 is no limit. */
  messageLimit: integer(100),
  /** The language of messages: `en` or `fr`. */
  language: choice(['en', 'fr'], 'en'),
  /** Your own message texts, by rule id, with `{name}` for each argument. */
  catalogue: record<string>('an object of texts by rule id', (value) =>
    typeof value === 'string' ? value : undefined
  ),
  /** Print messages to the console: `true` for all, or from `info`, `warning` or `error` up. */
  printMessages: choice([false, true, 'info', 'warning', 'error'], false),
  /** Throw, and so fail the build, on a message from `info`, `warning` or `error` up. */
  failOn: choice([false, 'info', 'warning', 'error'], false)
}

export type MessageOptions = OptionsOf<typeof messageOptions>

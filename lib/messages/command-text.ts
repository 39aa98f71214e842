import {commandPhrases} from './catalogue/command.js'
import {fillIn} from './create.js'
import {commandPhraseTexts} from './locales/fr/command.js'
import type {MessageArguments} from './types.js'

export type PhraseId = keyof typeof commandPhrases
export type TextArguments = Record<string, Text | number>

/** Plain data, so that it can come from another thread, or from before the language is known. */
export interface Phrase {
  id: PhraseId
  args: TextArguments
}

/** A string is what we cannot translate, such as a path or a library's error. */
export type Text = Phrase | string

/** The options that choose the words. */
export interface Wording {
  language?: string | null
  catalogue?: Record<string, string> | null
}

export function phrase(id: PhraseId, args: TextArguments = {}): Phrase {
  return {id, args}
}

export function spell(text: Text, wording: Wording = {}): string {
  if (typeof text === 'string') return text
  const {id, args} = text
  const isFrench = wording.language?.toLowerCase() === 'fr'
  const forms = wording.catalogue?.[id] ?? (isFrench ? commandPhraseTexts : commandPhrases)[id]
  const [singular = '', plural = singular] = forms.split('|')
  const isSingular = args.count === 1 || (isFrench && args.count === 0)
  return fillIn(isSingular ? singular : plural, spellArguments(args, wording), true)
}

export function spellArguments(args: TextArguments, wording: Wording): MessageArguments {
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => [
      name,
      typeof value === 'number' ? value : spell(value, wording)
    ])
  )
}

/** An error that can be told in any language. Its own `message` is the English. */
export class PhraseError extends Error {
  constructor(
    readonly text: Text,
    options?: ErrorOptions
  ) {
    super(spell(text), options)
  }
}

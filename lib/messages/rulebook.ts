import {sharedRules} from './catalogue/shared.js'
import {sharedTexts} from './locales/fr/shared.js'
import type {Rulebook} from './types.js'

/** A plugin's own rules and their French texts, with those that any plugin may report. */
export function rulebookOf(rules: Rulebook['rules'], french: Rulebook['french'] = {}): Rulebook {
  return {rules: {...sharedRules, ...rules}, french: {...sharedTexts, ...french}}
}

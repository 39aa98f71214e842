import {sharedRules, pageRules} from './catalogue/shared.js'
import {sharedTexts} from './locales/fr/shared.js'
import type {Rulebook} from './types.js'
import {attributeLocator} from '../tree/source.js'

/** A plugin's own rules and their French texts, with those that any plugin may report. */
export function rulebookOf(rules: Rulebook['rules'], french: Rulebook['french'] = {}): Rulebook {
  return {...englishRulebookOf({...pageRules, ...rules}), french: {...sharedTexts, ...french}}
}

/** For the lite plugins, which leave French out of the bundle. */
export function englishRulebookOf(rules: Rulebook['rules']): Rulebook {
  return {rules: {...sharedRules, ...rules}, french: {}, attributeLocator}
}

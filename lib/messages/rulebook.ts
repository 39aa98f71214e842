import {cleaningRules} from './catalogue/cleaning.js'
import {inputRules} from './catalogue/input.js'
import {outputRules} from './catalogue/output.js'
import {templateRules} from './catalogue/templates.js'
import {cleaningTexts} from './locales/fr/cleaning.js'
import {inputTexts} from './locales/fr/input.js'
import {outputTexts} from './locales/fr/output.js'
import {templateTexts} from './locales/fr/templates.js'
import type {Rulebook} from './types.js'

/** The rules that any plugin may report. One that has more of its own adds them with `extend`. */
export const commonRulebook: Rulebook = {
  rules: {...inputRules, ...cleaningRules, ...outputRules, ...templateRules},
  french: {...inputTexts, ...cleaningTexts, ...outputTexts, ...templateTexts}
}

export function extend(rules: Rulebook['rules'], french: Rulebook['french']): Rulebook {
  return {rules: {...commonRulebook.rules, ...rules}, french: {...commonRulebook.french, ...french}}
}

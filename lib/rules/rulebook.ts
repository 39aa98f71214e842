import {catalogue, type RuleId} from '../messages/catalogue/index.js'
import {french} from '../messages/locales/fr.js'
import type {Rulebook} from '../messages/types.js'
import {accessibilityChecks} from './accessibility/index.js'
import {rulesOf} from './check.js'
import type {commonRules} from './common.js'
import {htmlChecks} from './html/index.js'
import {attributeLocator} from '../tree/source.js'

const checks = [...htmlChecks, ...accessibilityChecks]

/** The rules of every plugin, and of the command. */
export const wholeRulebook: Rulebook = {
  rules: {...catalogue, ...rulesOf(checks)},
  french,
  isComplete: true,
  attributeLocator
}

/** What `mute` and `severity` take: the id of any rule, or a finer id. Ids are never renamed or removed. */
export type AnyRuleId =
  RuleId | keyof typeof commonRules | NonNullable<(typeof checks)[number]['id']>

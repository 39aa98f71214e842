import {otherRuleNames} from './other-rule-names.js'
import {isTidyKey, namesOfRule, normalizeName} from './rule-names.js'
import {commonRulebook} from './rulebook.js'
import {likelySpelling} from './spelling.js'
import type {MessageSettings, Severity} from './types.js'

export type Level = Severity | 'off'

/** Severities by the name of a rule, in order. Of two names for one rule, the later counts. */
export type Levels = [name: string, level: Level][]

/** The severities that options give to rules. Throws on an id that names no rule. */
export function levelsFromOptions(
  settings: Pick<MessageSettings, 'mute' | 'severity' | 'showMetaChange'>
): Levels {
  const levels: Levels = settings.showMetaChange ? [] : [['charset-declared', 'off']]
  const set = (option: string, written: string, level: Level): void => {
    const name = normalizeName(written)
    if (!isTidyKey(written) && !knownNames().includes(name)) {
      const likely = likelySpelling(written, knownNames())
      const advice = likely ? `did you mean \`${likely}\`?` : 'expected the id of a rule'
      throw new TypeError(`Unknown rule \`${written}\` in option \`${option}\`, ${advice}`)
    }
    levels.push([name, level])
  }
  for (const [name, level] of Object.entries(settings.severity)) set('severity', name, level)
  for (const name of settings.mute) set('mute', name, 'off')
  return levels
}

function knownNames(): string[] {
  const common = Object.entries(commonRulebook.rules).flatMap(([id, rule]) => namesOfRule(id, rule))
  return [...common, ...otherRuleNames]
}

export function levelFor(names: readonly string[], levels: Levels): Level | undefined {
  return levels.findLast(([name]) => names.includes(name))?.[1]
}

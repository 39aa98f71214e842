import {ruleIdOf} from './create.js'
import {likelySpelling} from './spelling.js'
import type {MessageSettings, Rulebook, Severity} from './types.js'

export type Level = Severity | 'off'

/** Severities by the name of a rule, in order. Of two names for one rule, the later counts. */
export type Levels = [name: string, level: Level][]

/** A rule may be named by its id or by one of HTML Tidy's keys, in any case. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replaceAll('_', '-')
}

/** All that a rule can be called in `mute`, `severity` and comments. */
export function namesOfRule(id: string, {rules}: Rulebook): string[] {
  const ruleId = ruleIdOf(id)
  return [...new Set([id, ruleId]), ...(rules[ruleId]?.tidy ?? []).map(normalizeName)]
}

/**
 * Throws on a name in `mute` or `severity` that is no rule's. One list may serve several plugins, so
 * a plugin that has only its own rules throws only on a name that is one slip from one of those.
 */
export function checkRuleNames(
  {mute, severity}: Pick<MessageSettings, 'mute' | 'severity'>,
  rulebook: Rulebook
): void {
  let known: string[] | undefined
  for (const [option, names] of Object.entries({severity: Object.keys(severity), mute})) {
    for (const name of names) {
      // HTML Tidy has hundreds of keys. Those that we have no rule for stay valid in its users' files.
      if (/^[A-Z][A-Z\d_]+$|_/.test(name) || Object.hasOwn(rulebook.rules, name)) continue
      known ??= Object.keys(rulebook.rules).flatMap((id) => namesOfRule(id, rulebook))
      if (known.includes(normalizeName(name))) continue
      const likely = likelySpelling(name, known, rulebook.isComplete ? undefined : 1)
      if (!likely && !rulebook.isComplete) continue
      const advice = likely ? `did you mean \`${likely}\`?` : 'expected the id of a rule'
      throw new TypeError(`Unknown rule \`${name}\` in option \`${option}\`, ${advice}`)
    }
  }
}

/** The severities that options give to rules. */
export function levelsFromOptions({mute, severity, showMetaChange}: MessageSettings): Levels {
  const levels: Levels = showMetaChange ? [] : [['charset-declared', 'off']]
  for (const [name, level] of Object.entries(severity)) levels.push([normalizeName(name), level])
  for (const name of mute) levels.push([normalizeName(name), 'off'])
  return levels
}

export function levelFor(names: readonly string[], levels: Levels): Level | undefined {
  return levels.findLast(([name]) => names.includes(name))?.[1]
}

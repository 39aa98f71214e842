import type {RuleId} from './catalogue/index.js'
import {catalogue} from './catalogue/index.js'
import type {Level} from './directives.js'
import {isTidyKey, rulesNamed} from './rule-names.js'
import {likelySpelling} from './spelling.js'
import type {MessageSettings} from './types.js'

/** The severities that options give to rules. Throws on an id that names no rule. */
export function levelsFromOptions(settings: MessageSettings): Map<RuleId, Level> {
  const levels = new Map<RuleId, Level>()
  const set = (option: string, name: string, level: Level): void => {
    const ids = rulesNamed(name)
    if (ids.length === 0 && !isTidyKey(name) && !name.includes('_')) {
      const likely = likelySpelling(name, Object.keys(catalogue))
      const advice = likely ? `did you mean \`${likely}\`?` : 'expected the id of a rule'
      throw new TypeError(`Unknown rule \`${name}\` in option \`${option}\`, ${advice}`)
    }
    for (const id of ids) levels.set(id, level)
  }
  if (!settings.showMetaChange) levels.set('charset-declared', 'off')
  for (const [name, level] of Object.entries(settings.severity)) set('severity', name, level)
  for (const name of settings.mute) set('mute', name, 'off')
  return levels
}

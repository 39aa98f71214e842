import {catalogue} from '../dist/lib/messages/catalogue/index.js'
import {namesOfRule} from '../dist/lib/messages/rule-names.js'
import {commonRulebook} from '../dist/lib/messages/rulebook.js'

/** The text of lib/messages/other-rule-names.ts. */
export function ruleNamesFile() {
  const names = Object.entries(catalogue).flatMap(([id, rule]) =>
    id in commonRulebook.rules ? [] : namesOfRule(id, rule)
  )
  return `// Made from the catalogue by \`npm run docs\`.

/** The rules that only some plugins carry. Every plugin knows their names, so one \`mute\` list serves all. */
export const otherRuleNames = \`${[...new Set(names)].sort().join('\n')}\`.split('\\n')
`
}

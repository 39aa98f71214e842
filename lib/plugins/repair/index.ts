import {allHosts} from '../../hosts/index.js'
import {inputRules} from '../../messages/catalogue/input.js'
import {repairRules} from '../../messages/catalogue/repair.js'
import {inputTexts} from '../../messages/locales/fr/input.js'
import {repairTexts} from '../../messages/locales/fr/repair.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {repairOptions, type RepairOptions} from '../../options/repair.js'
import {rulesOf} from '../../rules/check.js'
import {htmlChecks} from '../../rules/html/index.js'
import {createTransformer, type Transformer} from '../pass.js'
import {repair} from './repair.js'

const rulebook = rulebookOf(
  {...inputRules, ...repairRules, ...rulesOf(htmlChecks)},
  {...inputTexts, ...repairTexts}
)

/**
 * Reports faulty markup, and repairs what can be repaired without changing the look.
 *
 * @param options
 *   Which repairs to make, by HTML Tidy's names.
 * @example
 *   unified().use(rehypeParse).use(rehypeRepair, {checkOnly: true, failOn: 'warning'})
 */
export function rehypeRepair(options?: RepairOptions | null): Transformer {
  const settings = resolvePluginOptions({...repairOptions, ...pageOptions}, options, rulebook)
  return createTransformer(repair, settings, {
    effect: settings.checkOnly ? 'dry-run' : undefined,
    hosts: allHosts
  })
}

export default rehypeRepair
export type {RepairOptions as Options}

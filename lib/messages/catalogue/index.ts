import {cleaningRules} from './cleaning.js'
import {commandRules} from './command.js'
import {inputRules} from './input.js'
import {minifyRules} from './minify.js'
import {officeRules} from './office.js'
import {outputRules} from './output.js'
import {repairRules} from './repair.js'
import {sharedRules, pageRules} from './shared.js'
import {templateRules} from './templates.js'

/** The rules that the stages report as they work, by id. Those of the checks are in `lib/rules`. */
export const catalogue = {
  ...sharedRules,
  ...pageRules,
  ...inputRules,
  ...templateRules,
  ...repairRules,
  ...officeRules,
  ...cleaningRules,
  ...minifyRules,
  ...outputRules,
  ...commandRules
}

export type RuleId = keyof typeof catalogue

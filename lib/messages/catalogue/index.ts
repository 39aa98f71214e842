import {accessibilityRules} from './accessibility.js'
import {cleaningRules} from './cleaning.js'
import {commandRules} from './command.js'
import {inputRules} from './input.js'
import {officeRules} from './office.js'
import {outputRules} from './output.js'
import {repairRules} from './repair.js'
import {sharedRules} from './shared.js'
import {templateRules} from './templates.js'

/** Every rule, by id. Ids are public: they are never renamed or removed. */
export const catalogue = {
  ...sharedRules,
  ...inputRules,
  ...templateRules,
  ...repairRules,
  ...accessibilityRules,
  ...officeRules,
  ...cleaningRules,
  ...outputRules,
  ...commandRules
}

export type RuleId = keyof typeof catalogue

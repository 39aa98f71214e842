import type {RuleId} from '../catalogue/index.js'
import {cleaningTexts} from './fr/cleaning.js'
import {commandTexts} from './fr/command.js'
import {inputTexts} from './fr/input.js'
import {minifyTexts} from './fr/minify.js'
import {officeTexts} from './fr/office.js'
import {outputTexts} from './fr/output.js'
import {repairTexts} from './fr/repair.js'
import {sharedTexts} from './fr/shared.js'
import {templateTexts} from './fr/templates.js'

/** French texts. They are model-translated. */
export const french: Partial<Record<RuleId, string>> = {
  ...sharedTexts,
  ...inputTexts,
  ...templateTexts,
  ...repairTexts,
  ...officeTexts,
  ...cleaningTexts,
  ...minifyTexts,
  ...outputTexts,
  ...commandTexts
}

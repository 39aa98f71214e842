import {boolean, type OptionsOf, type SettingsOf} from './kinds.js'
import type {MessageOptions} from './messages.js'
import {doctypeOptions, shapeOptions, tagOptions} from './shared.js'

export const repairOptions = {
  /** Report faults, and change nothing. */
  checkOnly: boolean(false),
  ...doctypeOptions,
  ...shapeOptions,
  ...tagOptions
}

export type RepairOptions = OptionsOf<typeof repairOptions> & MessageOptions
export type RepairSettings = SettingsOf<typeof repairOptions>

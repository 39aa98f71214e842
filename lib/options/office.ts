import {boolean, type OptionsOf, type SettingsOf} from './kinds.js'
import type {MessageOptions} from './messages.js'

/** These are also options of `rehypeTidy` itself, where they work without `office`. */
export const punctuationOptions = {
  /** Turn smart quotes, dashes and non-breaking spaces into plain ones. */
  bare: boolean(false),
  /** Turn smart quotes and dashes into plain ones. */
  asciiChars: boolean(false)
}

export const officeOptions = {
  ...punctuationOptions
}

export type OfficeOptions = OptionsOf<typeof officeOptions> & MessageOptions
export type OfficeSettings = SettingsOf<typeof officeOptions>

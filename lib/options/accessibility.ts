import type {PageOptions} from './page.js'
import {integer, type OptionsOf, type SettingsOf} from './kinds.js'
import type {PluginOptions} from './plugin.js'

export const accessibilityOptions = {
  /** Give accessibility advice: 1 to 3 for WCAG's A to AAA, 0 for none. `rehypeAccessibility` defaults to 2. */
  accessibilityCheck: integer(2, 3)
}

export type AccessibilityOptions = OptionsOf<typeof accessibilityOptions> &
  PageOptions &
  PluginOptions
export type AccessibilitySettings = SettingsOf<typeof accessibilityOptions>

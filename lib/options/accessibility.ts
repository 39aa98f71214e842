import type {PageOptions} from './page.js'
import {integer, type OptionsOf, type SettingsOf} from './kinds.js'
import type {PluginOptions} from './plugin.js'

export const accessibilityOptions = {
  /**
   * The level of accessibility advice: 1 to 3 for WCAG's A to AAA, 0 for none. The default is 2 in
   * `rehypeAccessibility`, and 0 elsewhere.
   */
  accessibilityCheck: integer(2, 3)
}

export type AccessibilityOptions = OptionsOf<typeof accessibilityOptions> &
  PageOptions &
  PluginOptions
export type AccessibilitySettings = SettingsOf<typeof accessibilityOptions>

import {names, type OptionsOf, type SettingsOf} from './kinds.js'
import type {PluginOptions} from './plugin.js'

export const stripNamespacesOptions = {
  /** Prefixes whose elements, attributes and declarations stay. */
  keep: names(),
  /** Prefixes whose elements are removed together with their content. */
  remove: names()
}

export type StripNamespacesOptions = OptionsOf<typeof stripNamespacesOptions> & PluginOptions
export type StripNamespacesSettings = SettingsOf<typeof stripNamespacesOptions>

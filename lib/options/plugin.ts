import {checkRuleNames} from '../messages/levels.js'
import type {MessageSettings, Rulebook} from '../messages/types.js'
import {boolean, type OptionsOf, type SettingsOf, type Table} from './kinds.js'
import {messageOptions, type MessageOptions} from './messages.js'
import {resolveOptions} from './resolve.js'

export const hostOptions = {
  /** Leave all of Markdown's raw HTML as elements, scripts included, and not only harmless markup. */
  allowDangerousHtml: boolean(false)
}

/** What every tree plugin takes. */
export type PluginOptions = OptionsOf<typeof hostOptions> & MessageOptions
export type PluginSettings = SettingsOf<typeof hostOptions> & MessageSettings

/** Checks a plugin's options, together with those that every plugin takes. */
export function resolvePluginOptions<T extends Table>(
  table: T,
  options: unknown,
  rulebook: Rulebook
): SettingsOf<T> & PluginSettings {
  const settings = resolveOptions(
    {...table, ...hostOptions, ...messageOptions},
    options
  ) as SettingsOf<T> & PluginSettings
  checkRuleNames(settings, rulebook)
  if (settings.language === 'fr' && Object.keys(rulebook.french).length === 0)
    throw new TypeError(
      'The lite plugins have only English messages; import from `rehype-tidy`, or give a `catalogue`'
    )
  return {...settings, rulebook}
}

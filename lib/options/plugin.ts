import {levelsFromOptions} from '../messages/levels.js'
import type {MessageSettings} from '../messages/types.js'
import type {SettingsOf, Table} from './kinds.js'
import {messageOptions} from './messages.js'
import {resolveOptions} from './resolve.js'

/** Checks a plugin's options, together with the message options that every plugin takes. */
export function resolvePluginOptions<T extends Table>(
  table: T,
  options: unknown
): SettingsOf<T> & MessageSettings {
  const settings = resolveOptions({...table, ...messageOptions}, options) as SettingsOf<T> &
    MessageSettings
  levelsFromOptions(settings)
  return settings
}

import {resolvePluginOptions} from '../../options/plugin.js'
import {allowlistOptions, type AllowlistOptions} from '../../options/allowlist.js'
import {createTransformer, type Transformer} from '../pass.js'
import {filterByAllowlist, policyFor} from './filter.js'

/** Keeps only allowed tags and attributes. Its presets are safe for untrusted HTML. */
export function rehypeAllowlist(options?: AllowlistOptions | null): Transformer {
  const settings = resolvePluginOptions(allowlistOptions, options)
  policyFor(settings)
  return createTransformer(filterByAllowlist, settings)
}

export default rehypeAllowlist
export type {AllowlistOptions as Options}

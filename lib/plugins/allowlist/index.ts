import {cleaningRules} from '../../messages/catalogue/cleaning.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {allowlistOptions, type AllowlistOptions} from '../../options/allowlist.js'
import {createTransformer, type Transformer} from '../pass.js'
import {filterByAllowlist, policyFor} from './filter.js'

/**
 * Keeps only allowed tags and attributes. Its presets are safe for untrusted HTML.
 *
 * @param options
 *   A preset or a schema, and the parts of it to replace.
 * @example
 *   unified().use(rehypeParse, {fragment: true}).use(rehypeAllowlist, {preset: 'github'})
 */
export function rehypeAllowlist(options?: AllowlistOptions | null): Transformer {
  const settings = resolvePluginOptions(
    allowlistOptions,
    options,
    rulebookOf(cleaningRules, cleaningTexts)
  )
  policyFor(settings)
  return createTransformer(filterByAllowlist, settings, {filters: true})
}

export default rehypeAllowlist
export type {AllowlistOptions as Options}

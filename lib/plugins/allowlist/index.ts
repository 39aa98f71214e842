import {allHosts} from '../../hosts/index.js'
import {allowlistRules} from '../../messages/catalogue/allowlist.js'
import {namespaceRules} from '../../messages/catalogue/namespaces.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {type AllowlistOptions, allowlistOptions} from '../../options/allowlist.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {type Transformer, createTransformer} from '../pass.js'
import {policyFor} from './filter.js'
import {readAndFilter} from './full.js'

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
    rulebookOf({...namespaceRules, ...allowlistRules}, cleaningTexts)
  )
  policyFor(settings)
  return createTransformer(readAndFilter, settings, {filters: true, hosts: allHosts})
}

export default rehypeAllowlist
export type {AllowlistOptions as Options}
export {presets} from './preset-options.js'

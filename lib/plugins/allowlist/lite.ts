import {allowlistRules} from '../../messages/catalogue/allowlist.js'
import {namespaceRules} from '../../messages/catalogue/namespaces.js'
import {englishRulebookOf} from '../../messages/rulebook.js'
import {allowlistOptions, type AllowlistOptions} from '../../options/allowlist.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {createTransformer, type Transformer} from '../pass.js'
import {filterByAllowlist, policyFor} from './filter.js'

/** Keeps only allowed tags and attributes. `raw` nodes become text. It does not take MDX. */
export function rehypeAllowlist(options?: AllowlistOptions | null): Transformer {
  const settings = resolvePluginOptions(
    allowlistOptions,
    options,
    englishRulebookOf({...namespaceRules, ...allowlistRules})
  )
  if (settings.stripCdata)
    throw new TypeError('`stripCdata` needs a parser; import the allowlist from `rehype-tidy`')
  policyFor(settings)
  return createTransformer(filterByAllowlist, settings, {filters: true, hosts: {}})
}

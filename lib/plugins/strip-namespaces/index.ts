import {allHosts} from '../../hosts/index.js'
import {namespaceRules} from '../../messages/catalogue/namespaces.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  type StripNamespacesOptions,
  stripNamespacesOptions
} from '../../options/strip-namespaces.js'
import {type Transformer, createTransformer} from '../pass.js'
import {stripAllNamespaces} from './full.js'

/**
 * Removes prefixed tags and attributes, such as `<o:p>`, and keeps their text.
 *
 * @param options
 *   Prefixes to keep, or to remove with their content.
 * @example
 *   unified().use(rehypeParse).use(rehypeStripNamespaces, {keep: ['fb']})
 */
export function rehypeStripNamespaces(options?: StripNamespacesOptions | null): Transformer {
  const settings = resolvePluginOptions(
    stripNamespacesOptions,
    options,
    rulebookOf(namespaceRules, cleaningTexts)
  )
  return createTransformer(stripAllNamespaces, settings, {hosts: allHosts})
}

export default rehypeStripNamespaces
export type {StripNamespacesOptions as Options}

import {cleaningRules} from '../../messages/catalogue/cleaning.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  stripNamespacesOptions,
  type StripNamespacesOptions
} from '../../options/strip-namespaces.js'
import {createTransformer, type Transformer} from '../pass.js'
import {stripNamespaces} from './strip.js'

/**
 * Removes prefixed tags and attributes, such as `<o:p>`, and keeps their text.
 *
 * @param options
 *   Prefixes to keep, or to remove with their content.
 * @example
 *   unified().use(rehypeParse).use(rehypeStripNamespaces, {keep: ['fb']})
 */
export function rehypeStripNamespaces(options?: StripNamespacesOptions | null): Transformer {
  return createTransformer(
    stripNamespaces,
    resolvePluginOptions(stripNamespacesOptions, options, rulebookOf(cleaningRules, cleaningTexts))
  )
}

export default rehypeStripNamespaces
export type {StripNamespacesOptions as Options}

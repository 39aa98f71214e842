import {liftJsx} from '../../hosts/mdx.js'
import {namespaceRules} from '../../messages/catalogue/namespaces.js'
import {readDirectives} from '../../messages/directives.js'
import {englishRulebookOf} from '../../messages/rulebook.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  stripNamespacesOptions,
  type StripNamespacesOptions
} from '../../options/strip-namespaces.js'
import {createTransformer, type Transformer} from '../pass.js'
import {stripNamespaces} from './strip.js'

/** Removes prefixed tags and attributes, such as `<o:p>`, and keeps their text. `raw` nodes stay as they are. */
export function rehypeStripNamespaces(options?: StripNamespacesOptions | null): Transformer {
  const settings = resolvePluginOptions(
    stripNamespacesOptions,
    options,
    englishRulebookOf(namespaceRules)
  )
  return createTransformer(stripNamespaces, settings, {hosts: {liftJsx, readDirectives}})
}

import {liftJsx} from '../../hosts/mdx.js'
import {minifyRules} from '../../messages/catalogue/minify.js'
import {readDirectives} from '../../messages/directives.js'
import {minifyTexts} from '../../messages/locales/fr/minify.js'
import {rulebookOf} from '../../messages/rulebook.js'
import type {MinifyOptions} from '../../options/minify.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {whitespaceOptions} from '../../options/whitespace.js'
import {createTransformer, type Transformer} from '../pass.js'
import {minifyMarkup} from './markup.js'
import {minifyWhitespace} from './whitespace.js'

/**
 * Removes the whitespace, comments and attributes that make no difference to how a page looks or works.
 *
 * @param options
 *   The CSS that applies, and what to leave alone.
 * @example
 *   unified().use(rehypeParse).use(rehypeMinify).use(rehypeTidyStringify)
 */
export function rehypeMinify(options?: MinifyOptions | null): Transformer {
  const table = {...whitespaceOptions, ...pageOptions}
  return createTransformer(
    (tree, settings, context) => {
      minifyMarkup(tree, settings, context)
      minifyWhitespace(tree, settings, context)
    },
    resolvePluginOptions(table, options, rulebookOf(minifyRules, minifyTexts)),
    {hosts: {liftJsx, readDirectives}}
  )
}

export default rehypeMinify
export type {MinifyOptions as Options}

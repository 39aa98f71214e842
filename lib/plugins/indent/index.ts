import {allHosts} from '../../hosts/index.js'
import {liftJsx} from '../../hosts/mdx.js'
import {readDirectives} from '../../messages/directives.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {type IndentOptions, indentOptions} from '../../options/indent.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {type Transformer, createTransformer} from '../pass.js'
import {indent} from './full.js'

/**
 * Indents and wraps, changing whitespace only where a browser cannot tell.
 *
 * @param options
 *   How to indent and wrap, and the CSS that applies.
 * @example
 *   unified().use(rehypeParse).use(rehypeIndent, {wrap: 100}).use(rehypeStringify)
 */
export function rehypeIndent(options?: IndentOptions | null): Transformer {
  const settings = resolvePluginOptions({...indentOptions, ...pageOptions}, options, rulebookOf({}))
  // Indenting is no reason to turn raw HTML into elements, which the host would then not escape.
  return createTransformer(indent, settings, {
    hosts: settings.allowDangerousHtml ? allHosts : {liftJsx, readDirectives}
  })
}

export default rehypeIndent
export type {IndentOptions as Options}

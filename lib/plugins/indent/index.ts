import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {indentOptions, type IndentOptions} from '../../options/indent.js'
import {createTransformer, type Transformer} from '../pass.js'
import {indent} from './indent.js'

/**
 * Indents and wraps, changing whitespace only where a browser cannot tell.
 *
 * @param options
 *   How to indent and wrap, and the CSS that applies.
 * @example
 *   unified().use(rehypeParse).use(rehypeIndent, {wrap: 100}).use(rehypeStringify)
 */
export function rehypeIndent(options?: IndentOptions | null): Transformer {
  return createTransformer(
    indent,
    resolvePluginOptions({...indentOptions, ...pageOptions}, options, rulebookOf({}))
  )
}

export default rehypeIndent
export type {IndentOptions as Options}

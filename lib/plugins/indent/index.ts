import {resolvePluginOptions} from '../../options/plugin.js'
import {indentOptions, type IndentOptions} from '../../options/indent.js'
import {createTransformer, type Transformer} from '../pass.js'
import {indent} from './indent.js'

/** Indents and wraps, changing whitespace only where a browser cannot tell. */
export function rehypeIndent(options?: IndentOptions | null): Transformer {
  return createTransformer(indent, resolvePluginOptions(indentOptions, options))
}

export default rehypeIndent
export type {IndentOptions as Options}

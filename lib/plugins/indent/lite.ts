import {liftJsx} from '../../hosts/mdx.js'
import {pageRules, sharedRules} from '../../messages/catalogue/shared.js'
import {readDirectives} from '../../messages/directives.js'
import {indentOptions, type IndentOptions} from '../../options/indent.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {createTransformer, type Transformer} from '../pass.js'
import {indentHtml} from './indent.js'

/** Indents and wraps, changing whitespace only where a browser cannot tell. */
export function rehypeIndent(options?: IndentOptions | null): Transformer {
  const settings = resolvePluginOptions({...indentOptions, ...pageOptions}, options, {
    rules: {...sharedRules, ...pageRules},
    french: {}
  })
  return createTransformer(indentHtml, settings, {hosts: {liftJsx, readDirectives}})
}

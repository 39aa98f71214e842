import {liftJsx} from '../../hosts/mdx.js'
import {presentationalRules} from '../../messages/catalogue/presentational.js'
import {pageRules} from '../../messages/catalogue/shared.js'
import {readDirectives} from '../../messages/directives.js'
import {englishRulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  presentationalOptions,
  type PresentationalToCssOptions
} from '../../options/presentational-to-css.js'
import {createTransformer, type Transformer} from '../pass.js'
import {convertPresentational} from './convert.js'

/** Turns `<font>`, `bgcolor` and their like into CSS that looks the same. `raw` nodes stay as they are. */
export function rehypePresentationalToCss(
  options?: PresentationalToCssOptions | null
): Transformer {
  const settings = resolvePluginOptions(
    {...presentationalOptions, ...pageOptions},
    options,
    englishRulebookOf({...pageRules, ...presentationalRules})
  )
  return createTransformer(convertPresentational, settings, {hosts: {liftJsx, readDirectives}})
}

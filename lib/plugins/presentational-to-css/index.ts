import {cleaningRules} from '../../messages/catalogue/cleaning.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  presentationalOptions,
  type PresentationalToCssOptions
} from '../../options/presentational-to-css.js'
import {createTransformer, type Transformer} from '../pass.js'
import {convertPresentational} from './convert.js'

/**
 * Turns `<font>`, `bgcolor` and their like into CSS that looks the same.
 *
 * @param options
 *   Where the CSS goes.
 * @example
 *   unified().use(rehypeParse).use(rehypePresentationalToCss, {output: 'inline'})
 */
export function rehypePresentationalToCss(
  options?: PresentationalToCssOptions | null
): Transformer {
  return createTransformer(
    convertPresentational,
    resolvePluginOptions(
      {...presentationalOptions, ...pageOptions},
      options,
      rulebookOf(cleaningRules, cleaningTexts)
    )
  )
}

export default rehypePresentationalToCss
export type {PresentationalToCssOptions as Options}

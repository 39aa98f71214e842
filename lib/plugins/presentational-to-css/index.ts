import {allHosts} from '../../hosts/index.js'
import {presentationalRules} from '../../messages/catalogue/presentational.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {
  type PresentationalToCssOptions,
  presentationalOptions
} from '../../options/presentational-to-css.js'
import {type Transformer, createTransformer} from '../pass.js'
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
  const settings = resolvePluginOptions(
    {...presentationalOptions, ...pageOptions},
    options,
    rulebookOf(presentationalRules, cleaningTexts)
  )
  return createTransformer(convertPresentational, settings, {hosts: allHosts})
}

export default rehypePresentationalToCss
export type {PresentationalToCssOptions as Options}

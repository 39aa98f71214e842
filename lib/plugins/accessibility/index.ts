import {allHosts} from '../../hosts/index.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {accessibilityOptions, type AccessibilityOptions} from '../../options/accessibility.js'
import {accessibilityChecks} from '../../rules/accessibility/index.js'
import {rulesOf} from '../../rules/check.js'
import {createTransformer, type Transformer} from '../pass.js'
import {checkAccessibility} from './check.js'

/**
 * Gives advice on accessibility, by WCAG 2.2. It changes nothing.
 *
 * @param options
 *   The level to check at, and which messages to give.
 * @example
 *   unified().use(rehypeParse).use(rehypeAccessibility, {accessibilityCheck: 1})
 */
export function rehypeAccessibility(options?: AccessibilityOptions | null): Transformer {
  return createTransformer(
    checkAccessibility,
    resolvePluginOptions(
      {...accessibilityOptions, ...pageOptions},
      options,
      rulebookOf(rulesOf(accessibilityChecks))
    ),
    {effect: 'reads', hosts: allHosts}
  )
}

export default rehypeAccessibility
export type {AccessibilityOptions as Options}

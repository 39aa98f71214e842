import type {AccessibilitySettings} from '../../options/accessibility.js'
import {accessibilityChecks} from '../../rules/accessibility/index.js'
import {createChecker} from '../../rules/engine.js'
import {describePage} from '../checked-page.js'
import type {Pass} from '../pass.js'

const advise = createChecker(accessibilityChecks)

export const checkAccessibility: Pass<AccessibilitySettings> = (tree, settings, context) => {
  if (settings.accessibilityCheck === 0 || tree.data?.syntax === 'xml') return
  advise(describePage(tree, {...settings, validate: !context.isValidated}, context))
}

import type {AccessibilitySettings} from '../../options/accessibility.js'
import type {Pass} from '../pass.js'

export const checkAccessibility: Pass<AccessibilitySettings> = () => undefined

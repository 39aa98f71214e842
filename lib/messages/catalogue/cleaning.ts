import {allowlistRules} from './allowlist.js'
import {namespaceRules} from './namespaces.js'
import {presentationalRules} from './presentational.js'

export const cleaningRules = {...namespaceRules, ...allowlistRules, ...presentationalRules}

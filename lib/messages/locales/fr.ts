import type {RuleId} from '../catalogue/index.js'

/** French texts. They are model-translated. */
export const french: Partial<Record<RuleId, string>> = {}

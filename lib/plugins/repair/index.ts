import {resolvePluginOptions} from '../../options/plugin.js'
import {repairOptions, type RepairOptions} from '../../options/repair.js'
import {createTransformer, type Transformer} from '../pass.js'
import {repair} from './repair.js'

/** Reports faulty markup, and repairs what can be repaired without changing the look. */
export function rehypeRepair(options?: RepairOptions | null): Transformer {
  return createTransformer(repair, resolvePluginOptions(repairOptions, options))
}

export default rehypeRepair
export type {RepairOptions as Options}

import type {RepairSettings} from '../../options/repair.js'
import type {Pass} from '../pass.js'

export const repair: Pass<RepairSettings> = () => undefined

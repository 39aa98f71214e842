import type {AllowlistSettings} from '../../options/allowlist.js'
import type {Pass} from '../pass.js'

export const filterByAllowlist: Pass<AllowlistSettings> = () => undefined

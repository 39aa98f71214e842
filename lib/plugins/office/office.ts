import type {OfficeSettings} from '../../options/office.js'
import type {Pass} from '../pass.js'

export const cleanOffice: Pass<OfficeSettings> = () => undefined

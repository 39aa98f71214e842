import type {PresentationalSettings} from '../../options/presentational-to-css.js'
import type {Pass} from '../pass.js'

export const convertPresentational: Pass<PresentationalSettings> = () => undefined

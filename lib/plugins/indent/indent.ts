import type {IndentSettings} from '../../options/indent.js'
import type {Pass} from '../pass.js'

export const indent: Pass<IndentSettings> = () => undefined

import type {Pass} from '../pass.js'

export const plainPunctuation: Pass<{bare: boolean; asciiChars: boolean}> = () => undefined

import {warning} from '../types.js'

/** What is left alone for the sake of template code, or of `formatOnly`. */
export const templateRules = {
  'formatting-withheld': warning(
    'Formatting would change more than whitespace here, so the input is given back as it was'
  )
}

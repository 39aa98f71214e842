import {info, warning} from '../types.js'

/** What is left alone for the sake of template code, or of `formatOnly`. */
export const templateRules = {
  'formatting-withheld': warning(
    'Formatting would change more than whitespace here, so the input is given back as it was'
  ),
  'not-html': warning('This is not HTML, though it may hold tags, so it is left as it is'),
  'read-as-markdown': warning(
    'What this template prints is read as Markdown, where four spaces start a listing, so it is left as it is'
  ),
  'layout-unsettled': warning(
    'Each run would indent this file differently, so it is left as it is'
  ),
  'option-not-for-sources': info(
    'The mode `source` changes only whitespace, so these options are not applied: {actual}'
  )
}

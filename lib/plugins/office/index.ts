import {allHosts} from '../../hosts/index.js'
import {cleaningRules} from '../../messages/catalogue/cleaning.js'
import {officeRules} from '../../messages/catalogue/office.js'
import {cleaningTexts} from '../../messages/locales/fr/cleaning.js'
import {officeTexts} from '../../messages/locales/fr/office.js'
import {rulebookOf} from '../../messages/rulebook.js'
import {pageOptions} from '../../options/page.js'
import {resolvePluginOptions} from '../../options/plugin.js'
import {officeOptions, type OfficeOptions} from '../../options/office.js'
import {createTransformer, type Transformer} from '../pass.js'
import {cleanOffice} from './office.js'

/** Turns the HTML of Word, Outlook, Google Docs and their like into plain, semantic HTML. */
export function rehypeOffice(options?: OfficeOptions | null): Transformer {
  return createTransformer(
    cleanOffice,
    resolvePluginOptions(
      {...officeOptions, ...pageOptions},
      options,
      rulebookOf({...officeRules, ...cleaningRules}, {...officeTexts, ...cleaningTexts})
    ),
    {hosts: allHosts}
  )
}

export default rehypeOffice
export type {OfficeOptions as Options}

import type {Root} from 'hast'
import type {StringifySettings} from '../options/stringify.js'
import type {ReportHere, Escaper} from './escape.js'
import type {Form} from './form.js'
import type {Output} from './output.js'
import type {XmlNames} from './xml-names.js'

export interface State {
  tree: Root
  source: string
  settings: StringifySettings
  form: Form
  output: Output
  escaper: Escaper
  report: ReportHere
  /** The allowlist has run, so nothing may read as template code. */
  isCodeFree: boolean
  /** Braces in text may need escaping: that, or the source has references to them. */
  watchesBraces: boolean
  /** Only set when the output is XML or XHTML. */
  xmlNames: XmlNames | undefined
}

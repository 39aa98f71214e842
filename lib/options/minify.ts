import type {VFile} from 'vfile'
import type {OptionsOf} from './kinds.js'
import type {PageOptions} from './page.js'
import type {PluginOptions} from './plugin.js'
import type {tagOptions} from './shared.js'
import type {whitespaceOptions, WhitespaceSettings} from './whitespace.js'

export type MinifyOptions = OptionsOf<typeof whitespaceOptions & typeof tagOptions> &
  PageOptions &
  PluginOptions
export type MinifySettings = WhitespaceSettings &
  Partial<{mode: string; formatOnly: boolean; outputXhtml: boolean; outputXml: boolean}>

/** Whether a file will reach browsers as HTML, even if it is written as XHTML, and no option asks that it stay XML. */
export function isServedAsHtml(
  {extname}: VFile,
  settings: {outputXhtml?: boolean; outputXml?: boolean}
): boolean {
  return /^\.html?$/i.test(extname ?? '') && !settings.outputXhtml && !settings.outputXml
}

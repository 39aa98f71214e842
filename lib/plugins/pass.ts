import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {expandRaw} from '../hosts/markdown.js'
import {liftJsx} from '../hosts/mdx.js'
import {surveyTree} from '../hosts/survey.js'
import {Reporter, type Report} from '../messages/reporter.js'
import type {MessageSettings} from '../messages/types.js'

export interface Context {
  file: VFile
  /** The text that positions point into. Empty if the file has none. */
  source: string
  report: Report
  /** The tree is MDX, which React or its like will render. */
  isMdx: boolean
  /** Reports the syntax faults that were found in Markdown's raw HTML. */
  reportRawFaults: () => void
}

/** One plugin's work on a tree. Markdown's raw HTML and MDX's literal tags are elements by now. */
export type Pass<Settings> = (tree: Root, settings: Settings, context: Context) => void

export type Transformer = (tree: Root, file: VFile) => undefined

export function createTransformer<Settings extends MessageSettings>(
  pass: Pass<Settings>,
  settings: Settings
): Transformer {
  return (tree, file) => {
    const reporter = new Reporter(file, settings)
    const {report, source} = reporter
    const {hasRaw, hasMdx, mayHaveDirectives} = surveyTree(tree)
    const reportFaults = hasRaw ? expandRaw(tree, source) : undefined
    if (mayHaveDirectives) reporter.obeyComments(tree)
    const lowerJsx = hasMdx ? liftJsx(tree) : undefined
    const isMdx = hasMdx || file.extname === '.mdx'
    pass(tree, settings, {
      file,
      source,
      report,
      isMdx,
      reportRawFaults: () => reportFaults?.(report)
    })
    lowerJsx?.()
    reporter.finish()
  }
}

import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import {expandRaw} from '../hosts/raw/expand.js'
import {dropHalfPositions, surveyTree} from '../hosts/survey.js'
import {inputRules} from '../messages/catalogue/input.js'
import {outputRules} from '../messages/catalogue/output.js'
import {templateRules} from '../messages/catalogue/templates.js'
import {readDirectives} from '../messages/directives.js'
import {inputTexts} from '../messages/locales/fr/input.js'
import {outputTexts} from '../messages/locales/fr/output.js'
import {templateTexts} from '../messages/locales/fr/templates.js'
import {copyTree} from '../tree/copy.js'
import {Reporter} from '../messages/reporter.js'
import {rulebookOf} from '../messages/rulebook.js'
import {resolvePluginOptions} from '../options/plugin.js'
import {stringifyOptions, type StringifyOptions} from '../options/stringify.js'
import {formOf} from './form.js'
import {liftFrontMatter} from './front-matter.js'
import {prepareOutput} from './prepare/index.js'
import {print} from './print.js'
import {toValue} from './write.js'

/**
 * Writes HTML, XHTML or XML, in any encoding, with the page's own doctype.
 *
 * @param options
 *   The syntax, encoding and spelling of the output.
 * @example
 *   unified().use(rehypeParse).use(rehypeTidyStringify, {outputXhtml: true})
 */
export const rehypeTidyStringify = function (
  this: Processor,
  options?: StringifyOptions | null
): undefined {
  const settings = resolvePluginOptions(
    stringifyOptions,
    options,
    rulebookOf(
      {...inputRules, ...outputRules, ...templateRules},
      {...inputTexts, ...outputTexts, ...templateTexts}
    )
  )
  this.compiler = (node, file) => {
    // The printing options change the tree, and the caller may want to print it again.
    const tree = copyTree((node.type === 'root' ? node : {type: 'root', children: [node]}) as Root)
    liftFrontMatter(tree)
    const {hasRaw, hasHalfPositions, mayHaveDirectives} = surveyTree(tree)
    if (hasHalfPositions) dropHalfPositions(tree)
    const reporter = new Reporter(file, settings, tree)
    const context = {file, source: reporter.source, report: reporter.report}
    const form = formOf(tree, settings, context.source)
    if (form.syntax !== 'html' && hasRaw) expandRaw(tree, context.source)
    if (mayHaveDirectives) reporter.obey(readDirectives(tree))
    prepareOutput(tree, settings, form, context)
    const result = toValue(print(tree, settings, form, context).text, settings, form)
    reporter.finish()
    return result
  }
} as Plugin<[(StringifyOptions | null | undefined)?], Root, string | Uint8Array>

export default rehypeTidyStringify
export type {StringifyOptions as Options}

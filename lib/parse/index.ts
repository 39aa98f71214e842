import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import {inputRules} from '../messages/catalogue/input.js'
import {templateRules} from '../messages/catalogue/templates.js'
import {inputTexts} from '../messages/locales/fr/input.js'
import {templateTexts} from '../messages/locales/fr/templates.js'
import {Reporter} from '../messages/reporter.js'
import {rulebookOf} from '../messages/rulebook.js'
import {parseOptions, type ParseOptions} from '../options/parse.js'
import {resolvePluginOptions} from '../options/plugin.js'
import {readFile} from './read.js'

/**
 * Parses HTML, XHTML, XML and templates, from text or bytes, and reports their syntax faults.
 *
 * @param options
 *   What the input is, and how much of it to accept.
 * @example
 *   unified().use(rehypeTidyParse, {inputXml: true}).use(rehypeTidyStringify)
 */
export const rehypeTidyParse = function (
  this: Processor,
  options?: ParseOptions | null
): undefined {
  const settings = resolvePluginOptions(
    parseOptions,
    options,
    rulebookOf({...inputRules, ...templateRules}, {...inputTexts, ...templateTexts})
  )
  this.parser = (_text, file) => {
    const reporter = new Reporter(file, settings)
    const {tree} = readFile(file, settings, reporter)
    reporter.finish()
    return tree
  }
} as Plugin<[(ParseOptions | null | undefined)?], string, Root>

export default rehypeTidyParse
export type {ParseOptions as Options}

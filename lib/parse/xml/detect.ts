import type {Locate} from '../../html/locate.js'
import {declaredTags} from '../../html/declared-tags.js'
import type {ParseSettings} from '../../options/parse.js'
import type {Parsed} from '../../reader/html.js'
import type {TemplateCode} from '../../reader/template-code.js'
import {parseXml} from './index.js'

export interface XmlInput {
  source: string
  locate: Locate
  /** Looks for template code, and reports what it finds amiss. */
  findCode: () => TemplateCode
  isXhtmlFile: boolean
  isUntrusted: boolean
}

/** Reads the input by XML's rules, or gives `undefined` if it is for the HTML parser. */
export function readXml(input: XmlInput, settings: ParseSettings): Parsed | undefined {
  if (!settings.inputXml) return undefined
  const kindOf = declaredTags(settings)
  const {maxDepth, maxNodes} = settings
  const isDeclaredEmpty = (name: string): boolean => kindOf(name) === 'empty'
  return parseXml(input.findCode(), {locate: input.locate, maxDepth, maxNodes, isDeclaredEmpty})
}

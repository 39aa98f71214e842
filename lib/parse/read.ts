import type {VFile} from 'vfile'
import {declaredTags} from '../html/declared-tags.js'
import {mayHoldDirective} from '../messages/directives.js'
import type {Reporter} from '../messages/reporter.js'
import type {ParseSettings} from '../options/parse.js'
import {isPastBudget} from '../reader/budget.js'
import {withoutProse} from '../reader/prose.js'
import {decodeInput} from './decode.js'
import {LimitError, reportFaults, type Fault, type NoteFault} from '../reader/faults.js'
import {parseHtml, type Parsed} from '../reader/html.js'
import {createLocator, type Locate} from '../html/locate.js'
import {hasSkeleton, hasXmlDeclaration, reliesOnXmlSyntax} from './sniff-syntax.js'
import {findTemplateCode, TemplateCode} from '../reader/template-code.js'
import {readXml} from './xml/detect.js'

/**
 * Parses a file, and leaves its decoded text as its value, for positions to point into. Input that
 * `isUntrusted` cannot steer the work: it is repaired like any page, and mutes no message.
 */
export function readFile(
  file: VFile,
  settings: ParseSettings,
  reporter: Reporter,
  isUntrusted = false
): Parsed {
  const input = file.value ?? ''
  if (settings.maxSize && input.length > settings.maxSize) {
    reporter.fail('input-too-large', {actual: input.length, limit: settings.maxSize})
  }

  const early: Fault[] = []
  const note: NoteFault = (id, start, end, args) => void early.push({id, start, end, args})
  const given = settings.inputEncoding ?? settings.charEncoding
  const source = (
    typeof input === 'string' ? input : decodeInput(input, given, reporter, note)
  ).replace(/^\uFEFF/, '')
  if (isPastBudget(source, settings.maxNodes))
    reporter.fail('too-many-nodes', {limit: settings.maxNodes})
  const locate = createLocator(source)
  const findCode = (): TemplateCode => {
    const code = settings.templates
      ? findTemplateCode(source, settings.templateDelimiters, note)
      : new TemplateCode(source)
    return isUntrusted ? withoutProse(code) : code
  }
  const isXhtmlFile = file.extname === '.xhtml'

  let parsed: Parsed
  try {
    parsed =
      readXml({source, locate, findCode, isXhtmlFile, isUntrusted}, settings) ??
      parseText(findCode(), settings, locate, {mayKeepTags: !isUntrusted, isXhtmlFile})
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    const point = locate(error.offset)
    reporter.fail(error.id, {limit: error.limit}, {start: point, end: point})
  }

  const {tree} = parsed
  file.value = source
  tree.position = {start: locate(0), end: locate(source.length)}
  tree.data = {...tree.data, checked: true}
  if (!isUntrusted && mayHoldDirective(source)) reporter.obeyComments(tree)
  reportFaults(early.concat(parsed.faults), locate, reporter.report)

  return parsed
}

function parseText(
  code: TemplateCode,
  settings: ParseSettings,
  locate: Locate,
  {mayKeepTags, isXhtmlFile}: {mayKeepTags: boolean; isXhtmlFile: boolean}
): Parsed {
  const {maxDepth, maxNodes, inputXhtml, showBodyOnly, formatOnly, keepNoscript, assumeXmlProcins} =
    settings
  const kindOf = declaredTags(settings)
  const shared = {
    locate,
    maxDepth,
    maxNodes,
    isDeclaredEmpty: (name: string) => kindOf(name) === 'empty'
  }

  const isXhtml = inputXhtml === 'auto' ? isXhtmlFile || hasXmlDeclaration(code.masked) : inputXhtml
  const closesBySlash = isXhtml || (inputXhtml === 'auto' && reliesOnXmlSyntax(code.masked))
  const mayBePart = showBodyOnly !== false || formatOnly
  const parse = (isPart: boolean, keepsTags: boolean): Parsed => {
    const context =
      settings.fragment || (isPart && !hasSkeleton(code.masked)) ? 'template' : undefined
    return parseHtml(code, {
      ...shared,
      context,
      isXhtml,
      closesBySlash,
      keepNoscript,
      assumeXmlProcins,
      keepsTags: keepsTags && mayKeepTags
    })
  }

  // Delimiters inside scripts and comments alone do not make a template, which only parsing shows.
  const parsed = parse(mayBePart, formatOnly)
  const template = parsed.tree.data?.template
  const isWholePage = (): boolean =>
    hasSkeleton(code.masked) && /<\/(?:body|html)\s*>/i.test(code.masked)
  const usesBracesOnly = code.spans.every(({start}) => code.source.startsWith('{{', start))
  if (!template || formatOnly || (template === 'values' && usesBracesOnly && isWholePage()))
    return parsed

  // It may be an include, whose tags are opened or closed in another file.
  const asWritten = parse(true, true)
  asWritten.tree.data = {...asWritten.tree.data, template: 'logic'}
  return asWritten
}

import {getBOMEncoding} from '@exodus/bytes/encoding.js'
import type {VFile} from 'vfile'
import {declaredTags} from '../standard/declared-tags.js'
import {addData} from '../tree/nodes.js'
import {mayHoldDirective, readDirectives} from '../messages/directives.js'
import type {Reporter} from '../messages/reporter.js'
import {isServedAsHtml} from '../options/minify.js'
import type {ParseSettings} from '../options/parse.js'
import {isPastBudget} from '../syntax/budget.js'
import {withoutProse} from '../syntax/html/prose.js'
import {decodeInput} from './decode.js'
import {LimitError, reportFaults, type Fault, type NoteFault} from '../syntax/faults.js'
import {parseHtml, type Parsed} from '../syntax/html/parse-html.js'
import {createLocator, type Locate} from '../tree/locate.js'
import {hasXmlDeclaration, reliesOnXmlSyntax} from './sniff-syntax.js'
import {blankFrontMatter, findFrontMatter, restoreFrontMatter} from '../syntax/front-matter.js'
import {TemplateCode} from '../syntax/template-code.js'
import {classify} from '../syntax/templates/classify.js'
import {findCommonCode, findTemplateCode} from '../syntax/templates/find-code.js'
import {readTemplate} from '../syntax/templates/read-template.js'
import {hasSkeleton} from '../tree/document.js'
import {readXmlOrItsTemplate, withDeclaration} from './xml-as-written.js'

export interface Read extends Parsed {
  /** How the text was stored. */
  storage: {encoding: string; hasBom: boolean}
}

/**
 * Parses a file, and leaves its decoded text as its value, for positions to point into. Input that
 * `isUntrusted` cannot steer the work: it is repaired like any page, and mutes no message.
 */
export function readFile(
  file: VFile,
  settings: ParseSettings,
  reporter: Reporter,
  isUntrusted = false
): Read {
  const input = file.value ?? ''
  if (settings.maxSize && input.length > settings.maxSize) {
    reporter.fail('input-too-large', {actual: input.length, limit: settings.maxSize})
  }

  const early: Fault[] = []
  const note: NoteFault = (id, start, end, args) => void early.push({id, start, end, args})
  const given = settings.inputEncoding ?? settings.charEncoding
  const {text, encoding} =
    typeof input === 'string'
      ? {text: input, encoding: 'utf-8'}
      : decodeInput(input, given, reporter, note)
  const hasBom = typeof input === 'string' ? input[0] === '\uFEFF' : getBOMEncoding(input) !== null
  const source = text.replace(/^\uFEFF/, '')
  if (isPastBudget(source, settings.maxNodes))
    reporter.fail('too-many-nodes', {limit: settings.maxNodes})
  const locate = createLocator(source)
  const matter = settings.templates && !isUntrusted ? findFrontMatter(source) : ''
  const markup = blankFrontMatter(source, matter)
  let code: TemplateCode | undefined
  const findCode = (): TemplateCode => (code ??= searchCode())
  const searchCode = (): TemplateCode => {
    if (!settings.templates) return new TemplateCode(markup)
    return isUntrusted
      ? withoutProse(findCommonCode(markup, settings.templateDelimiters))
      : findTemplateCode(markup, settings, file.basename ?? '', note)
  }
  const isXhtmlFile = file.extname === '.xhtml'

  let parsed: Parsed
  try {
    const xmlInput = {source: markup, locate, findCode, isXhtmlFile, isUntrusted}
    const readsAsBrowser = settings.minify && !settings.inputXml && isServedAsHtml(file, settings)
    parsed =
      (readsAsBrowser ? undefined : readXmlOrItsTemplate(xmlInput, settings, matter !== '')) ??
      parseText(findCode(), settings, locate, {
        isUntrusted,
        isXhtmlFile,
        hasFrontMatter: matter !== ''
      })
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    const point = locate(error.offset)
    reporter.fail(error.id, {limit: error.limit}, {start: point, end: point})
  }

  const {tree} = parsed
  if (matter) restoreFrontMatter(tree, matter, locate)
  file.value = source
  tree.position = {start: locate(0), end: locate(source.length)}
  addData(tree, {checked: true})
  if (!isUntrusted && (parsed.mayHaveDirectives ?? mayHoldDirective(source)))
    reporter.obey(readDirectives(tree))
  reportFaults(early.concat(parsed.faults), locate, reporter.report)

  return {...parsed, storage: {encoding, hasBom}}
}

function parseText(
  code: TemplateCode,
  settings: ParseSettings,
  locate: Locate,
  {
    isUntrusted,
    isXhtmlFile,
    hasFrontMatter
  }: Record<'isUntrusted' | 'isXhtmlFile' | 'hasFrontMatter', boolean>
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

  // A source is laid out as its author nested it, whatever a browser would make of that.
  if (settings.mode === 'source' && !isUntrusted)
    return readTemplate(code, {...shared, isSource: true})

  const kind = classify(code, settings.mode === 'site')
  // A site builder renders a page with front matter, so its values are code that a server runs.
  const isTemplate = kind === 'logic' || (kind === 'values' && (hasFrontMatter || formatOnly))
  if (isTemplate && !isUntrusted) return withDeclaration(readTemplate(code, shared), code.source)

  const isXhtml = inputXhtml === 'auto' ? isXhtmlFile || hasXmlDeclaration(code.masked) : inputXhtml
  const keepsTags = formatOnly && !isUntrusted
  const mayBePart = showBodyOnly !== false || formatOnly || hasFrontMatter || isTemplate
  const parsed = parseHtml(code, {
    context: settings.fragment || (mayBePart && !hasSkeleton(code.masked)) ? 'template' : undefined,
    isXhtml: isXhtml && !keepsTags,
    closesBySlash: isXhtml || (inputXhtml === 'auto' && reliesOnXmlSyntax(code.masked)),
    keepNoscript,
    assumeXmlProcins: assumeXmlProcins || isXhtml,
    keepsTags,
    ...shared
  })
  return keepsTags ? withDeclaration(parsed, code.source) : parsed
}

import type {Root} from 'hast'
import {html} from 'parse5'
import {documentParts} from '../../tree/document.js'
import {addData} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import {fingerprint} from '../../tree/written-tags.js'
import {Budget} from '../budget.js'
import {codePointName, type Fault} from '../faults.js'
import {TemplateCode} from '../template-code.js'
import {hastAdapter} from './handle.js'
import {keepAsWritten} from './keep-as-written.js'
import {LosslessBuilder} from './lossless-builder.js'
import {Scanner, type ScanOptions} from './scanner.js'
import {spanAt} from './tokens.js'
import {noteWrittenTags} from './written-tags.js'

export interface HtmlOptions extends Partial<ScanOptions> {
  locate: ScanOptions['locate']
  /** The element whose content the input is. Not set for a whole document. */
  context?: string
  keepNoscript?: boolean
  maxDepth?: number
  maxNodes?: number
}

export interface Parsed {
  tree: Root
  faults: Fault[]
  /** The parser moved nodes, or faulty tags were kept, so the print may parse into another tree. */
  mayParseOtherwise: boolean
  /** A comment may be addressed to us. Not set by a parser that did not look. */
  mayHaveDirectives?: boolean
  /** The code that a template was read with. */
  code?: TemplateCode
}

/** These say that markup is moved or dropped. Where it is kept, `markup-left-as-written` stands for them. */
const claimsRepair = new Set<Fault['id']>([
  'content-after-body',
  'content-in-frameset',
  'misplaced-head-content',
  'moved-out-of-table'
])

const controlCharacter = /[\0-\x08\x0B\x0E-\x1F\x7F-\x9F]+/g

export function parseHtml(input: string | TemplateCode, options: HtmlOptions): Parsed {
  const code = typeof input === 'string' ? new TemplateCode(input) : input
  const {
    locate,
    context,
    isXhtml = false,
    assumeXmlProcins = false,
    isDeclaredEmpty = () => false
  } = options
  const builder = createBuilder(context)
  builder.source = code.source
  builder.keepsNoscript = options.keepNoscript ?? false
  builder.maxDepth = options.maxDepth ?? 0
  builder.budget = new Budget(options.maxNodes)
  if (options.keepsTags) builder.strayTagSource = code.source

  const scanner = new Scanner(code, builder, {
    locate,
    isXhtml,
    closesBySlash: options.closesBySlash ?? isXhtml,
    assumeXmlProcins,
    isDeclaredEmpty,
    keepsTags: options.keepsTags
  })
  scanner.run()
  const {length} = code.source
  const tree = builder.finish(spanAt(length, length, locate(length), locate(length)))
  const {faults, disorders} = builder
  controlCharacter.lastIndex = 0
  for (let match; (match = controlCharacter.exec(code.masked));) {
    const {0: found, index} = match
    faults.push({
      id: 'invalid-character',
      start: index,
      end: index + found.length,
      args: {actual: codePointName(found)}
    })
  }

  if (isXhtml) addData(tree, {syntax: 'xhtml'})
  if (scanner.hasCode) {
    addData(tree, {template: 'values'})
    noteAttributesAsRead(tree)
  }
  if (options.keepsTags) {
    markUnwrittenSkeleton(tree)
    for (const {id, start, end} of faults)
      if (id === 'content-in-frameset')
        disorders.push({from: start, to: end, inside: undefined, isMoved: true})
    keepAsWritten(
      tree,
      disorders,
      code,
      locate,
      (id, start, end) => void faults.push({id, start, end})
    )
    noteWrittenTags(tree, code)
  }
  return {
    tree,
    faults: options.keepsTags ? faults.filter(({id}) => !claimsRepair.has(id)) : faults,
    mayParseOtherwise: disorders.some(({isMoved}) => isMoved || options.keepsTags),
    mayHaveDirectives: scanner.mayHaveDirectives
  }
}

export function createBuilder(
  context: string | undefined,
  treeAdapter = hastAdapter
): LosslessBuilder {
  // Like rehype-parse, read `noscript` as a browser without scripts does: as markup.
  const options = {treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false}
  if (context === undefined) return new LosslessBuilder(options)
  const namespace = context === 'svg' ? html.NS.SVG : html.NS.HTML
  return LosslessBuilder.getFragmentParser(
    hastAdapter.createElement(context, namespace, []),
    options
  ) as LosslessBuilder
}

/** parse5 makes and ends these without always telling the builder. */
function markUnwrittenSkeleton(tree: Root): void {
  const {html: root, head, body} = documentParts(tree)
  for (const element of [root, head, body]) {
    if (!element || element.position) continue
    addData(element, {impliedStart: true})
    if (!element.data?.tags) addData(element, {impliedEnd: true})
  }
}

/** The printer compares with this to learn whether a tag can still be written as it came. */
function noteAttributesAsRead(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === 'element' && node.data?.template) node.data.template.read = fingerprint(node)
  })
}

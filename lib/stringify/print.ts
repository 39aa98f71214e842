import type {Element, Nodes, Parents, Root, RootContent} from 'hast'
import type {VFile} from 'vfile'
import {createRepertoire, isUnicode} from '../encodings/codecs.js'
import {declaredTags} from '../standard/declared-tags.js'
import {doctypeText} from '../tree/doctype.js'
import {isFullQuirks} from '../tree/document.js'
import {newlineDroppingElements, rawTextElements, voidElements} from '../standard/elements.js'
import {hasImpliedEnd, hasImpliedStart} from '../tree/implied-tags.js'
import {onceByName} from '../standard/name-tables.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../tree/namespaces.js'
import {breaksOut, nestingOf, outermostScope, scopeInside, type Scope} from '../standard/nesting.js'
import {textOf} from '../tree/nodes.js'
import {occursAt} from '../tree/source.js'
import {holderOf, walk} from '../tree/walk.js'
import type {Report} from '../messages/reporter.js'
import type {StringifySettings} from '../options/stringify.js'
import {isRawTextAsWritten, leafAsWritten, tagsAsWritten, type Tags} from './as-written.js'
import {Escaper, type ReportHere} from './escape.js'
import {type Form} from './form.js'
import {printComment, printRaw, printText} from './leaves.js'
import {optionalTagsIn} from './optional-tags.js'
import {Output} from './output.js'
import {printRawText} from './raw-text.js'
import {createSourceMap} from './source-map.js'
import {openTag} from './start-tag.js'
import type {State} from './state.js'
import {originOf, XmlNames} from './xml-names.js'

/** An element whose content is being printed. */
interface Open {
  /** `undefined` when it is left out; empty when there is none. */
  endTag: string | undefined
  inside: Vocabulary
  /** Its text and comments are spelt as in the source. */
  isAsWritten: boolean
  scope: Scope
  /** How many of its children have been reached. */
  childCount: number
  optionalTags: ReturnType<typeof optionalTagsIn> | undefined
}

export interface Printed {
  text: string
  /** Parsing the text gives the tree again: it needed no repair, and markup can spell its nesting. */
  parsesBack: boolean
  origins: Output['origins']
}

interface PrintContext {
  file: VFile
  source: string
  report: Report
  /** The text is not wanted, only the messages and `parsesBack`. */
  isDryRun?: boolean
}

const tagFactsOf = onceByName((tagName) => ({
  endTag: `</${tagName}>`,
  isVoid: voidElements.has(tagName),
  isRawText: rawTextElements.has(tagName),
  dropsNewline: newlineDroppingElements.has(tagName),
  nesting: nestingOf(tagName)
}))

const noTags: Tags = {start: '', end: ''}

type TagFacts = ReturnType<typeof tagFactsOf>

export function print(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  {file, source, report: reportAt, isDryRun = false}: PrintContext
): Printed {
  let parsesBack = true
  let current: Nodes = tree
  let lineage: readonly Parents[] = []
  const report: ReportHere = (id, args) => {
    parsesBack = false
    reportAt(id, current, lineage, args)
  }
  const isXml = form.syntax !== 'html'
  const output = new Output(settings.indentAttributes || settings.wrapAttributes, !form.isShortest)
  const escaper = new Escaper(settings, form, report, {tree, source, currentNode: () => current})
  const xmlNames = isXml
    ? new XmlNames(report, nameEncoder(form.encoding), originOf(tree, settings, form))
    : undefined
  const watchesBraces =
    tree.data?.filtered === true ||
    occursAt(source, '&', /&(?:#0*(?:12[35]|37)|#[xX]0*(?:7[bBdD]|25)|[lr](?:brace|cub)|percnt)/y)
  const state: State = {
    tree,
    source,
    settings,
    form,
    output,
    escaper,
    report,
    xmlNames,
    isCodeFree: tree.data?.filtered === true,
    watchesBraces
  }

  const spellsNothing = isDryRun && escaper.isLossless
  const kindOf = declaredTags(settings)
  const {closeVoidElements, sourceMap} = settings
  const isQuirks = isFullQuirks(tree, source)
  const closesVoids =
    isXml || (closeVoidElements === 'auto' ? form.looksLikeXml : closeVoidElements)
  const omitsTags = (settings.omitOptionalTags || form.isShortest) && !isXml && !form.keepsTags
  const optionalTagsOf = (parent: Parents): Open['optionalTags'] =>
    omitsTags
      ? optionalTagsIn(parent, {isExact: form.isShortest, omitsSkeleton: settings.omitOptionalTags})
      : undefined

  const outermost: Open = {
    endTag: '',
    inside: 'html',
    isAsWritten: form.keepsTags,
    scope: outermostScope,
    childCount: 0,
    optionalTags: optionalTagsOf(tree)
  }
  const open = [outermost]
  /** After `<plaintext>` everything is text, end tags too. */
  let isPlaintext = false

  function enterElement(element: Element, outer: Open): 'skip' | undefined {
    const {tagName, data} = element
    const facts = tagFactsOf(tagName)
    const vocabulary = form.isXmlTree ? 'html' : vocabularyOf(element, outer.inside)
    const isHtml = vocabulary === 'html' && !form.isXmlTree
    const {children} = holderOf(element)
    const optional = isHtml ? outer.optionalTags?.get(element) : undefined
    if (isHtml && breaksOut(facts.nesting, outer.scope, isQuirks)) parsesBack = false
    const written = data?.tags && tagsAsWritten(element, state)
    const {start, end} = written?.start ? written : spellTags(element, facts, vocabulary, isHtml)
    if (optional?.start || (form.keepsTags && hasImpliedStart(element))) output.omitTag()
    else output.write(start)

    const first = children.length > 0 ? children[0] : undefined
    if (
      isHtml &&
      facts.dropsNewline &&
      !written?.start.endsWith('\n') &&
      escaper.xmlSource === undefined &&
      first?.type === 'text' &&
      first.value.startsWith('\n')
    ) {
      // HTML drops the first line break and XML does not; after a comment neither does.
      output.write(isXml && tagName === 'pre' ? '<!---->' : '\n')
    }
    const isRawText = isHtml && facts.isRawText && children.every(({type}) => type === 'text')
    if (isRawText && first) writeRawText(element, written !== undefined)
    isPlaintext ||= isHtml && !isXml && tagName === 'plaintext'

    const isEndOmitted = optional?.end || (form.keepsTags && hasImpliedEnd(element))
    open.push({
      endTag: end && isEndOmitted ? undefined : written?.end || end,
      isAsWritten: form.keepsTags || data?.tags !== undefined,
      inside: vocabularyInside(element, vocabulary),
      childCount: 0,
      scope: scopeInside(facts.nesting, outer.scope),
      optionalTags: optionalTagsOf(holderOf(element))
    })
    if (!isRawText) return undefined
    exitElement()
    return 'skip'
  }

  /** The end tag is empty if the start tag is all that there is. */
  function spellTags(
    element: Element,
    facts: TagFacts,
    vocabulary: Vocabulary,
    isHtml: boolean
  ): Tags {
    if (spellsNothing) return noTags
    const {tagName, data} = element
    const {name, tag} = openTag(element, vocabulary, state)
    const isVoid = isHtml && (facts.isVoid || kindOf(tagName) === 'empty')
    const mayClose = form.keepsTags && data?.tags ? data.tags.end === '' : !isHtml
    if (!(isVoid || mayClose) || holderOf(element).children.length > 0)
      return {start: `${tag}>`, end: name === tagName ? facts.endTag : `</${name}>`}
    const slash =
      isVoid && !closesVoids
        ? ''
        : form.isXmlTree || (form.isShortest && /^[^=]*$|["']$/.test(tag))
          ? '/'
          : ' /'
    return {start: `${tag}${slash}>`, end: ''}
  }

  function writeRawText(element: Element, mayBeAsWritten: boolean): void {
    const value = textOf(element)
    if (mayBeAsWritten && isRawTextAsWritten(element, value, state)) return output.write(value)
    const hasCode = (): boolean => /<[?%]/.test(value) && source.includes(value)
    const {escapeScripts} = settings
    const printed = printRawText(value, element, escaper, {isXml, escapeScripts, hasCode})
    parsesBack &&= printed === value
    output.write(printed)
  }

  function exitElement(): void {
    const endTag = open.pop()?.endTag
    xmlNames?.exit()
    if (endTag === undefined) output.omitTag()
    else if (!isPlaintext) output.write(endTag)
  }

  function enter(node: RootContent, ancestors: readonly Parents[]): 'skip' | undefined {
    current = node
    lineage = ancestors
    if (isPlaintext) return 'skip'
    if (sourceMap && node.position) output.mark(node.position.start)
    const outer = open[open.length - 1] ?? outermost
    outer.childCount++
    const {type} = node
    if (type === 'element') return enterElement(node, outer)
    if (type === 'text' && isDryRun && !outer.isAsWritten && !node.data)
      return void escaper.legal(node.value)
    const isLeaf = type === 'text' || type === 'comment' || type === 'doctype'
    const written = outer.isAsWritten && isLeaf ? leafAsWritten(node, state) : undefined
    if (written !== undefined) output.write(written)
    else if (type === 'text')
      output.write(printText(node, state, form.isShortest && isBeforeTag(ancestors, outer)))
    else if (type === 'comment') output.write(printComment(node, state))
    else if (type === 'raw') output.write(printRaw(node, state))
    else if (type === 'doctype')
      output.write(escaper.literal(doctypeText(node, source), 'a doctype'))
    else throw new TypeError(`Cannot print a node of type \`${(node as Nodes).type}\` as HTML`)
    return undefined
  }

  output.write(escaper.literal(tree.data?.frontMatter ?? '', 'front matter'))
  walk(tree, enter, exitElement)
  if (settings.sourceMap && !isDryRun) file.map = createSourceMap(output, file, source)
  return {text: String(output), parsesBack, origins: output.origins}
}

function isBeforeTag(ancestors: readonly Parents[], {childCount}: Open): boolean {
  const next = holderOf(ancestors[ancestors.length - 1] as Parents).children[childCount]
  return next ? next.type === 'element' : ancestors.length > 1
}

function nameEncoder(encoding: string): (name: string) => string {
  if (isUnicode(encoding)) return (name) => name
  const canEncode = createRepertoire(encoding)
  return (name) =>
    name.replace(/[^\0-\x7F]/gu, (character) => (canEncode(character) ? character : '_'))
}

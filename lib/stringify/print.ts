import type {Element, Nodes, Parents, Root, RootContent} from 'hast'
import type {VFile} from 'vfile'
import {createRepertoire, isUnicode} from '../encodings/codecs.js'
import {declaredTags} from '../html/declared-tags.js'
import {doctypeText} from '../html/doctype.js'
import {isFullQuirks} from '../html/document.js'
import {newlineDroppingElements, rawTextElements, voidElements} from '../html/elements.js'
import {hasImpliedEnd, hasImpliedStart} from '../html/implied-tags.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../html/namespaces.js'
import {breaksOut, outermostScope, scopeInside, type Scope} from '../html/nesting.js'
import {holderOf, walk} from '../html/walk.js'
import type {Report} from '../messages/reporter.js'
import type {StringifySettings} from '../options/stringify.js'
import {isRawTextAsWritten, leafAsWritten, tagsAsWritten, type Tags} from './as-written.js'
import {Escaper, type Complain} from './escape.js'
import {type Form} from './form.js'
import {printComment, printRaw, printText} from './leaves.js'
import {optionalTagsIn} from './optional-tags.js'
import {Output} from './output.js'
import {printRawText} from './raw-text.js'
import {createSourceMap} from './source-map.js'
import {hasPlainTags, openTag} from './start-tag.js'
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
  optionalTags: ReturnType<typeof optionalTagsIn> | undefined
}

export interface Printed {
  text: string
  /** Parsing the text gives the tree again: it needed no repair, and markup can spell its nesting. */
  parsesBack: boolean
  origins: Output['origins']
}

export function print(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  {file, source, report}: {file: VFile; source: string; report: Report}
): Printed {
  let parsesBack = true
  let current: Nodes = tree
  let lineage: readonly Parents[] = []
  const complain: Complain = (id, args) => {
    parsesBack = false
    report(id, current, lineage, args)
  }
  const isXml = form.syntax !== 'html'
  const output = new Output(settings.indentAttributes || settings.wrapAttributes)
  const escaper = new Escaper(settings, form, complain, {tree, source, currentNode: () => current})
  const xmlNames = isXml
    ? new XmlNames(complain, nameEncoder(form.encoding), originOf(tree, settings, form))
    : undefined
  const watchesBraces =
    tree.data?.filtered === true ||
    /&(?:#0*(?:12[35]|37)|#[xX]0*(?:7[bBdD]|25)|[lr](?:brace|cub)|percnt)/.test(source)
  const state: State = {
    tree,
    source,
    settings,
    form,
    output,
    escaper,
    complain,
    xmlNames,
    isCodeFree: tree.data?.filtered === true,
    watchesBraces,
    plainNames: hasPlainTags(settings, form, watchesBraces) ? new Map() : undefined
  }

  const kindOf = declaredTags(settings)
  const {closeVoidElements} = settings
  const isQuirks = isFullQuirks(tree, source)
  const closesVoids =
    isXml || (closeVoidElements === 'auto' ? form.looksLikeXml : closeVoidElements)
  const omitsTags = settings.omitOptionalTags && !isXml && !form.keepsTags

  const outermost: Open = {
    endTag: '',
    inside: 'html',
    isAsWritten: form.keepsTags,
    scope: outermostScope,
    optionalTags: omitsTags ? optionalTagsIn(tree) : undefined
  }
  const open = [outermost]
  /** After `<plaintext>` everything is text, end tags too. */
  let isPlaintext = false

  function enterElement(element: Element, outer: Open): 'skip' | undefined {
    const {tagName} = element
    const vocabulary = form.isXmlTree ? 'html' : vocabularyOf(element, outer.inside)
    const isHtml = vocabulary === 'html' && !form.isXmlTree
    const {children} = holderOf(element)
    const optional = isHtml ? outer.optionalTags?.get(element) : undefined
    if (isHtml && breaksOut(tagName, outer.scope, isQuirks)) parsesBack = false
    const written = element.data?.tags && tagsAsWritten(element, state)
    const {start, end} = written?.start ? written : spellTags(element, vocabulary, isHtml)
    if (optional?.start || (form.keepsTags && hasImpliedStart(element))) output.omitTag()
    else output.write(start)

    const [first] = children
    if (
      isHtml &&
      !written?.start.endsWith('\n') &&
      escaper.xmlSource === undefined &&
      first?.type === 'text' &&
      newlineDroppingElements.has(tagName) &&
      first.value.startsWith('\n')
    ) {
      // HTML drops the first line break and XML does not; after a comment neither does.
      output.write(isXml && tagName === 'pre' ? '<!---->' : '\n')
    }
    const isRawText =
      isHtml && rawTextElements.has(tagName) && children.every(({type}) => type === 'text')
    if (isRawText && first) writeRawText(element, written !== undefined)
    isPlaintext ||= isHtml && !isXml && tagName === 'plaintext'

    const isEndOmitted = optional?.end || (form.keepsTags && hasImpliedEnd(element))
    open.push({
      endTag: end && isEndOmitted ? undefined : written?.end || end,
      isAsWritten: form.keepsTags || element.data?.tags !== undefined,
      inside: vocabularyInside(element, vocabulary),
      scope: scopeInside(tagName, outer.scope),
      optionalTags: omitsTags ? optionalTagsIn(holderOf(element)) : undefined
    })
    if (!isRawText) return undefined
    exitElement()
    return 'skip'
  }

  /** The end tag is empty if the start tag is all that there is. */
  function spellTags(element: Element, vocabulary: Vocabulary, isHtml: boolean): Tags {
    const {tagName, data} = element
    const {name, tag} = openTag(element, vocabulary, state)
    const isVoid = isHtml && (voidElements.has(tagName) || kindOf(tagName) === 'empty')
    const mayClose = form.keepsTags && data?.tags ? data.tags.end === '' : !isHtml
    if (holderOf(element).children.length > 0 || !(isVoid || mayClose))
      return {start: `${tag}>`, end: `</${name}>`}
    const slash = isVoid && !closesVoids ? '' : form.isXmlTree ? '/' : ' /'
    return {start: `${tag}${slash}>`, end: ''}
  }

  function writeRawText(element: Element, mayBeAsWritten: boolean): void {
    const value = element.children
      .map((child) => (child.type === 'text' ? child.value : ''))
      .join('')
    if (mayBeAsWritten && isRawTextAsWritten(element, value, state)) return output.write(value)
    const hasCode = /<[?%]/.test(value) && source.includes(value)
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
    if (settings.sourceMap && node.position) output.mark(node.position.start)
    const outer = open[open.length - 1] ?? outermost
    if (node.type === 'element') return enterElement(node, outer)
    const isLeaf = node.type === 'text' || node.type === 'comment' || node.type === 'doctype'
    const written = outer.isAsWritten && isLeaf ? leafAsWritten(node, state) : undefined
    if (written !== undefined) output.write(written)
    else if (node.type === 'text') output.write(printText(node, state))
    else if (node.type === 'comment') output.write(printComment(node, state))
    else if (node.type === 'raw') output.write(printRaw(node, state))
    else if (node.type === 'doctype')
      output.write(escaper.literal(doctypeText(node, source), 'a doctype'))
    else throw new TypeError(`Cannot print a node of type \`${(node as Nodes).type}\` as HTML`)
    return undefined
  }

  output.write(escaper.literal(tree.data?.frontMatter ?? '', 'front matter'))
  walk(tree, enter, exitElement)
  if (settings.sourceMap) file.map = createSourceMap(output, file, source)
  return {text: String(output), parsesBack, origins: output.origins}
}

function nameEncoder(encoding: string): (name: string) => string {
  if (isUnicode(encoding)) return (name) => name
  const canEncode = createRepertoire(encoding)
  return (name) =>
    name.replace(/[^\0-\x7F]/gu, (character) => (canEncode(character) ? character : '_'))
}

import type {Root} from 'hast'
import {optionsImplying} from '../options/kinds.js'
import {type StringifySettings, stringifyOptions} from '../options/stringify.js'
import {doctypeText} from '../tree/doctype.js'
import {documentParts, isBodyOnly} from '../tree/document.js'

/** What the options and the tree together say the output is. */
export interface Form {
  syntax: 'html' | 'xhtml' | 'xml'
  /** The tree is of XML, whose names mean nothing to HTML. */
  isXmlTree: boolean
  encoding: string
  /** Void elements end in a slash, and attributes have values, as an XHTML doctype requires. */
  looksLikeXml: boolean
  isBodyOnly: boolean
  /** Tags that the input left out stay out. */
  keepsTags: boolean
  /** No option asks for another spelling of tags, so those that were noted as written stay so. */
  keepsTagSpelling: boolean
  /** The same for the character references in text. */
  keepsTextSpelling: boolean
  /** Quotes, references and end tags are left out where the page reads back the same. */
  isShortest: boolean
  /** The output may be in another encoding than the one that the source declares. */
  isRecoded: boolean
}

/** For these, HTML Tidy's `char-encoding` names the input alone. */
const inputOnlyEncodings = new Set(['iso-8859-15', 'macintosh', 'windows-1252', 'ibm00858'])

const respellingTags = optionsImplying('respells-tags', stringifyOptions)
const respellingText = optionsImplying('respells-text', stringifyOptions)

export function formOf(tree: Root, settings: StringifySettings, source: string): Form {
  const {charEncoding = 'utf-8', outputEncoding, showBodyOnly} = settings
  const isXmlTree = tree.data?.syntax === 'xml'
  const {doctype} = documentParts(tree)
  const keepsXhtmlDoctype =
    /^(?:auto|user)$/i.test(settings.doctype) &&
    !settings.outputHtml &&
    doctype !== undefined &&
    /DTD XHTML/i.test(doctypeText(doctype, source))
  let syntax: Form['syntax'] = settings.outputHtml ? 'html' : (tree.data?.syntax ?? 'html')
  if (settings.outputXml || isXmlTree) syntax = 'xml'
  if (settings.outputXhtml && !isXmlTree) syntax = 'xhtml'
  const encoding =
    outputEncoding ?? (inputOnlyEncodings.has(charEncoding) ? 'us-ascii' : charEncoding)
  const keepsTags = settings.formatOnly || tree.data?.template === 'logic'
  const respellsTags = respellingTags(settings).length > 0
  // XML that was read as written needs none of the mending that the XML printer does.
  const isWrittenXml =
    isXmlTree &&
    tree.data?.template === 'logic' &&
    encoding === 'utf-8' &&
    !respellsTags &&
    !settings.addXmlDecl &&
    !tree.children.some((node) => node.data?.kept === 'declaration')
  if (isWrittenXml) syntax = 'html'
  const isShortest =
    syntax === 'html' &&
    !keepsTags &&
    (tree.data?.minified ?? (settings.minify && !tree.data?.template))
  const mayKeepSpelling = syntax === 'html' && !tree.data?.filtered
  return {
    syntax,
    isXmlTree,
    looksLikeXml: syntax !== 'html' || isXmlTree || (keepsXhtmlDoctype && !isShortest),
    isShortest,
    encoding,
    isBodyOnly: !isXmlTree && isBodyOnly(tree, showBodyOnly),
    keepsTags,
    keepsTagSpelling: mayKeepSpelling && !respellsTags,
    keepsTextSpelling: mayKeepSpelling && respellingText(settings).length === 0,
    isRecoded:
      !keepsTags || encoding !== 'utf-8' || (otherCharset.test(source) && /[^\0-\x7F]/.test(source))
  }
}

const otherCharset = /<meta\s[^<>]*charset\s*=\s*["']?(?!utf-?8)\w/i

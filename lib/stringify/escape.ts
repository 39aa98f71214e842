import {decodeHTML} from 'entities/decode'
import type {Nodes, Root} from 'hast'
import {createRepertoire, isUnicode} from '../encodings/codecs.js'
import {occursAt, writtenText} from '../tree/source.js'
import type {RuleId} from '../messages/catalogue/index.js'
import type {MessageArguments} from '../messages/types.js'
import type {StringifySettings} from '../options/stringify.js'
import {codePointName} from '../syntax/faults.js'
import type {Form} from './form.js'
import {invisibleCharacters, InvisibleReferences} from './invisible.js'
import {namedReference} from './named-references.js'
import {surrogatePair} from '../syntax/references.js'
import {onceByName} from '../standard/name-tables.js'

/** Reports on the node that is being printed. */
export type ReportHere = (id: RuleId, args?: MessageArguments) => void

const maybeIllegalInXml = /[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/
const illegalInXml =
  /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]/g
/** In an attribute, `&copy=1` is no reference, and neither is a lone `&`. */
const ambiguousAmpersand = '&(?=#|[a-zA-Z\\d]+(?![a-zA-Z\\d=]))'

const pairHere = new RegExp(surrogatePair.source, 'y')

const markupReferences = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;']
])

interface Special {
  /** The characters that are written as references. */
  each: RegExp
  /** Finds those, and what XML forbids. Most texts need no more than this one look. */
  any: RegExp
}

function compile(special: string, illegal: string): Special {
  const flags = special.includes('\\u{') ? 'u' : ''
  return {each: new RegExp(special, `g${flags}`), any: new RegExp(special + illegal, flags)}
}

const specialInHtml = onceByName((special) => compile(special, ''))
const specialInXml = onceByName((special) => compile(special, `|${maybeIllegalInXml.source}`))

/** Keeps text as text, in the syntax and the encoding of the output. */
export class Escaper {
  /** The source, if it is well-formed XML and the output is XML too: its pieces can be copied. */
  readonly xmlSource: string | undefined
  private readonly isXml: boolean
  private readonly quotesNbsp: boolean
  private readonly keepsPairs: boolean
  private readonly isXmlSource: boolean
  private readonly invisibles: InvisibleReferences
  private readonly canEncode: ((character: string) => boolean) | undefined
  private readonly inText: Special
  private readonly inAttribute: Special

  constructor(
    private readonly settings: StringifySettings,
    private readonly form: Form,
    private readonly report: ReportHere,
    {tree, source, currentNode}: {tree: Root; source: string; currentNode: () => Nodes}
  ) {
    this.isXml = form.syntax !== 'html'
    this.isXmlSource = form.isXmlTree || tree.data?.wellFormed === true
    this.xmlSource = this.isXml && tree.data?.wellFormed ? source : undefined
    this.invisibles = new InvisibleReferences(source, this.isXmlSource, currentNode)
    this.canEncode = isUnicode(form.encoding) ? undefined : createRepertoire(form.encoding)
    const ampersand =
      (settings.quoteAmpersand && !form.isShortest) || this.isXml ? '&' : '&(?=[#\\w]|$)'
    this.quotesNbsp = settings.quoteNbsp && !form.isShortest
    // Such a pair is not well-formed in XML. The allowlist and the Office cleaner may change the look.
    this.keepsPairs =
      !this.isXml && !tree.data?.filtered && !tree.data?.office && occursAt(source, '&#', pairHere)
    const looksBeyondAscii = this.canEncode ?? this.keepsPairs
    const always = `${invisibleCharacters}\\r${this.quotesNbsp ? '\\xA0' : ''}${looksBeyondAscii ? '\\x1B\\x80-\\u{10FFFF}' : ''}`
    const specialOf = this.isXml ? specialInXml : specialInHtml
    // A stranger's text keeps every escape, for whatever else may read it.
    const isSparing = form.isShortest && !tree.data?.filtered
    this.inText = specialOf(
      `${ampersand}|[<${isSparing ? '' : '>'}${always}${settings.quoteMarks ? `"'` : ''}]`
    )
    // A browser that runs scripts reads `</noscript>` as a tag even inside an attribute.
    const markup = isSparing ? `${ambiguousAmpersand}|<(?=[/?%#])` : `${ampersand}|[<>]`
    this.inAttribute = specialOf(`${markup}|["${always}${this.isXml ? '\\t\\n' : ''}]`)
  }

  /** HTML in a Unicode encoding can hold any name and any text, so there is never anything to report. */
  get isLossless(): boolean {
    return !this.isXml && !this.canEncode
  }

  text(value: string, asWritten?: Map<string, string[]>): string {
    return this.escape(value, this.inText, asWritten)
  }

  attribute(value: string, asWritten?: Map<string, string[]>): string {
    return this.escape(value, this.inAttribute, asWritten)
  }

  /** An attribute's value as well-formed XML had it. Only the encoding may need a change. */
  writtenAttribute(written: string): string {
    return written.replace(/&[^;]+;|[^\t\n -~]+/g, (piece) =>
      piece.startsWith('&') ? piece : this.attribute(piece)
    )
  }

  /** For places where a reference is not read. `spell` gives the escape that works there, if any. */
  literal(value: string, context: string, spell = numericReference): string {
    const {canEncode} = this
    const legal = this.legal(value)
    if (!canEncode) return legal
    return legal.replace(/[\x1B\x80-\u{10FFFF}]/gu, (character) => {
      if (canEncode(character)) return character
      const expected = spell(character)
      this.report('unencodable-character', {
        encoding: this.form.encoding,
        actual: codePointName(character),
        context,
        expected
      })
      return expected
    })
  }

  /** For each character that the source wrote as a reference, how it wrote each of them in turn. */
  writtenForms(node: Nodes, source: string, end?: number): Map<string, string[]> | undefined {
    const start = node.position?.start.offset
    const written = end === undefined ? writtenText(node, source) : source.slice(start, end)
    if (!written.includes('&')) return undefined
    const reference = /&#?\w+;/g
    const forms = new Map<string, string[]>()
    for (const [found] of written.matchAll(reference)) {
      const character = decodeHTML(found)
      if ([...character].length === 1 && /[^ \t\n]/.test(character)) forms.set(character, [])
    }
    for (const [found] of written.matchAll(/&#?\w+;|[^]/gu)) {
      const isLegal = !this.isXml || /^(?:&(?:#\w+|amp|lt|gt|quot|apos);|[^])$/u.test(found)
      const character = found.length > 2 ? decodeHTML(found) : found
      forms.get(character)?.push(isLegal ? found : numericReference(character))
    }
    for (const list of forms.values()) list.reverse()
    return forms
  }

  private escape(
    value: string,
    {each: special, any}: Special,
    asWritten: Map<string, string[]> | undefined
  ): string {
    if (!asWritten && !any.test(value)) return value
    const legal = this.legal(value)
    if (asWritten) {
      return legal.replace(/[^]/gu, (character) => {
        const written = asWritten.get(character)?.pop() ?? character
        return written === character ? character.replace(special, this.reference) : written
      })
    }
    if (legal.length < 20_000) return legal.replace(special, this.reference)
    // `replace` holds all its matches at once, so a huge text goes through it in pieces.
    return legal.replace(/[^]{1,20000}/gu, (piece) => piece.replace(special, this.reference))
  }

  private readonly reference = (character: string): string => {
    const pair = this.keepsPairs && character.length > 1 && this.invisibles.pairFor(character)
    if (pair) return pair
    const isQuotedSpace = character === '\xA0' && this.quotesNbsp
    const isPlain = character >= '\x7F' && !isQuotedSpace && (this.canEncode?.(character) ?? true)
    if (
      isPlain &&
      ((this.form.isShortest && character > '\x9F') || !this.invisibles.has(character))
    )
      return character
    const markup = markupReferences.get(character)
    if (markup) return markup
    const usesNames = !this.isXml && !this.settings.numericEntities
    return (usesNames && namedReference(character)) || numericReference(character)
  }

  /** Replaces the characters that XML forbids. It is the only step of escaping that reports. */
  legal(value: string): string {
    if (!this.isXml || !maybeIllegalInXml.test(value)) return value
    return value.replace(illegalInXml, (character) => {
      this.report('xml-character-replaced', {actual: codePointName(character)})
      return character === '\f' || character === '\v' ? ' ' : '\uFFFD'
    })
  }
}

function numericReference(character: string): string {
  return `&#${character.codePointAt(0)};`
}

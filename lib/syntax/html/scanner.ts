import type {Node} from 'hast'
import {html, Token, TokenizerMode} from 'parse5'
import type {Point} from 'unist'
import {createDoctype} from '../../tree/doctype.js'
import {voidElements} from '../../standard/elements.js'
import type {Locate} from '../../tree/locate.js'
import {addData} from '../../tree/nodes.js'
import {isSpace, readStartTag, type WrittenTag} from '../../tree/start-tag.js'
import {fingerprint} from '../../tree/written-tags.js'
import {mayHoldDirective} from '../../messages/directives.js'
import {LimitError, type NoteFault} from '../faults.js'
import {decodeReferences, normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import {readComment} from './comments.js'
import type {Handle} from './handle.js'
import {LiteralText} from '../literal-text.js'
import {endOfRawText, readAsXml} from './raw-text.js'
import {mayRepeatNames, readAttributes, readName} from './tag-content.js'
import {asLocation, readDoctype, spanAt, tagToken, type CommentToken, type Span} from './tokens.js'
import type {WatchfulBuilder} from './watchful-builder.js'
import {spaceReference} from './written-tags.js'
import {isAt} from '../../tree/names.js'

export interface ScanOptions {
  isXhtml: boolean
  /** `<a/>` is empty and CDATA is text, as in XHTML, though the page does not say that it is XML. */
  closesBySlash: boolean
  assumeXmlProcins: boolean
  isDeclaredEmpty: (tagName: string) => boolean
  locate: Locate
  /** Keep the tags just as they were written: none added, dropped or moved. */
  keepsTags?: boolean
  /** The offset at which the text starts, when it is one piece of a longer input. */
  base?: number
}

const {CHARACTER, COMMENT, END_TAG, START_TAG, WHITESPACE_CHARACTER} = Token.TokenType

/** These start a reference, or the standard replaces them. */
const special = ['&', '\r', '\0']

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122
}

/**
 * Cuts HTML into the tokens of the standard, for parse5 to build the tree of. It takes whole runs
 * where parse5's tokenizer takes a character at a time, and it knows template code and XHTML.
 */
export class Scanner {
  /** Template code stood in the markup, not just in a script or comment. */
  hasCode = false
  /** A comment may be addressed to us. */
  mayHaveDirectives = false
  private readonly text: string
  private readonly literal: LiteralText
  private readonly base: number
  private lastOffset = -1
  /** The offset after the last `<br>` that had no slash. */
  private afterBreak = -1
  private lastPoint: Point = {line: 1, column: 1}

  constructor(
    private readonly code: TemplateCode,
    private readonly builder: WatchfulBuilder,
    private readonly options: ScanOptions
  ) {
    this.text = code.masked
    this.literal = new LiteralText(code, special)
    this.base = options.base ?? 0
  }

  /** Hands every token to the builder. More may follow, from another piece of the input. */
  run(): void {
    const {text} = this
    let index = this.readTextOnly(0)
    while (index < text.length) {
      const markup = this.nextMarkup(index)
      if (markup > index) this.emitContent(index, markup, 'data')
      index = markup < text.length ? this.readMarkup(markup) : markup
    }
  }

  private readonly note: NoteFault = (id, start, end, args) =>
    void this.builder.note(id, this.base + start, this.base + end, args)

  private nextMarkup(from: number): number {
    const {text} = this
    for (let index = text.indexOf('<', from); index !== -1; index = text.indexOf('<', index + 1)) {
      const next = text.charCodeAt(index + 1)
      if (isLetter(next) || next === 33 || next === 63 || (next === 47 && index + 2 < text.length))
        return index
      this.note('malformed-tag', index, index + 1, {
        actual: this.code.source.slice(index, index + 12)
      })
    }
    return text.length
  }

  /** Reads the tag, comment or doctype at `start`, and gives the offset after it. */
  private readMarkup(start: number): number {
    const {text, options, builder} = this
    const next = text.charCodeAt(start + 1)
    if (isLetter(next)) return this.readStartTag(start)
    if (next === 47 && isLetter(text.charCodeAt(start + 2))) return this.readEndTag(start)
    if (next === 47 && text[start + 2] === '>') {
      this.note('malformed-tag', start, start + 3, {actual: '</>'})
      return options.keepsTags ? this.keep(start, start + 3) : start + 3
    }
    if (text.slice(start, start + 9).toLowerCase() === '<!doctype') return this.readDoctype(start)
    if (
      text.startsWith('<![CDATA[', start) &&
      (options.closesBySlash || builder.tokenizer.inForeignNode)
    ) {
      const close = text.indexOf(']]>', start + 9)
      if (options.keepsTags) return this.keep(start, close === -1 ? text.length : close + 3)
      this.emitContent(start + 9, close === -1 ? text.length : close, 'raw')
      return close === -1 ? text.length : close + 3
    }
    const {node, end} = readComment(
      this.code,
      start,
      options.isXhtml || options.assumeXmlProcins,
      this.note
    )
    this.mayHaveDirectives ||= mayHoldDirective(text.slice(start, end))
    this.emitNode(node, start, end)
    return end
  }

  private readTag(start: number): WrittenTag | undefined {
    const {maxNodes} = this.builder.budget
    const tag = readStartTag(this.text, start, maxNodes || Infinity)
    if (maxNodes && tag?.attributes.length === maxNodes)
      throw new LimitError('too-many-nodes', maxNodes, start)
    return tag
  }

  private readStartTag(start: number): number {
    const {builder, code, options} = this
    const tag = this.readTag(start)
    if (!tag) return this.keepUnfinished(start)
    const isPlain = !tag.hasCapitals && !tag.isIrregular && this.literal.covers(start, tag.end)
    const tagName = isPlain ? tag.name : readName(code, start + 1, tag.name)
    const span = this.span(start, tag.end)
    const attributes =
      isPlain && !mayRepeatNames(tag)
        ? tag.attributes
        : readAttributes(code, tag, start, span, this.note)
    const token = tagToken(START_TAG, tagName, span, attributes)
    token.selfClosing = tag.selfClosing
    builder.onStartTag(token)
    if (span.template) this.hasCode = true
    if (tagName === 'br') this.afterBreak = tag.selfClosing ? -1 : tag.end

    const {tokenizer} = builder
    const isOpen = span.isUsed && builder.openElements.current?.startTag === span
    if (
      isOpen &&
      ((tag.selfClosing && options.closesBySlash) || options.isDeclaredEmpty(tagName))
    ) {
      tokenizer.state = TokenizerMode.DATA
      builder.onEndTag(tagToken(END_TAG, tagName, span))
    } else if (isOpen && tag.selfClosing) {
      builder.noteSelfClosed(span, tagName)
    }
    tokenizer.lastStartTagName = tagName
    return this.readTextOnly(tag.end)
  }

  /** Inside `script`, `textarea` and their like, reads up to the end tag. Gives the offset reached. */
  private readTextOnly(from: number): number {
    const {tokenizer} = this.builder
    if (tokenizer.state === TokenizerMode.DATA) return from
    const end = endOfRawText(this.text, from, tokenizer.lastStartTagName)
    if (end > from) {
      if (tokenizer.state === TokenizerMode.RCDATA) this.emitContent(from, end, 'escapable')
      else this.emitRawText(tokenizer.lastStartTagName, from, end)
    }
    if (end < this.text.length) tokenizer.state = TokenizerMode.DATA
    return end
  }

  private readEndTag(start: number): number {
    const {options, text} = this
    let tagName = this.builder.openElements.current?.tagName ?? ''
    let end = start + tagName.length + 3
    // Mostly it is the end tag that is due, which needs no reading. Those of SVG may have capitals.
    const isDue =
      text.charCodeAt(end - 1) === 62 &&
      isAt(tagName, text, start + 2) &&
      this.builder.openElements.current?.namespace === html.NS.HTML
    if (!isDue) {
      const tag = this.readTag(start + 1)
      if (!tag) return this.keepUnfinished(start)
      end = tag.end
      const isPlain = !tag.hasCapitals && this.literal.covers(start, end)
      tagName = isPlain ? tag.name : readName(this.code, start + 2, tag.name)
      if (tag.attributes.length > 0 || tag.selfClosing)
        this.note('malformed-tag', start, end, {actual: this.code.source.slice(start, end)})
    }
    // `<br></br>` is XML's spelling of one line break, and `</br>` alone is a slip for another.
    const endsVoid =
      options.closesBySlash &&
      voidElements.has(tagName) &&
      (tagName !== 'br' ||
        (this.afterBreak !== -1 && !this.text.slice(this.afterBreak, start).trim()))
    const isClosedAlready = endsVoid || options.isDeclaredEmpty(tagName)
    if (options.keepsTags) this.keepEndTag(tagName, start, end, isClosedAlready)
    else if (!isClosedAlready)
      this.builder.onEndTag(tagToken(END_TAG, tagName, this.span(start, end)))
    return end
  }

  /** An end tag that makes an element, or closes one that has no start tag, leaves no position to find it by. */
  private keepEndTag(tagName: string, start: number, end: number, isClosedAlready: boolean): void {
    const {builder} = this
    const {items, stackTop} = builder.openElements
    const makesElement =
      tagName === 'br' || (tagName === 'p' && !builder.openElements.hasInButtonScope(html.TAG_ID.P))
    if (makesElement) this.note('stray-end-tag', start, end, {tag: tagName})
    if (makesElement || isClosedAlready) return void this.keep(start, end)
    const isMeant = (handle?: Handle | null): boolean => handle?.tagName === tagName
    const open = items.slice(Math.max(0, stackTop - 8), stackTop + 1).findLast(isMeant)
    builder.onEndTag(tagToken(END_TAG, tagName, this.span(start, end)))
    // `</head>` and `</body>` may have made their element just now.
    const handle = open ?? [builder.headElement, ...items.slice(0, 2)].find(isMeant)
    const node = handle?.endTag?.from === start ? handle.node : undefined
    if (node?.type !== 'element' || (handle?.startTag && !node.data?.impliedStart)) return
    const written = this.code.source.slice(start, end)
    addData(node, {tags: {start: [], end: written, tagName, read: fingerprint(node)}})
  }

  /** Keeps what the tree has no other node for. Gives the offset after it. */
  private keep(start: number, end: number, isInText = false): number {
    const value = normalizeNewlines(this.code.source.slice(start, end))
    this.emitNode({type: 'raw', value, data: {kept: 'markup'}} as Node, start, end, isInText)
    return end
  }

  private readDoctype(start: number): number {
    const {text, builder} = this
    let end = text.indexOf('>', start) + 1 || text.length
    let written = normalizeNewlines(this.code.source.slice(start, end))
    const subset = this.options.isXhtml ? written.indexOf('[') : -1
    if (subset !== -1) {
      // The entities of an internal subset are never expanded, so it has no use in the output.
      const close = /\]\s*>/g
      close.lastIndex = start
      if (close.test(text)) end = close.lastIndex
      written = `${written.slice(0, subset).trimEnd()}>`
    }
    const {token, isMalformed} = readDoctype(written)
    const count = builder.document.children.length
    builder.doctype = createDoctype(written.endsWith('>') ? written : `${written}>`)
    builder.onDoctype({...token, location: asLocation(this.span(start, end))})
    const isUsed = builder.document.children[count]?.type === 'doctype'
    if (!isUsed && this.options.keepsTags)
      this.note('markup-left-as-written', start, this.keep(start, end))
    else if (!isUsed) this.note('misplaced-doctype', start, end)
    else if (isMalformed || subset !== -1 || token.name !== 'html')
      this.note('malformed-doctype', start, end)
    return end
  }

  /** Browsers drop a tag that never ends, and all after it. A comment hides it as well and keeps it. */
  private keepUnfinished(start: number): number {
    const {length} = this.text
    if (this.options.keepsTags) {
      this.note('markup-left-as-written', start, start + 1)
      return this.keep(start, length)
    }
    this.note('unfinished-tag', start, Math.min(length, start + 40))
    const value = normalizeNewlines(this.code.source.slice(start)).trimEnd()
    this.emitNode({type: 'comment', value} as Node, start, length)
    return length
  }

  private emitRawText(tagName: string, from: number, to: number): void {
    let chars = this.code.source.slice(from, to)
    if (/[\r\0]/.test(chars)) chars = normalizeNewlines(chars).replaceAll('\0', '\uFFFD')
    if (this.options.isXhtml && (tagName === 'script' || tagName === 'style'))
      chars = readAsXml(chars)
    this.emitCharacters(chars, from, to)
  }

  /** Text, and the template code in it. */
  private emitContent(from: number, to: number, kind: 'data' | 'escapable' | 'raw'): void {
    const {builder, code} = this
    const spans = code.within(from, to)
    if (!spans) return this.emitText(from, to, kind)
    this.hasCode = true
    for (const {start, end} of spans) {
      this.emitText(from, start, kind)
      const node = {
        type: 'raw',
        value: normalizeNewlines(code.source.slice(start, end)),
        data: {kept: 'code'}
      } as Node
      this.emitNode(node, start, end, kind === 'escapable')
      builder.skipNextNewLine = false
      from = end
    }
    this.emitText(from, to, kind)
  }

  private emitText(from: number, to: number, kind: 'data' | 'escapable' | 'raw'): void {
    if (this.options.keepsTags) {
      const base = from
      for (const {0: reference, index} of this.text.slice(from, to).matchAll(spaceReference)) {
        this.emitWords(from, base + index, kind)
        from = this.keep(base + index, base + index + reference.length, kind === 'escapable')
      }
    }
    this.emitWords(from, to, kind)
  }

  private emitWords(from: number, to: number, kind: 'data' | 'escapable' | 'raw'): void {
    const {builder, text} = this
    const isLiteral = this.literal.covers(from, to)
    let wordsFrom = from
    while (wordsFrom < to && isSpace(text.charCodeAt(wordsFrom))) wordsFrom++
    if (isLiteral && wordsFrom < to && (wordsFrom === from || builder.readsSpaceAsText))
      return this.emitCharacters(text.slice(from, to), from, to)
    if (wordsFrom > from) {
      const space = text.slice(from, wordsFrom)
      this.emitSpace(isLiteral ? space : normalizeNewlines(space), from, wordsFrom)
    }
    if (wordsFrom === to) return

    const written = text.slice(wordsFrom, to)
    let chars =
      kind === 'raw'
        ? normalizeNewlines(written)
        : decodeReferences(written, wordsFrom, false, this.note)
    if (/\0/.test(chars))
      chars = chars.replaceAll(
        '\0',
        kind === 'data' && !builder.tokenizer.inForeignNode ? '' : '\uFFFD'
      )
    // `&#32;` is whitespace to the tree builder too.
    const space = chars.charCodeAt(0) <= 32 ? /^[ \t\n\f\r]*/.exec(chars)?.[0] : undefined
    if (space) {
      this.emitSpace(space, wordsFrom, space === chars ? to : wordsFrom)
      chars = chars.slice(space.length)
    }
    if (chars) this.emitCharacters(chars, wordsFrom, to)
  }

  private emitCharacters(chars: string, from: number, to: number): void {
    this.builder.onCharacter({type: CHARACTER, chars, location: asLocation(this.span(from, to))})
  }

  private emitSpace(chars: string, from: number, to: number): void {
    this.builder.onWhitespaceCharacter({
      type: WHITESPACE_CHARACTER,
      chars,
      location: asLocation(this.span(from, to))
    })
  }

  /** A comment may stand anywhere, even between rows, so other nodes are placed as one would be. */
  private emitNode(node: Node, from: number, to: number, isInText = false): void {
    const {builder} = this
    const token: CommentToken = {
      type: COMMENT,
      data: '',
      node,
      location: asLocation(this.span(from, to))
    }
    if (isInText) builder._appendCommentNode(token, builder.openElements.currentTmplContentOrNode)
    else builder.onComment(token)
  }

  private span(start: number, end: number): Span {
    const from = this.base + start
    const to = this.base + end
    const first = from === this.lastOffset ? this.lastPoint : this.options.locate(from)
    this.lastOffset = to
    this.lastPoint = this.options.locate(to)
    return spanAt(from, to, first, this.lastPoint)
  }
}

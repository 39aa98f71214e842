import type {Element, Root} from 'hast'
import {InsertionMode, Token, TokenizerMode} from 'parse5'
import {listAttributes} from '../../standard/attributes.js'
import {voidElements} from '../../standard/elements.js'
import type {Fault} from '../../syntax/faults.js'
import {Handle, hastAdapter} from '../../syntax/html/handle.js'
import {createBuilder} from '../../syntax/html/parse-html.js'
import type {LosslessBuilder} from '../../syntax/html/lossless-builder.js'
import {Scanner} from '../../syntax/html/scanner.js'
import {TemplateCode} from '../../syntax/template-code.js'
import {
  asLocation,
  spanAt,
  tagToken,
  type CommentToken,
  type Span
} from '../../syntax/html/tokens.js'
import type {Piece, PieceMap} from './pieces.js'

const {CHARACTER, COMMENT, END_TAG, START_TAG, WHITESPACE_CHARACTER} = Token.TokenType

/** What an element of the host's was before we touched it. */
export type Original = Pick<Element, 'tagName' | 'properties' | 'data' | 'position'>

/**
 * Gives the host's nodes and its raw HTML to one tree builder, so that they nest as they would in a
 * browser: in `one <div>two</div>`, the `div` ends Markdown's paragraph. The host's elements stay
 * the same objects.
 */
export class Feeder {
  private readonly builder: LosslessBuilder
  /** A token's list of attributes is all that the builder passes on when it makes an element. */
  private readonly byAttributes = new Map<Token.Attribute[], Element>()

  constructor(
    private readonly pieces: Piece[],
    private readonly map: PieceMap,
    private readonly originals: Map<Element, Original>
  ) {
    // After a leading `<col>`, the content of a template drops all but more columns.
    const firstTag = pieces.find(
      ({kind, node}) => kind === 'start' || (node.type === 'raw' && /<[a-z]/i.test(node.value))
    )?.node
    const startsWithColumn =
      firstTag?.type === 'raw' && /<([a-z]+)/i.exec(firstTag.value)?.[1]?.toLowerCase() === 'col'
    this.builder = createBuilder(startsWithColumn ? 'div' : 'template', {
      ...hastAdapter,
      createElement: (tagName, namespace, attributes) => {
        const element = this.byAttributes.get(attributes)
        return element
          ? new Handle(this.reuse(element), tagName, namespace, attributes)
          : hastAdapter.createElement(tagName, namespace, attributes)
      }
    })
  }

  build(): {tree: Root; faults: Fault[]} {
    const {pieces, builder} = this
    let run: Piece[] = []
    for (const piece of pieces) {
      if (piece.kind === 'raw') {
        run.push(piece)
        continue
      }
      if (run.length > 0) this.feedRaw(run)
      run = []
      this.feedNode(piece)
    }
    if (run.length > 0) this.feedRaw(run)
    const last = pieces.at(-1) as Piece
    const end = last.node.position?.end ?? this.map.startOf(last)
    return {
      tree: builder.finish(spanAt(last.offset, last.offset, end, end)),
      faults: builder.faults
    }
  }

  /** A tag or a comment that is still open ends with its run of raw HTML, as in rehype-raw. */
  private feedRaw(run: Piece[]): void {
    const text = run.map(({node}) => ('value' in node ? node.value : '')).join('')
    const base = run[0]?.offset ?? 0
    new Scanner(new TemplateCode(text), this.builder, {
      base,
      locate: (offset) => this.map.locate(offset, offset === base + text.length),
      isXhtml: false,
      closesBySlash: false,
      assumeXmlProcins: false,
      isDeclaredEmpty: () => false
    }).run()
  }

  private feedNode(piece: Piece): void {
    const {builder} = this
    const {tokenizer} = builder
    const start = this.map.startOf(piece)
    const end = piece.kind === 'start' ? start : (piece.node.position?.end ?? start)
    const span = spanAt(piece.offset, piece.offset + 1, start, end)
    if (piece.kind === 'text') return this.feedText(piece.node.value, span)
    if (piece.kind !== 'start' && piece.kind !== 'end') {
      const token: CommentToken = {
        type: COMMENT,
        data: '',
        node: piece.node,
        location: asLocation(span)
      }
      return builder.onComment(token)
    }
    if (tokenizer.state === TokenizerMode.PLAINTEXT) return

    const tagName = piece.node.tagName.toLowerCase()
    if (piece.kind === 'start') {
      const token = tagToken(START_TAG, tagName, span)
      token.attrs = listAttributes(piece.node).map(({info, text}) => ({
        name: info.attribute,
        value: text
      }))
      this.byAttributes.set(token.attrs, piece.node)
      if (tokenizer.state === TokenizerMode.DATA) tokenizer.lastStartTagName = tagName
      builder.onStartTag(token)
      // The line break that starts the host's `pre` is content already.
      builder.skipNextNewLine = false
    } else if (tokenizer.inForeignNode || !voidElements.has(tagName)) {
      builder.onEndTag(tagToken(END_TAG, tagName, span))
      if (builder.insertionMode !== InsertionMode.TEXT) tokenizer.state = TokenizerMode.DATA
    }
  }

  private feedText(value: string, span: Span): void {
    const location = asLocation(span)
    const space = /^[ \t\n\f\r]*/.exec(value)?.[0] ?? ''
    if (space)
      this.builder.onWhitespaceCharacter({type: WHITESPACE_CHARACTER, chars: space, location})
    if (space !== value)
      this.builder.onCharacter({type: CHARACTER, chars: value.slice(space.length), location})
  }

  /** The element itself, emptied; or a copy, when formatting is opened again after a block. */
  private reuse(element: Element): Element {
    const known = this.originals.get(element)
    const {tagName, properties, data, position} = element
    const result = known ? {...element, properties: {...properties}} : element
    this.originals.set(result, known ?? {tagName, properties: {...properties}, data, position})
    result.children = []
    delete result.data
    return result
  }
}

import type {Element, ElementContent, Root, RootContent} from 'hast'
import {InsertionMode, Parser, Token} from 'parse5'
import {Budget} from '../budget.js'
import {insert, type Handle, type HandleMap} from './handle.js'
import {asLocation, spanOf, type CommentToken, type Span} from './tokens.js'

/**
 * parse5's tree builder, with the methods that make nodes and positions replaced by ones that make
 * hast. They are internal to parse5, which is why its version is pinned.
 */
export class HastBuilder extends Parser<HandleMap> {
  /** The node for the doctype that is being read. */
  doctype: RootContent = {type: 'doctype'}
  budget = new Budget()
  private readonly unended: Handle[] = []

  /** In the body, whitespace before words needs no token of its own. */
  get readsSpaceAsText(): boolean {
    const mode = this.insertionMode
    return (
      (mode === InsertionMode.IN_BODY || mode === InsertionMode.IN_CELL) &&
      !this.skipNextNewLine &&
      !this.fosterParentingEnabled
    )
  }

  /** Ends the input at `end`, and gives the tree, with positions as rehype-parse has them. */
  finish(end: Span): Root {
    this.onEof({type: Token.TokenType.EOF, location: asLocation(end)})
    for (const {node, endTag} of this.unended) {
      if (endTag || node.type !== 'element') continue
      ;(node.data ??= {}).impliedEnd = true
      const contentEnd = node.children.at(-1)?.position?.end
      if (node.position && contentEnd) node.position.end = contentEnd
    }
    const [top] = this.document.children
    const children =
      this.fragmentContext && top?.type === 'element' ? top.children : this.document.children
    return {type: 'root', children, data: {quirksMode: this.document.mode !== 'no-quirks'}}
  }

  override _attachElementToTree(
    handle: Handle,
    location: Token.Location | null,
    {parent, beforeElement}: {parent: Handle; beforeElement: Handle | null}
  ): void {
    const element = handle.node as Element
    const span = location ? spanOf({location}) : undefined
    if (span) {
      handle.startTag = span
      element.position = {start: span.start, end: span.end}
      if (span.template) (element.data ??= {}).template = span.template
    }
    if (span ? span.isUsed : element.tagName !== 'br') (element.data ??= {}).impliedStart = true
    if (span) span.isUsed = true
    handle.outer = this.openElements.current
    insert(parent, element, beforeElement)
    handle.siblings = parent.children
  }

  override _setEndLocation(handle: Handle, token: Token.Token | null): void {
    if (!token) return
    const span = spanOf(token)
    const {node, startTag, content} = handle
    const isOwn = token.type === Token.TokenType.END_TAG && token.tagName === handle.tagName
    if (isOwn) {
      handle.endTag = span
      if (content && startTag) content.node.position = {start: startTag.end, end: span.start}
    } else {
      this.unended.push(handle)
    }
    if (content) content.node.data = {quirksMode: false}
    if (node.position) node.position.end = isOwn ? span.end : span.start
  }

  override onEof(token: Token.EOFToken): void {
    // parse5 would end what is open in a template at the last tag, as if that had closed it.
    if (this.openElements.tmplCount > 0) this.currentToken = token
    super.onEof(token)
    // parse5 skips those that have no start tag.
    const [html, body] = this.openElements.items
    if (!this.fragmentContext)
      for (const handle of [body, html]) if (handle) this.unended.push(handle)
  }

  override _insertCharacters(token: Token.CharacterToken): void {
    const isFostered = this._shouldFosterParentOnInsertion()
    const place = isFostered ? this._findFosterParentingLocation() : undefined
    const parent = place?.parent ?? this.openElements.currentTmplContentOrNode
    const before = place?.beforeElement ?? null
    const {children} = parent
    const index = before ? children.lastIndexOf(before.node as Element) : children.length
    const previous = index > 0 ? children[index - 1] : undefined
    const {start, end, from} = spanOf(token)
    if (previous?.type === 'text') {
      previous.value += token.chars
      if (previous.position) previous.position.end = end
    } else {
      insert(parent, {type: 'text', value: token.chars, position: {start, end}}, before)
      this.budget.spend(1, from)
    }
  }

  override _appendCommentNode(token: CommentToken, parent: Handle): void {
    const {start, end, from} = spanOf(token)
    const node = (token.node ?? {type: 'comment', value: token.data}) as ElementContent
    node.position = {start, end}
    parent.children.push(node)
    this.budget.spend(1, from)
  }

  override _setDocumentType(token: Token.DoctypeToken): void {
    const {start, end} = spanOf(token)
    this.document.children.push(Object.assign(this.doctype, {position: {start, end}}))
  }

  override _adoptNodes(donor: Handle, recipient: Handle): void {
    recipient.node.children = donor.node.children
    donor.node.children = []
  }
}

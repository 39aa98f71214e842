import type {Element, Nodes} from 'hast'
import {html, InsertionMode, Token} from 'parse5'
import {headings, optionalEndTags} from '../../standard/elements.js'
import type {RuleId} from '../../messages/catalogue/index.js'
import type {MessageArguments} from '../../messages/types.js'
import {attributeShare, faultShare} from '../budget.js'
import {LimitError, type Fault} from '../faults.js'
import type {Handle} from './handle.js'
import {SelectBuilder} from './select-builder.js'
import {spanOf, type CommentToken, type Span} from './tokens.js'

/** A stretch of source whose tags the tree does not hold in their written order. */
export interface Disorder {
  from: number
  to: number
  /** The element that was open there. */
  inside: Handle | undefined
  /** Nodes were moved, so that not even keeping stray tags would give the source back. */
  isMoved: boolean
}

/** Each fault copies the open elements, so in all only this many are copied. */
const mostAncestors = 50_000

/** Notices the faults that the standard's tree building mends in silence. */
export class WatchfulBuilder extends SelectBuilder {
  readonly faults: Fault[] = []
  readonly disorders: Disorder[] = []
  maxDepth = 0
  /** When set, a tag that the builder ignores is kept in the tree as this source has it. */
  strayTagSource: string | undefined
  private copiedAncestors = 0
  private hasClosedOwn = false
  private lastMoved: Handle | null = null
  private hasLeftBody = false
  /** Elements that another tag closed, by name. Their own end tag may still come. */
  private readonly cutShort = new Map<string, Fault[]>()
  /** By parent: the start tag that last ended a paragraph in it. */
  private readonly paragraphEnders = new Map<Handle['outer'], string>()
  private readonly reportedStarts = new Set<Span>()

  note(id: RuleId, start: number, end: number, args?: MessageArguments): Fault {
    const fault: Fault = {id, start, end, args}
    if (this.copiedAncestors < mostAncestors) {
      fault.ancestors = this.openNodes()
      this.copiedAncestors += fault.ancestors.length + 1
    }
    this.faults.push(fault)
    this.budget.spend(faultShare, start)
    return fault
  }

  /** It takes the place of the message on the missing end tag, which would only follow from it. */
  noteSelfClosed(span: Span, tag: string): void {
    this.reportedStarts.add(span)
    this.note('self-closed-element', span.from, span.to, {tag})
  }

  override onStartTag(token: Token.TagToken): void {
    const span = spanOf(token)
    const {tagName} = token
    this.watchAfterBody(span)
    const {headElement, insertionMode} = this
    const headSize = headElement?.children.length
    super.onStartTag(token)
    if (tagName === 'image' && token.tagName === 'img') this.note('image-tag', span.from, span.to)
    if (!span.isUsed) this.noteStrayTag('stray-start-tag', span, tagName)
    else if (
      insertionMode === InsertionMode.AFTER_HEAD &&
      headElement?.children.length !== headSize
    ) {
      this.note('misplaced-head-content', span.from, span.to, {tag: tagName})
      this.disorders.push({from: 0, to: span.to, inside: undefined, isMoved: true})
    }
  }

  override onEndTag(token: Token.TagToken): void {
    this.hasClosedOwn = false
    super.onEndTag(token)
    const span = spanOf(token)
    const {tagName} = token
    // `</br>` makes a line break, which seems to close itself.
    if (tagName === 'br') return void this.note('stray-end-tag', span.from, span.to, {tag: tagName})
    if (this.hasClosedOwn) return
    const early = this.cutShort.get(tagName)?.pop()
    if (early) Object.assign(early, {id: 'misnested-end-tag', start: span.from, end: span.to})
    this.noteStrayTag(early ? undefined : 'stray-end-tag', span, tagName)
  }

  override onCharacter(token: Token.CharacterToken): void {
    this.watchAfterBody(spanOf(token))
    super.onCharacter(token)
  }

  override _attachElementToTree(
    handle: Handle,
    location: Token.Location | null,
    place: {parent: Handle; beforeElement: Handle | null}
  ): void {
    super._attachElementToTree(handle, location, place)
    if (handle.startTag && this._shouldFosterParentOnInsertion())
      this.noteMoved(handle.startTag, place.beforeElement, `<${handle.tagName}>`)
    const {maxDepth} = this
    const offset = this.currentToken ? spanOf(this.currentToken).from : 0
    if (maxDepth && this.openElements.stackTop > maxDepth)
      throw new LimitError('nesting-too-deep', maxDepth, offset)
    this.budget.spend(1 + handle.attributes.length * attributeShare, offset)
  }

  override _insertCharacters(token: Token.CharacterToken): void {
    super._insertCharacters(token)
    if (token.type !== Token.TokenType.CHARACTER || !this._shouldFosterParentOnInsertion()) return
    this.noteMoved(
      spanOf(token),
      this._findFosterParentingLocation().beforeElement,
      token.chars.trim()
    )
  }

  override _adoptNodes(donor: Handle, recipient: Handle): void {
    super._adoptNodes(donor, recipient)
    if (!this.currentToken) return
    const {from, to} = spanOf(this.currentToken)
    if (this.currentToken.type === Token.TokenType.END_TAG && !this.hasClosedOwn) {
      this.note('misnested-end-tag', from, to, {tag: recipient.tagName})
    }
    let formatting = donor.outer
    while (formatting && formatting.tagName !== recipient.tagName) formatting = formatting.outer
    this.disorders.push({from: formatting?.startTag?.from ?? 0, to, inside: donor, isMoved: true})
    this.hasClosedOwn = true
  }

  override _setEndLocation(handle: Handle, token: Token.Token | null): void {
    super._setEndLocation(handle, token)
    if (!token || handle === this.fragmentContext) return
    const {startTag, tagName} = handle
    const closer = token.type === Token.TokenType.END_TAG ? token.tagName : undefined
    const {from, to} = spanOf(token)
    if (closer === tagName) {
      // `</p>` makes a paragraph where none is open.
      if (!startTag && tagName === 'p') this.noteStrayParagraphEnd(handle, from, to)
      // `</form>` leaves the elements in it open, so what follows it lands before it.
      if (tagName === 'form' && startTag && this.openElements.current !== handle.outer)
        this.disorders.push({from: startTag.from, to, inside: handle.outer, isMoved: true})
      this.hasClosedOwn = true
      return
    }
    if (tagName === 'p' && token.type === Token.TokenType.START_TAG)
      this.paragraphEnders.set(handle.outer, token.tagName)
    const isOptional = handle.namespace === html.NS.HTML && optionalEndTags.has(tagName)
    if (!startTag || isOptional || handle.endTag || this.isPoppedAtOnce(handle)) return
    // `</h2>` closes an `<h1>`, and no tree holds that.
    const isClosedByOther = closer !== undefined && headings.has(closer) && headings.has(tagName)
    this.hasClosedOwn ||= isClosedByOther
    const isMoved = isClosedByOther && this.strayTagSource !== undefined
    this.disorders.push({from: startTag.from, to: startTag.to, inside: handle, isMoved})
    if (this.reportedStarts.has(startTag)) return
    this.reportedStarts.add(startTag)
    const faults = this.cutShort.get(tagName) ?? []
    faults.push(this.note('missing-end-tag', startTag.from, startTag.to, {tag: tagName}))
    this.cutShort.set(tagName, faults)
  }

  /** In `<p>a<div>b</div></p>`, the cause is the `div`. */
  private noteStrayParagraphEnd({outer}: Handle, from: number, to: number): void {
    const block = this.paragraphEnders.get(outer)
    this.paragraphEnders.delete(outer)
    if (block) this.note('stray-end-tag/paragraph', from, to, {tag: 'p', block})
    else this.note('stray-end-tag', from, to, {tag: 'p'})
  }

  /** A `form` between the rows of a table is closed by its own start tag. */
  private isPoppedAtOnce({tagName, startTag}: Handle): boolean {
    if (tagName !== 'form' || !this.currentToken || spanOf(this.currentToken) !== startTag)
      return false
    this.note('stray-start-tag', startTag.from, startTag.to, {tag: tagName})
    return true
  }

  private noteStrayTag(id: RuleId | undefined, span: Span, tag: string): void {
    if (id) this.note(id, span.from, span.to, {tag})
    if (this.strayTagSource === undefined) return
    // The attributes of a second `<html>` or `<body>` have moved to the first.
    const isMoved =
      id === 'stray-start-tag' && !this.fragmentContext && (tag === 'html' || tag === 'body')
    this.disorders.push({
      from: isMoved ? 0 : span.from,
      to: span.to,
      inside: this.openElements.current,
      isMoved
    })
    const value = this.strayTagSource.slice(span.from, span.to)
    const node = {type: 'raw', value, data: {kept: 'markup'}} as const
    const location = span as unknown as Token.Location
    this.onComment({type: Token.TokenType.COMMENT, data: '', location, node} as CommentToken)
  }

  private noteMoved(span: Span, table: Handle | null, actual: string): void {
    this.disorders.push({
      from: table?.startTag?.from ?? 0,
      to: span.to,
      inside: table ?? undefined,
      isMoved: true
    })
    const last = this.faults.at(-1)
    if (table === this.lastMoved && last?.id === 'moved-out-of-table' && last.end >= span.from)
      return
    this.lastMoved = table
    this.note('moved-out-of-table', span.from, span.to, {actual})
  }

  private watchAfterBody({from, to}: Span): void {
    const mode = this.insertionMode
    if (mode !== InsertionMode.AFTER_BODY && mode !== InsertionMode.AFTER_AFTER_BODY) return
    if (!this.hasLeftBody) this.note('content-after-body', from, to)
    this.hasLeftBody = true
    this.disorders.push({from: 0, to, inside: undefined, isMoved: true})
  }

  private openNodes(): Nodes[] {
    const {items, stackTop} = this.openElements
    const open = items.slice(this.fragmentContext ? 1 : 0, stackTop + 1)
    return open.filter(Boolean).map(({node}) => node as Element)
  }
}

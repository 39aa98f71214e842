import type {Element} from 'hast'
import {html, InsertionMode, Token} from 'parse5'
import {createElement, createText} from '../../tree/nodes.js'
import {spanOf} from './tokens.js'
import {WatchfulBuilder} from './watchful-builder.js'

const frameTags = new Set(['frame', 'frameset', 'noframes', 'html'])

/** Departs from the standard in two places, where printing its tree would harm the page. */
export class LosslessBuilder extends WatchfulBuilder {
  source = ''
  keepsNoscript = false
  private headNoscript: unknown
  private fallback: {element: Element; to: number} | undefined

  override onStartTag(token: Token.TagToken): void {
    if (this.isBesideFrames() && !frameTags.has(token.tagName)) return this.keepAsFallback(token)
    super.onStartTag(token)
    // Without scripts, an `<img>` in the head's `noscript` ends both, and would then always load.
    if (this.keepsNoscript && this.insertionMode === InsertionMode.IN_HEAD_NO_SCRIPT) {
      const next = /<\/noscript|<\/head|<body|<noscript/gi
      next.lastIndex = spanOf(token).to
      if (next.exec(this.source)?.[0].toLowerCase() !== '</noscript') return
      this.headNoscript = this.openElements.current
      this.insertionMode = InsertionMode.IN_BODY
    }
  }

  override onEndTag(token: Token.TagToken): void {
    if (this.fallback && this.isBesideFrames() && !frameTags.has(token.tagName))
      return this.keepAsFallback(token)
    if (!this.headNoscript || token.tagID !== html.TAG_ID.NOSCRIPT) return super.onEndTag(token)
    this.currentToken = token
    // Text in a table waits for the next tag to be placed.
    if (this.insertionMode === InsertionMode.IN_TABLE_TEXT) this._endTagOutsideForeignContent(token)
    this.closeHeadNoscript()
  }

  override onEof(token: Token.EOFToken): void {
    const mode = this.insertionMode
    // parse5 finishes the text in these modes, and then comes here again.
    if (this.headNoscript && mode !== InsertionMode.TEXT && mode !== InsertionMode.IN_TABLE_TEXT)
      this.closeHeadNoscript()
    super.onEof(token)
  }

  private closeHeadNoscript(): void {
    if (this.openElements.indexOfTopmost(html.TAG_ID.NOSCRIPT) > 0) {
      this.openElements.popUntilTagNamePopped(html.TAG_ID.NOSCRIPT)
    }
    this.activeFormattingElements.clearToLastMarker()
    this.headNoscript = undefined
    this._resetInsertionMode()
  }

  override onCharacter(token: Token.CharacterToken): void {
    if (this.isBesideFrames()) this.keepAsFallback(token)
    else super.onCharacter(token)
  }

  private isBesideFrames(): boolean {
    const mode = this.insertionMode
    return (
      mode === InsertionMode.IN_FRAMESET ||
      mode === InsertionMode.AFTER_FRAMESET ||
      mode === InsertionMode.AFTER_AFTER_FRAMESET
    )
  }

  /** The standard drops what stands beside frames: mostly the page for browsers without them. */
  private keepAsFallback(token: Token.Token): void {
    const {from, to, start, end} = spanOf(token)
    const gap = this.fallback ? this.source.slice(this.fallback.to, from) : undefined
    const written = this.source
      .slice(from, to)
      .replace(/\r\n?/g, '\n')
      .replace(/<(?=\/noframes)/gi, '&lt;')
    const text = this.fallback?.element.children[0]
    if (this.fallback && text?.type === 'text' && gap?.trim() === '') {
      text.value += gap.replace(/\r\n?/g, '\n') + written
      this.fallback.to = to
      return
    }
    const element = {
      ...createElement('noframes', {}, [createText(written)]),
      position: {start, end}
    }
    this.openElements.current?.children.push(element)
    this.fallback = {element, to}
    this.note('content-in-frameset', from, to)
  }
}

import {html, InsertionMode, type Token} from 'parse5'
import {headings} from '../../standard/elements.js'
import type {Handle} from './handle.js'
import {HastBuilder} from './hast-builder.js'

const {HR, INPUT, OPTGROUP, OPTION, SELECT} = html.TAG_ID
const headingIds = [...headings].map(html.getTagID)

/**
 * parse5 still reads a `select` in modes of its own, which drop most tags. The standard now reads
 * it like the body around it: https://html.spec.whatwg.org/#parsing-main-inbody
 */
export class SelectBuilder extends HastBuilder {
  /** The mode in which each `select` was opened. Most pages have none. */
  private modeAround: WeakMap<Handle, InsertionMode> | undefined

  override _startTagOutsideForeignContent(token: Token.TagToken): void {
    const {tagID} = token
    if (this.modeAround && this.closeBefore(token) === 'ignored') return
    super._startTagOutsideForeignContent(token)
    const {insertionMode: mode, openElements} = this
    const isInSelect = mode === InsertionMode.IN_SELECT || mode === InsertionMode.IN_SELECT_IN_TABLE
    if (tagID === SELECT && isInSelect) this._resetInsertionModeForSelect(openElements.stackTop)
  }

  override _endTagOutsideForeignContent(token: Token.TagToken): void {
    if (token.tagID === SELECT && this.isInSelect()) this.openElements.popUntilTagNamePopped(SELECT)
    else super._endTagOutsideForeignContent(token)
  }

  override _insertElement(token: Token.TagToken, namespace: html.NS): void {
    super._insertElement(token, namespace)
    if (token.tagID !== SELECT || namespace !== html.NS.HTML) return
    this.watchSelects().set(this.openElements.current as Handle, this.insertionMode)
  }

  override _resetInsertionModeForSelect(index: number): void {
    const select = this.openElements.items[index] as Handle
    this.insertionMode = this.watchSelects().get(select) ?? InsertionMode.IN_BODY
  }

  /** Closes what a start tag ends inside a `select`, as the second option of `<option>a<option>b`. */
  private closeBefore(token: Token.TagToken): 'ignored' | undefined {
    const {tagID} = token
    const open = this.openElements
    if (tagID === SELECT || tagID === INPUT) {
      if (this.fragmentContextID === SELECT) return 'ignored'
      if (!this.isInSelect() || this.isHiddenInputInTable(token)) return undefined
      open.popUntilTagNamePopped(SELECT)
      return tagID === SELECT ? 'ignored' : undefined
    }
    if ((tagID !== OPTION && tagID !== OPTGROUP && tagID !== HR) || !this.isInSelect())
      return undefined
    if (tagID === HR && open.hasInButtonScope(html.TAG_ID.P)) this._closePElement()
    if (tagID === OPTION) open.generateImpliedEndTagsWithExclusion(OPTGROUP)
    else open.generateImpliedEndTags()
    return undefined
  }

  /** A table takes such an input where it stands, before the rules for the body are asked. */
  private isHiddenInputInTable({tagID, attrs}: Token.TagToken): boolean {
    const mode = this.insertionMode
    return (
      tagID === INPUT &&
      (mode === InsertionMode.IN_TABLE ||
        mode === InsertionMode.IN_TABLE_BODY ||
        mode === InsertionMode.IN_ROW) &&
      attrs.some(({name, value}) => name === 'type' && value.toLowerCase() === 'hidden')
    )
  }

  private isInSelect(): boolean {
    return this.openElements.indexOfTopmost(SELECT) > 0 && this.openElements.hasInScope(SELECT)
  }

  /** From the first `select` on, one bounds each scope: the `</p>` of `<p><select></p>` closes nothing. */
  private watchSelects(): WeakMap<Handle, InsertionMode> {
    if (this.modeAround) return this.modeAround
    const open = this.openElements
    const isReached = (index: number): boolean => index >= open.indexOfTopmost(SELECT)
    const bounded = (method: 'hasInScope' | 'hasInButtonScope' | 'hasInListItemScope') => {
      const isInScope: typeof open.hasInScope = open[method].bind(open)
      return (tagID: html.TAG_ID, element?: Handle): boolean =>
        isInScope(tagID, element) && isReached(open.indexOfTopmost(tagID))
    }
    const hasHeading = open.hasNumberedHeaderInScope.bind(open)
    Object.assign(open, {
      hasInScope: bounded('hasInScope'),
      hasInButtonScope: bounded('hasInButtonScope'),
      hasInListItemScope: bounded('hasInListItemScope'),
      hasNumberedHeaderInScope: () => hasHeading() && isReached(open.indexOfTopmostOf(headingIds))
    })
    return (this.modeAround = new WeakMap())
  }
}

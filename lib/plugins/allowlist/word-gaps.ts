import type {RootContent, Text} from 'hast'
import {blockElements} from '../../html/elements.js'
import {createText} from '../../html/nodes.js'

/** Keeps words apart that only a tag had parted, with whitespace only where there is none. */
export class WordGaps {
  private wanted: ' ' | '\n' | undefined
  private isAfterWord = false

  /** Stands where the end tag of an unwrapped block was. */
  readonly endOf = {block: createText(''), cell: createText('')}

  static separates(tag: string): boolean {
    return (
      blockElements.has(tag) ||
      tag === 'br' ||
      tag === 'select' ||
      tag === 'button' ||
      tag === 'textarea'
    )
  }

  /** The tag is gone; gives the marker for where its content ends. */
  lose(tag: string): Text {
    const marker = /^(?:t[dh]|option|select|button|textarea)$/.test(tag)
      ? this.endOf.cell
      : this.endOf.block
    this.takeMarker(marker)
    return marker
  }

  takeMarker(node: RootContent): boolean {
    if (node === this.endOf.block) this.wanted = '\n'
    else if (node === this.endOf.cell) this.wanted ??= ' '
    else return false
    return true
  }

  /** A block that stays parts words by itself. */
  passBlockEdge(): void {
    this.wanted = undefined
    this.isAfterWord = false
  }

  /** The whitespace to put before an inline element or a text, if any. */
  gapBefore(text?: string): string {
    const gap = this.isAfterWord && !(text && /^[ \t\n]/.test(text)) ? (this.wanted ?? '') : ''
    this.wanted = undefined
    this.isAfterWord = text
      ? !/[ \t\n]/.test(text.charAt(text.length - 1))
      : this.isAfterWord && !gap
    return gap
  }
}

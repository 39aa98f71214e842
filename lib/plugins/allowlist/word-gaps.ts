import type {RootContent, Text} from 'hast'
import {blockElements, nameSet} from '../../standard/elements.js'
import {createText} from '../../tree/nodes.js'

const partedBySpace = nameSet('td th option select button textarea')

/** Keeps words apart that only a tag had parted, with whitespace only where there is none. */
export class WordGaps {
  private wanted: ' ' | '\n' | undefined
  /** The last text since a block began or ended. */
  lastText = ''

  /** Stands where the end tag of an unwrapped block was. */
  readonly endOf = {block: createText(''), cell: createText('')}

  static separates(tag: string): boolean {
    return blockElements.has(tag) || tag === 'br' || partedBySpace.has(tag)
  }

  /** The tag is gone; gives the marker for where its content ends. */
  lose(tag: string): Text {
    const marker = partedBySpace.has(tag) ? this.endOf.cell : this.endOf.block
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
    this.lastText = ''
  }

  /** The whitespace to put before an inline element or a text, if any. */
  gapBefore(text?: string): string {
    const gap =
      this.wanted &&
      this.lastText.charCodeAt(this.lastText.length - 1) > 32 &&
      !(text && text.charCodeAt(0) <= 32)
        ? this.wanted
        : ''
    this.wanted = undefined
    this.lastText = text || gap || this.lastText
    return gap
  }
}

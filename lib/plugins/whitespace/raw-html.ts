import {
  foreignRoots,
  nameSet,
  preformattedElements,
  rawTextElements,
  voidElements
} from '../../standard/elements.js'
import {readStartTag} from '../../tree/start-tag.js'

const keepsWhitespace = new Set([
  ...preformattedElements,
  ...rawTextElements,
  ...foreignRoots,
  ...nameSet('code kbd samp template')
])

/**
 * Follows the tags in Markdown's raw HTML, which is not parsed. In `<code>`, `a  b`, `</code>`, three
 * nodes, the text is inside an element that the tree does not have.
 */
export class OpenRawTags {
  /** Between `tidy-ignore-start` and `tidy-ignore-end`, which are no element either. */
  isIgnored = false
  /** By name, from the first one that may keep whitespace. */
  private readonly counts = new Map<string, number>()

  /** With `hasSheets`, a selector may find any element. */
  constructor(private readonly hasSheets: boolean) {}

  get mayKeepWhitespace(): boolean {
    return this.isIgnored || this.counts.size > 0
  }

  read(html: string): void {
    const markup = /<!--[^]*?(?:-->|$)|<\/?[a-z]/gi
    for (let match; (match = markup.exec(html));) {
      if (match[0][1] === '!') continue
      const isEnd = match[0][1] === '/'
      const tag = readStartTag(html, match.index + Number(isEnd))
      // All that follows an unfinished tag is part of it.
      if (!tag) return void this.counts.set('', 1)
      markup.lastIndex = tag.end
      const name = tag.name.toLowerCase()
      const count = this.counts.get(name) ?? 0
      const isStyled =
        this.hasSheets ||
        tag.attributes.some(({name}) => /^(?:class|id|style|contenteditable)$/i.test(name))
      if (isEnd && count > 1) this.counts.set(name, count - 1)
      else if (isEnd) this.counts.delete(name)
      else if (
        !voidElements.has(name) &&
        !tag.selfClosing &&
        (count > 0 || isStyled || keepsWhitespace.has(name))
      )
        this.counts.set(name, count + 1)
    }
  }
}

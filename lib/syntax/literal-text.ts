import type {TemplateCode} from './template-code.js'

/** Tells which stretches of a source are read just as they are written, which is most of them. */
export class LiteralText {
  /** The last search found nothing between these two. */
  private searchedFrom = 0
  private nextSpecial = -1

  /** `special` is a global pattern for the single characters that need a closer look. */
  constructor(
    private readonly code: TemplateCode,
    private readonly special: RegExp
  ) {}

  /** Stretches mostly come in order, so one search serves many. */
  covers(from: number, to: number): boolean {
    const {code, special} = this
    if (from < this.searchedFrom || from > this.nextSpecial) {
      special.lastIndex = this.searchedFrom = from
      this.nextSpecial = special.test(code.masked) ? special.lastIndex - 1 : code.masked.length
    }
    return to <= this.nextSpecial && !code.within(from, to)
  }
}
